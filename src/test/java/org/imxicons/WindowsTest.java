package org.imxicons;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.imxicons.error.BadInputException;
import org.imxicons.error.Finding;
import org.imxicons.server.Buoys;
import org.imxicons.support.OutputFolder;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On a file system in memory that has Windows' drives, separators, forbidden characters and blindness to case. */
class WindowsTest {
    private static final String DEVICE = "(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?";

    @AutoClose
    private final FileSystem disk = Jimfs.newFileSystem(Configuration.windows());

    private final Path folder = disk.getPath("C:\\Mijn ontwerpen\\één");

    @Test
    void definitionsFromNotepadGiveTheSamePictures(@TempDir Path plain) throws IOException {
        Buoys.in(plain);
        for (String file : List.of("buoy/snippets.yaml", "buoy/v124.yaml")) {
            saveAsNotepad(file, Files.readString(plain.resolve(file)));
        }
        Map<String, String> buoy = Map.of("number", "12", "light", "red");
        Icon icon = IconLibrary.load(folder).resolve("1.2.4", "Buoy", buoy);
        assertEquals(IconLibrary.load(plain).resolve("1.2.4", "Buoy", buoy).svg(), icon.svg());
        assertEquals("buoy", icon.family());
    }

    @Test
    void aFindingHasItsLineAndColumnInAFileWithCarriageReturns() throws IOException {
        saveAsNotepad("buoy/v124.yaml", "path: Buoy\nicons:\n  - name: Buoy\n    parts: [no-such-snippet]\n");
        List<String> findings = IconLibrary.validate(folder).stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                .map(Finding::toString)
                .toList();
        assertEquals(1, findings.size(), findings.toString());
        assertTrue(findings.get(0).matches("C:.*buoy[/\\\\]v124.yaml:4:13: error: .*"), findings.get(0));
    }

    @Test
    void everyIconIsAFileOfItsOwnWhateverItsValue(@TempDir Path own) throws IOException {
        IconLibrary library = IconLibrary.load(Buoys.in(own).folder());
        Stream<Icon> lettered = Stream.of("a", "A", "1:9", "1/9", "1\\9", "?", "*", "<", ">", "|", "\"", "1.", "nul")
                .map(value -> library.resolve("5.0.0", "Buoy", Map.of("number", value)));
        List<String> ids = Stream.concat(library.icons("5.0.0").stream(), lettered)
                .map(Icon::id)
                .distinct()
                .toList();
        try (OutputFolder out = new OutputFolder(folder)) {
            ids.forEach(id -> out.write("v500/" + id + ".svg", id));
            out.commit();
        }
        for (String id : ids) {
            assertEquals(id, Files.readString(disk.getPath(folder + "\\v500\\" + id + ".svg")));
            assertFalse(id.matches(DEVICE), id);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"..\\a", "sub\\..\\..\\a", "D:\\a", "\\\\host\\share\\a", "a:stream", "a?"})
    void noNameLeadsOutsideTheOutputFolder(String name) {
        try (OutputFolder out = new OutputFolder(folder)) {
            assertThrows(BadInputException.class, () -> out.write(name, "x"));
        }
    }

    @Test
    void theBatchFileIsAsciiWithTheLineEndsThatItsLabelsNeed() throws IOException {
        String launcher = Files.readString(Path.of("imx-icons.cmd"));
        assertTrue(launcher.replace("\r\n", "").chars().allMatch(c -> c >= ' ' && c <= '~'));
    }

    private void saveAsNotepad(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, "\uFEFF" + text.replace("\n", "\r\n"));
    }
}
