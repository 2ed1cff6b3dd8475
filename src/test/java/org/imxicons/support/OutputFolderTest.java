package org.imxicons.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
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

    @ParameterizedTest
    @ValueSource(strings = {"a.txt", "z.xlsx"})
    void aFileThatIsOpenElsewhereLeavesTheFolderAsItWas(String name) throws IOException {
        Files.writeString(folder.resolve("a.txt"), "old a");
        Files.writeString(folder.resolve("z.xlsx"), "old z");
        Path open = folder.resolve(name);
        OutputFolder.Mover windows = (from, to) -> {
            if (from.equals(open) || to.equals(open)) {
                throw new FileSystemException(from.toString(), to.toString(), "In use by another process.\r\n");
            }
            OutputFolder.AT_ONCE.move(from, to);
        };
        try (OutputFolder out = new OutputFolder(folder)) {
            List.of("a.txt", "new.txt", "sub/deeper/b.txt", "z.xlsx").forEach(file -> out.write(file, "new"));
            assertEquals(
                    open + ": In use by another process; if another program has it open, close it there."
                            + " Nothing was changed",
                    assertThrows(BadInputException.class, () -> out.commit(windows))
                            .getMessage());
        }
        assertEquals(List.of("a.txt", "z.xlsx"), names());
        assertEquals("old a", Files.readString(folder.resolve("a.txt")));
        assertEquals("old z", Files.readString(folder.resolve("z.xlsx")));
    }

    @Test
    void theNextRunRemovesTheStagingOfAKilledRunButNotOfALiveOne() throws IOException, InterruptedException {
        try (OutputFolder ours = new OutputFolder(folder)) {
            ours.write("ours.txt", "ours");
            // A second run in this process must not cost the first its lock.
            new OutputFolder(folder).close();
            Process other = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-cp",
                            System.getProperty("java.class.path"),
                            StalledRun.class.getName(),
                            folder.toString())
                    .start();
            try {
                assertEquals("staged", other.inputReader().readLine());
                new OutputFolder(folder).close();
                assertEquals(2, names().size());
            } finally {
                other.destroyForcibly().waitFor();
            }
            ours.commit();
        }
        assertEquals(2, names().size());
        new OutputFolder(folder).close();
        assertEquals(List.of("ours.txt"), names());
    }

    @Test
    void stagingWithoutALockGoesOnlyOnceItIsOldAndOtherFoldersNever() throws IOException {
        for (String name : List.of(".imx-icons-1", ".imx-icons-mine")) {
            Path old = Files.createDirectory(folder.resolve(name));
            Files.writeString(old.resolve("a.txt"), "a");
            Files.setLastModifiedTime(old, FileTime.fromMillis(0));
        }
        Files.createDirectory(folder.resolve(".imx-icons-2"));
        new OutputFolder(folder).close();
        assertEquals(List.of(".imx-icons-2", ".imx-icons-mine"), names());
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

    /** Stages a file, and waits to be killed. */
    static final class StalledRun {
        private StalledRun() {}

        public static void main(String[] args) throws IOException {
            try (OutputFolder out = new OutputFolder(Path.of(args[0]))) {
                out.write("sub/half.txt", "half");
                System.out.println("staged");
                System.in.read();
            }
        }
    }

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
