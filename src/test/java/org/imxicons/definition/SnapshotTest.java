package org.imxicons.definition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.imxicons.build.Bundler;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.error.BadInputException;
import org.imxicons.testing.Overlay;
import org.imxicons.vocabulary.Vocabulary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnapshotTest {
    @Test
    void theJarHoldsWhatTheYamlSays() {
        Path folder = Path.of("definitions");
        Layer parsed = Layer.read(folder, new Findings());
        assertEquals(
                parsed.documents.stream()
                        .filter(file -> file.kind() != FileKind.VOCABULARY)
                        .toList(),
                Snapshot.definitions());
        Map<String, Vocabulary> packed = Snapshot.vocabularies();
        assertEquals(parsed.vocabularies.get().keySet(), packed.keySet());
        parsed.vocabularies.get().forEach((key, whole) -> {
            assertEquals(whole.paths(), packed.get(key).paths());
            assertEquals(whole.keys("Signal"), packed.get(key).keys("Signal"));
        });
    }

    @Test
    void theBuildBundlesOnlyAValidSet(@TempDir Path folder, @TempDir Path classes) throws IOException {
        Overlay set = new Overlay(folder).standingAlone().with("a/v999.yaml", "path: A");
        String[] args = {folder.toString(), classes.toString()};
        Path bundle = classes.resolve("org/imxicons/definition/definitions.bin");
        assertThrows(BadInputException.class, () -> Bundler.main(args));
        assertFalse(Files.exists(bundle));
        Files.delete(set.folder().resolve("a/v999.yaml"));
        Bundler.main(args);
        assertTrue(Files.size(bundle) > 0);
    }
}
