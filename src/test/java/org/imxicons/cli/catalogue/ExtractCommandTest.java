package org.imxicons.cli.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExtractCommandTest {
    private static final IconLibrary BUNDLED = IconLibrary.bundled();

    @TempDir
    Path folder;

    private Run extract(List<String> names, String version) {
        List<Object> words = new ArrayList<>(List.of("extract", "--imx-version", version, "--out", folder));
        words.addAll(names);
        return Run.of(words.toArray());
    }

    @Test
    void everyIconComesBackUnchangedInEveryVersion() {
        List<String> names =
                new ArrayList<>(BUNDLED.icons("1.2.4").stream().map(Icon::name).toList());
        names.add("SignalHighDangerNoService");
        assertEquals(0, extract(names, "1.2.4").exit());

        IconLibrary own = IconLibrary.load(folder);
        assertEquals(
                List.of(),
                own.warnings().stream()
                        .filter(warning -> !warning.message().startsWith("dead rule"))
                        .toList());
        for (String version : BUNDLED.versions()) {
            assertIterableEquals(described(BUNDLED, version), described(own, version));
        }
        assertEquals(
                BUNDLED.byName("5.0.0", "SignalLowDanger").svg(),
                own.byName("5.0.0", "SignalLowDanger").svg());
    }

    private static List<String> described(IconLibrary library, String version) {
        return library.icons(version).stream()
                .map(icon -> List.<Object>of(
                                icon.name(),
                                icon.svg(),
                                icon.rules(),
                                icon.prominence(),
                                icon.family(),
                                icon.description())
                        .toString())
                .toList();
    }

    @Test
    void anEditShowsAndTheRulesInTheCommentsAreTheIconsOwn() throws IOException {
        extract(List.of("SignalHigh"), "5.0.0");
        Path file = folder.resolve("signal/v500.yaml");
        Files.writeString(file, Files.readString(file).replace("    # ", "    ").replace("[foot, ", "["));

        IconLibrary own = IconLibrary.load(folder);
        assertEquals(List.of(), own.warnings());
        assertEquals(
                BUNDLED.byName("5.0.0", "SignalHigh").rules(),
                own.byName("5.0.0", "SignalHigh").rules());
        assertNotEquals(
                BUNDLED.byName("5.0.0", "SignalHigh").svg(),
                own.byName("5.0.0", "SignalHigh").svg());
    }

    @Test
    void addsToAFolderWithoutTouchingItsFiles() throws IOException {
        extract(List.of("SignalHigh"), "5.0.0");
        String first = Files.readString(folder.resolve("signal/v500.yaml"));

        assertEquals(0, extract(List.of("SignalLow"), "5.0.0").exit());
        assertEquals(first, Files.readString(folder.resolve("signal/v500.yaml")));
        assertEquals(List.of(), IconLibrary.validate(folder));
        Run again = extract(List.of("SignalHigh"), "5.0.0");
        assertEquals(1, again.exit());
        assertTrue(again.err().contains("declares SignalHigh already"), again.err());
    }

    @Test
    void anUnknownNameWritesNothing() {
        Run run = extract(List.of("SignalHigh", "SignalHihg"), "5.0.0");

        assertTrue(run.err().contains("nearest: SignalHigh"), run.err());
        assertFalse(Files.exists(folder.resolve("signal")));
    }
}
