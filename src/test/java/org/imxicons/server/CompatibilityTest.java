package org.imxicons.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.imxicons.testing.Shared;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Holds the service against the names that users of imxIcons get. */
@Tag("shared")
class CompatibilityTest extends ServiceTest {
    @ParameterizedTest
    @ValueSource(strings = {"1.2.4", "5.0.0"})
    void listsEveryPathAndName(String version) throws IOException {
        Set<String> paths = client.get("/IMX-v" + version + "/paths")
                .json()
                .valueStream()
                .map(JsonNode::asString)
                .collect(Collectors.toSet());
        Set<String> mapped = client.get("/IMX-v" + version + "/mapping")
                .json()
                .valueStream()
                .map(CompatibilityTest::pathAndName)
                .collect(Collectors.toSet());
        List<String> missing = rows(version).stream()
                .filter(row -> !paths.contains(row.get("imx_path").asString()) || !mapped.contains(pathAndName(row)))
                .map(CompatibilityTest::pathAndName)
                .toList();
        assertEquals(List.of(), missing);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.2.4", "5.0.0"})
    void givesEveryRowItsName(String version) throws IOException {
        List<JsonNode> wrong = rows(version).stream()
                .filter(row -> !client.send(
                                "POST",
                                "/IMX-v" + version + "/svg/file",
                                row.toString().getBytes(UTF_8))
                        .header("Content-Disposition")
                        .equals("attachment; filename=" + row.get("icon_name").asString() + ".svg"))
                .toList();
        assertEquals(List.of(), wrong);
    }

    private static String pathAndName(JsonNode row) {
        return row.get("imx_path").asString() + " " + row.get("icon_name").asString();
    }

    private static List<JsonNode> rows(String version) throws IOException {
        List<JsonNode> rows = Files.readAllLines(Shared.ROOT.resolve("compat/icon-names.jsonl")).stream()
                .map(JsonMapper.shared()::readTree)
                .filter(row -> row.get("imx_version").asString().equals(version))
                .toList();
        assertFalse(rows.isEmpty());
        return rows;
    }
}
