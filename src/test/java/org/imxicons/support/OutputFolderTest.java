package org.imxicons.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.imxicons.error.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFolderTest {
    @TempDir
    Path folder;

    @Test
    void commitReplacesItsOwnFilesAndKeepsOthers() throws IOException {
        Files.writeString(folder.resolve("a.txt"), "old");
        Files.writeString(folder.resolve("mine.txt"), "mine");
        try (OutputFolder out = new OutputFolder(folder)) {
            out.write("a.txt", "new");
            out.write("sub/b.txt", "b");
            out.commit();
        }
        assertEquals(List.of("a.txt", "mine.txt", "sub"), names());
        assertEquals("new", Files.readString(folder.resolve("a.txt")));
    }

    @Test
    void withoutCommitNothingChanges() throws IOException {
        try (OutputFolder out = new OutputFolder(folder.resolve("new/deeper"))) {
            out.write("a.txt", "new");
        }
        assertEquals(List.of(), names());
    }

    @Test
    void aBlockedPlaceStopsTheCommitBeforeAnyFileMoves() throws IOException {
        Files.writeString(folder.resolve("icons"), "a file");
        try (OutputFolder out = new OutputFolder(folder)) {
            out.write("a.txt", "new");
            out.write("icons/b.svg", "b");
            assertEquals(
                    folder.resolve("icons") + ": a file stands where a folder is needed",
                    assertThrows(BadInputException.class, out::commit).getMessage());
        }
        assertEquals(List.of("icons"), names());
    }

    @Test
    void aFileWhoseContentFailsIsLeftOut() {
        try (OutputFolder out = new OutputFolder(folder)) {
            assertThrows(
                    BadInputException.class,
                    () -> out.write("a.txt", stream -> {
                        throw new IOException("disk full");
                    }));
            out.commit();
        }
        assertFalse(Files.exists(folder.resolve("a.txt")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"../a", "sub/../../a", "/a", "", "a\0"})
    void noNameLeadsOutside(String name) {
        try (OutputFolder out = new OutputFolder(folder.resolve("out"))) {
            assertThrows(BadInputException.class, () -> out.write(name, "x"));
        }
    }

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
