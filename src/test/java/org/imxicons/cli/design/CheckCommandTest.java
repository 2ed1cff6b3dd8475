package org.imxicons.cli.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.imxicons.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class CheckCommandTest {
    @TempDir
    Path folder;

    @Test
    void theExampleStationPasses() {
        Run run = Run.of("check", "examples/station.xml", "--fail-on", "note");
        assertEquals(0, run.exit(), run.out());
        assertEquals("", run.out());
        assertTrue(run.err().startsWith("Findings: none"), run.err());
    }

    @Test
    void aFindingIsSaidOnceAndTheSummaryCountsIt() throws IOException {
        Path file = design("a.xml", joint("a", "north"), joint("b", "1,5").replace("name=", "rail='Unknown' name="));
        Run run = Run.of("check", file);
        assertEquals(1, run.exit());
        assertTrue(
                run.out().startsWith(file + ":2: error: InsulatedJoint a: azimuth 'north' is not a number"), run.out());
        assertTrue(run.err().contains("       1  warning  DecimalComma"), run.err());
        assertTrue(run.err().contains("Values that are Unknown: 1"), run.err());
        assertFalse(run.err().contains("azimuth"), run.err());
    }

    @Test
    void theExitCodeTellsAFaultyDesignFromOneThatCannotBeChecked() throws IOException {
        Path warned = design("a.xml", joint("a", "1,5"));
        assertEquals(0, Run.of("check", warned).exit());
        assertEquals(1, Run.of("check", warned, "--fail-on", "warning").exit());
        assertEquals(
                0,
                Run.of("check", design("b.xml", joint("a", "x")), "--fail-on", "never")
                        .exit());
        assertEquals(2, Run.of("check", folder.resolve("absent.xml")).exit());
    }

    @Test
    void theFolderHoldsWhatIsPrinted() throws IOException {
        Path out = folder.resolve("out");
        Path file = design("a.xml", joint("a", "north").replace("name='a'", "name='=1+1'"));
        Run run = Run.of("check", file, "--format", "jsonl", "--out", out);
        assertEquals(run.out(), Files.readString(out.resolve("findings.jsonl")));
        assertEquals(
                "check severity situation puic imx_path name message related file line origin mismatch count",
                String.join(" ", rows(run).get(0).propertyNames()));
        try (Stream<Path> files = Files.list(out)) {
            assertEquals(
                    "findings.geojson findings.jsonl findings.xlsx index.html project.qgs qgis",
                    files.map(each -> each.getFileName().toString()).sorted().collect(Collectors.joining(" ")));
        }
        assertTrue(Files.readString(out.resolve("project.qgs")).contains("Error: marks"));
        StringBuilder xml = new StringBuilder();
        try (ZipFile book = new ZipFile(out.resolve("findings.xlsx").toFile())) {
            for (var entry : book.stream().toList()) {
                xml.append(new String(book.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        assertTrue(xml.indexOf(">=1+1</t>") >= 0 && xml.indexOf("<f>") < 0);
    }

    @Test
    void aMapCountsTheFindingsAndKeepsThemOffItsPlan() throws IOException {
        Path out = folder.resolve("out");
        Run run = Run.of("map", design("a.xml", joint("a", "north")), "--out", out);
        assertEquals(0, run.exit());
        assertTrue(run.err().contains("Findings: 1 error, "), run.err());
        assertTrue(Files.readString(out.resolve("project.qgs")).contains("Error: marks"));
        assertFalse(Files.readString(out.resolve("plan.svg")).contains("error"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE"})
    void aBaselineSurvivesOtherLinesAnotherNameAndItsEncoding(String charset) throws IOException {
        String earlier = Run.of("check", design("a.xml", joint("é", "north")), "--format", "jsonl")
                .out();
        Path baseline =
                Files.writeString(folder.resolve("b.jsonl"), earlier.replace("\n", "\r\n"), Charset.forName(charset));
        Run run = Run.of(
                "check",
                design("c.xml", joint("b", "1,5"), joint("é", "north")),
                "--baseline",
                baseline,
                "--format",
                "jsonl");
        assertEquals(0, run.exit(), run.err());
        assertEquals(
                List.of("b"),
                rows(run).stream()
                        .map(row -> row.get("puic").asString())
                        .distinct()
                        .toList());
    }

    @Test
    void aLineOfABaselineAccountsForOneFinding() throws IOException {
        String earlier = Run.of("check", design("a.xml", joint("a", "north")), "--format", "jsonl")
                .out();
        Path baseline = Files.writeString(folder.resolve("b.jsonl"), earlier);
        Run run = Run.of("check", design("a.xml", joint("a", "north"), joint("a", "north")), "--baseline", baseline);
        assertEquals(
                1, run.out().lines().filter(line -> line.contains("'north'")).count(), run.out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.xml:1: error: text", "{\"change\":\"added\"}", "[]"})
    void aBadBaselineIsRefusedWithItsLine(String line) throws IOException {
        Path baseline = Files.writeString(folder.resolve("b.jsonl"), "\n" + line);
        Run run = Run.of("check", "examples/station.xml", "--baseline", baseline);
        assertEquals(2, run.exit());
        assertTrue(run.err().startsWith("imx-icons: " + baseline + ":2: this line "), run.err());
    }

    @Test
    void aBaselineThatTheFolderReplacesStaysWhole() throws IOException {
        Path list = folder.resolve("findings.jsonl");
        Files.writeString(
                list,
                Run.of("check", design("a.xml", joint("a", "x")), "--format", "jsonl")
                        .out());
        Path later = design("a.xml", joint("a", "x"), joint("b", "x"));
        assertEquals(
                1, Run.of("check", later, "--baseline", list, "--out", folder).exit());
        assertEquals("", Run.of("check", later, "--baseline", list).out());
    }

    @Test
    void aProjectSaysWhatItBringsAndIsNotFailedByWhatItMends() throws IOException {
        Path file = Files.writeString(
                folder.resolve("p.xml"),
                "<ImSpoor imxVersion='5.0.0'><Project><InitialSituation>" + joint("a", "x") + joint("b", "1,5")
                        + "</InitialSituation><NewSituation>" + joint("a", "1,5") + joint("b", "1,5")
                        + "</NewSituation></Project></ImSpoor>");
        Run run = Run.of("check", file);
        assertEquals(0, run.exit(), run.out());
        for (String end :
                List.of("[UnreadableValue] (mended)", "[DecimalComma] (introduced)", "[DecimalComma] (existing)")) {
            assertTrue(run.out().contains(end), run.out());
        }
        assertTrue(run.err().contains("DecimalComma (1 introduced by the project, 1 existing)"), run.err());
    }

    @Test
    void aCutOffIsSaid() throws IOException {
        Path file = design(
                "a.xml",
                IntStream.range(0, 5002).mapToObj(i -> joint("j" + i, "x")).toArray(String[]::new));
        Run run = Run.of("check", file);
        assertTrue(run.out().contains("2 more findings are not listed"));
        assertTrue(run.err().contains("5,002  error    UnreadableValue; cut off"), run.err());
    }

    private Path design(String name, String... objects) throws IOException {
        return Files.writeString(
                folder.resolve(name),
                "<ImSpoor imxVersion='5.0.0'><Situation>\n" + String.join("\n", objects) + "</Situation></ImSpoor>");
    }

    private static String joint(String puic, String azimuth) {
        return "<InsulatedJoint puic='" + puic + "' name='" + puic + "'><Location><GeographicLocation azimuth='"
                + azimuth
                + "'><Point><coordinates>155000,463000</coordinates></Point></GeographicLocation></Location></InsulatedJoint>";
    }

    private static List<JsonNode> rows(Run run) {
        return run.out().lines().map(JsonMapper.shared()::readTree).toList();
    }
}
