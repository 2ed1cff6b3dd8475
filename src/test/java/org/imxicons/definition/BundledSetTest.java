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
import org.imxicons.definition.schema.FileKind;
import org.imxicons.error.BadInputException;
import org.imxicons.testing.Overlay;
import org.imxicons.vocabulary.Vocabulary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BundledSetTest {
    @Test
    void theJarHoldsWhatTheYamlSays() {
        Path folder = Path.of("definitions");
        DefinitionSet parsed = DefinitionSet.read(folder);
        assertEquals(
                parsed.files().stream()
                        .filter(file -> file.kind() != FileKind.VOCABULARY)
                        .toList(),
                BundledSet.get().files());
        Map<String, Vocabulary> packed = BundledSet.get().vocabularies().all();
        assertEquals(parsed.vocabularies().all().keySet(), packed.keySet());
        parsed.vocabularies().all().forEach((key, whole) -> {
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
