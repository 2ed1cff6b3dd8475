package org.imxicons.build;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StalenessTest {
    @Test
    void aProductIsStaleWhenMissingOrOlderThanAVisibleSource(@TempDir Path folder) throws IOException {
        Path jar = folder.resolve("a.jar");
        Path family = Files.createDirectories(folder.resolve("definitions/buoy"));
        Path yaml = Files.createFile(family.resolve("v124.yaml"));
        Path swap = Files.createFile(family.resolve(".v124.yaml.swp"));
        List<Path> sources = List.of(folder.resolve("definitions"));
        assertTrue(Staleness.isStale(jar, sources));

        FileTime later = FileTime.from(
                Files.getLastModifiedTime(Files.createFile(jar)).toInstant().plusSeconds(2));
        Files.setLastModifiedTime(swap, later);
        assertFalse(Staleness.isStale(jar, sources));

        Files.setLastModifiedTime(yaml, later);
        assertTrue(Staleness.isStale(jar, sources));
    }
}
