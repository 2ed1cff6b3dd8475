package org.imxicons.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.imxicons.testing.ChildJvm;
import org.imxicons.testing.Overlay;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Dutch writes a decimal comma, and Turkish has another small I. Neither changes a byte of the main job. */
class LocaleTest {
    @ParameterizedTest
    @ValueSource(strings = {"nl", "tr"})
    void theMapIsTheSame(String language, @TempDir Path folder) throws IOException, InterruptedException {
        Path own = new Overlay(folder.resolve("own"))
                .with(
                        "j/v124.yaml",
                        "icons: [{path: INSULATEDJOINT, name: InsulatedJointLeft, when: {RAIL: LEFTRAIL}, parts: [foot]}]")
                .folder();
        String station = Path.of("examples/station.xml").toAbsolutePath().toString();
        Path here = folder.resolve("here");
        assertEquals(
                0, Run.of("map", station, "--definitions", own, "--out", here).exit());
        ChildJvm.run(
                folder,
                List.of(
                        "-Duser.language=" + language,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "map",
                        station,
                        "--definitions",
                        own.toString(),
                        "--out",
                        "there"),
                Map.of());
        try (Stream<Path> all = Files.walk(here)) {
            List<Path> files = all.filter(Files::isRegularFile).toList();
            assertTrue(files.size() > 30);
            for (Path file : files) {
                assertEquals(
                        -1,
                        Files.mismatch(file, folder.resolve("there").resolve(here.relativize(file))),
                        file::toString);
            }
        }
    }
}
