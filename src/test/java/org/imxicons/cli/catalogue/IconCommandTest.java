package org.imxicons.cli.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.imxicons.DrawOptions;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.cli.Run;
import org.imxicons.json.IconRequest;
import org.imxicons.testing.Overlay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code icon} and {@code render-all}. */
class IconCommandTest {
    private static final Icon REPEAT = IconLibrary.bundled().byName("5.0.0", "RepeatArrow");

    @TempDir
    Path folder;

    @Test
    void writesTheSvgAndExplainsOnStandardError() {
        Run run = Run.of(
                "icon",
                "Signal",
                "@signalType=Repeat",
                "--additional",
                "hasArrowMarker=true",
                "--imx-version",
                "v500",
                "--style",
                "qgis",
                "--explain");
        assertEquals(REPEAT.svg("qgis") + "\n", run.out());
        assertTrue(run.err().startsWith("RepeatArrow, by the rules of Signal in IMX 5.0.0"), run.err());
    }

    @Test
    void writesAPngWithOptions() throws IOException {
        Path file = folder.resolve("new/sein é.PNG");
        Run run = Run.of(
                "icon",
                "--name",
                "RepeatArrow",
                "--imx-version",
                "5.0.0",
                "--crop",
                "--size",
                64,
                "--rotation",
                -90,
                "--no-mark",
                "-o",
                file);
        assertEquals(0, run.exit());
        assertArrayEquals(
                REPEAT.draw(DrawOptions.DEFAULT
                                .cropped()
                                .withSize(64)
                                .withRotation(-90)
                                .withoutMark())
                        .png(),
                Files.readAllBytes(file));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "icon Signal|2|--imx-version is missing; one of 1.2.3, 1.2.4",
                "icon --imx-version 5.0.0|2|give one of a PATH, --name and --batch",
                "icon Signal High --imx-version 5.0.0|2|'High' is not key=value",
                "icon Signal --batch|2|--batch reads standard input",
                "icon Singal --imx-version 5.0.0|1|unknown path 'Singal' in IMX 5.0.0; nearest: Signal",
                "icon Signal --imx-version 5.0.0 --definitions nowhere|1|nowhere: no such folder",
                "icon Signal --imx-version 5.0.0 -o s.pdf|2|--out must end in .svg or .png",
                "icon Signal --imx-version 15.2.0|1|nearest: 15.0.0, 15.1.0",
                "icon --name RS314.12345678 --imx-version 5.0.0|1|nearest: RS314,",
                "icno|2|unknown command 'icno'; did you mean 'icon'?"
            })
    void saysWhatIsWrong(String command, int exit, String message) {
        Run run = Run.of((Object[]) command.split(" "));
        assertEquals(List.of(exit, ""), List.of(run.exit(), run.out()));
        assertTrue(run.err().contains(message), run.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void answersEachLineOfABatch(String charset) {
        String lines = "\uFEFF" + """
                {"imx_version": "5.0.0", "imx_path": "Signal", "properties": {"hasDirectionIndicator": 2.0, "hasDangerSign": true, "x": null}}

                {"imx_path": "Signal"}
                {"imx_version": "5.0.0", "imx_path": "Signal", "properties": {"a": []}}
                1
                {"imx_version": "5.0.0", "imx_path": "Signal"} x
                {"imx_version": "v500", "imx_path": "Signal", "additional_properties": {"signalType": "Repeat"}}\
                """.replace("\n", "\r\n");
        Run run = Run.withInput(lines.getBytes(Charset.forName(charset)), "icon", "--batch");
        assertEquals(
                List.of(
                        "SignalUnknownDangerCowHead",
                        "line 3: imx_version is missing",
                        "line 4: properties.a must be text, a number, true, false or null",
                        "line 5: a request is a JSON object with imx_path and properties",
                        "line 6: not valid JSON at column 48: Unrecognized token 'x'",
                        "Repeat"),
                run.out()
                        .lines()
                        .map(IconRequest::tree)
                        .map(answer -> answer.path(answer.has("error") ? "error" : "icon_name")
                                .asString())
                        .toList());
        assertEquals(1, run.exit());
    }

    @Test
    void aMistypedFieldIsAnError() {
        assertEquals(
                "{\"error\":\"line 1: unknown field 'propertes'; did you mean 'properties'?\"}\n",
                Run.withInput("{\"imx_path\": \"Signal\", \"propertes\": {}}".getBytes(UTF_8), "icon", "--batch")
                        .out());
    }

    @Test
    void aBatchGoesOnAfterALineThatIsTooLong() {
        String lines = "x".repeat(2 << 20) + "\n{\"imx_path\": \"InsulatedJoint\"}\n";
        List<String> answers = Run.withInput(lines.getBytes(UTF_8), "icon", "--batch", "--imx-version", "5.0.0")
                .out()
                .lines()
                .toList();
        assertEquals("{\"error\":\"line 1: longer than 1048576 characters\"}", answers.get(0));
        assertTrue(
                answers.get(1)
                        .startsWith(
                                "{\"icon_name\":\"InsulatedJoint\",\"icon_id\":\"InsulatedJoint\",\"placeholder\":false,\"svg\":\"<svg"));
    }

    @Test
    void rendersEveryNameInEveryStyle(@TempDir Path out) throws IOException {
        new Overlay(folder)
                .standingAlone()
                .with("a/v100.yaml", "stamps: [{path: Base, name: Dot, when: {a: 1}, anchor: top, parts: [dot]}]")
                .with("a/styles.yaml", """
                        styles: [{name: red, suffix: -red, primary: &pen {color: red, width: 1}, secondary: *pen}]
                        """);
        Run run = Run.of("render-all", "--definitions", folder, "--out", out);
        assertEquals(
                List.of("Writing 4 files to " + out, "Wrote 4 files to " + out),
                run.err().lines().toList());
        try (Stream<Path> files = Files.list(out.resolve("v100"))) {
            assertEquals(
                    List.of("Base-red.svg", "Base.svg", "BaseDot-red.svg", "BaseDot.svg"),
                    files.map(file -> file.getFileName().toString()).sorted().toList());
        }
        Run.of("render-all", "--definitions", folder, "--out", out, "--format", "png", "--style", "red", "--no-stamps");
        assertTrue(Files.exists(out.resolve("v100/Base-red.png")));
        assertFalse(Files.exists(out.resolve("v100/BaseDot-red.png")));
    }

    @Test
    void aFailedRenderLeavesNothing() {
        assertEquals(
                1,
                Run.of("render-all", "--style", "neon", "--out", folder.resolve("out"))
                        .exit());
        assertFalse(Files.exists(folder.resolve("out")));
    }

    @Test
    void everyCommandHasHelpWithAnExample() {
        List<String> commands = Run.of("--help")
                .out()
                .lines()
                .filter(line -> line.matches("  [a-z-]+  +[A-Z].*"))
                .map(line -> line.strip().split(" ")[0])
                .toList();
        assertTrue(commands.containsAll(List.of("map", "extract", "convert")), commands::toString);
        for (String command : commands) {
            Run help = Run.of(command, "--help");
            assertEquals(0, help.exit());
            assertTrue(help.out().matches("(?s).*--definitions.*Examples?:.*imx-icons " + command + ".*"), command);
        }
    }
}
