package org.imxicons;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.imxicons.json.IconRequest;
import org.imxicons.testing.Shared;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Users of imxIcons keep the names that they get today. */
@Tag("shared")
class CompatibilityTest {
    @Test
    void everyRowResolvesToItsName() throws IOException {
        IconLibrary icons = IconLibrary.bundled();
        List<String> rows = Files.readAllLines(Shared.ROOT.resolve("compat/icon-names.jsonl"));
        assertEquals(1100, rows.size());
        for (String line : rows) {
            JsonNode row = IconRequest.tree(line.replace("\"*\"", "\"40\""));
            IconRequest request = IconRequest.of(row);
            String version = request.version().orElseThrow();
            String name = row.get("icon_name").asString();
            assertEquals(
                    name,
                    icons.resolve(version, request.path(), request.properties(), request.additional())
                            .name(),
                    line);
            assertEquals(name, icons.byName(version, name).name());
            assertTrue(icons.paths(version).contains(request.path()), line);
        }
    }
}
