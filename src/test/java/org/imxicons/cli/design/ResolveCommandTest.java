package org.imxicons.cli.design;

import static org.imxicons.imx.Designs.document;
import static org.imxicons.imx.Designs.line;
import static org.imxicons.imx.Designs.point;
import static org.imxicons.imx.Designs.situation;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.imxicons.IconLibrary;
import org.imxicons.cli.Run;
import org.imxicons.testing.LargeDesign;
import org.imxicons.testing.Shared;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ResolveCommandTest {
    private static final Path STATION = Path.of("examples", "station.xml");
    private static final String JOINT =
            "<InsulatedJoint puic='j' rail='LeftRail'>" + point("155000.50,463000") + "</InsulatedJoint>";
    private static final String HEADER =
            "\ufeffpuic,parent,situation,imx_path,name,icon_name,icon_id,placeholder,x,y,combined_icon_id";

    @TempDir
    Path folder;

    @Test
    void writesALineForEachPointObjectAndASummary() throws IOException {
        Run run = resolve(situation("<Track puic='t'>" + line("155000,463000 155003,463004")
                + JOINT.replace("'j'", "'j' name='\"é\"'") + "</Track>"));
        assertEquals(0, run.exit());
        assertEquals("""
                {"puic":"j","parent":"t","situation":"Situation","imx_path":"Track.InsulatedJoint","name":"\\"é\\"",\
                "icon_name":"InsulatedJointLeft","icon_id":"InsulatedJointLeft","placeholder":false,"x":155000.5,"y":463000}
                """, run.out());
        assertEquals(
                List.of(
                        "IMX 5.0.0: 1 point object, 1 different icon, 0 placeholders; 1 other object (lines, areas or without a place)"),
                run.err().lines().toList());
    }

    @Test
    void anUnknownPathGetsAPlaceholder() throws IOException {
        String ufo = "<Ufo puic='u'>" + point("155000,463000") + "</Ufo>";
        Run run = resolve(situation(ufo.replace("Ufo", "Alien") + ufo + ufo));
        assertEquals(List.of("true", "true", "true"), column(run, "placeholder"));
        assertEquals(
                List.of("Placeholders by path:", "       2  Ufo", "       1  Alien"),
                run.err().lines().skip(1).toList());
    }

    @Test
    void anIntegratedSignCombinesWithItsSignalAndKeepsItsOwnLine() throws IOException {
        String signal = "<Signal puic='s' signalType='Controlled' signalPosition='High'>" + point("1,2")
                + "<IlluminatedSign puic='i' text='8' isIntegrated='%s'>" + point("1,2")
                + "</IlluminatedSign></Signal>";
        List<JsonNode> rows = rows(resolve(situation(signal.formatted("true") + signal.formatted("False"))));
        assertEquals("SignalHigh", rows.get(0).get("icon_id").asString());
        assertEquals(
                List.of("SignalHigh.with.IlluminatedSignIntegrated.8", "", "", ""),
                rows.stream()
                        .map(row -> row.path("combined_icon_id").asString(""))
                        .toList());
    }

    @Test
    void everySituationIsResolved() throws IOException {
        Run run = resolve(document(
                "IMSpoor",
                "1.2.4",
                "<Project puic='p'><InitialSituation>" + JOINT + "</InitialSituation><NewSituation>"
                        + JOINT.replace("Left", "Right") + "</NewSituation></Project>"));
        assertEquals(List.of("InitialSituation", "NewSituation"), column(run, "situation"));
        assertEquals(List.of("InsulatedJointLeft", "InsulatedJointRight"), column(run, "icon_name"));
    }

    @Test
    void flawedObjectsAreReportedAndKept() throws IOException {
        String astray = JOINT.replace("<Location>", "<RailConnectionInfo railConnectionRef='gone'/><Location>");
        Run run = resolve(situation(JOINT.replace("463000", "north") + "\n" + astray + astray
                + astray.replace("gone", "C") + "<RailConnection puic='c'/>"));
        assertEquals(0, run.exit());
        assertEquals(List.of("null", "155000.5", "155000.5", "155000.5"), column(run, "x"));
        assertEquals(
                List.of(
                        "imx-icons: warning: a.xml:2: InsulatedJoint j: coordinates '155000.50,north' are not x,y or x,y,z",
                        "imx-icons: warning: a.xml:3: InsulatedJoint j: rail connection gone is not in the design (2 references)"),
                messages(run));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.2.0  | --explain          | 0 | warning: a.xml: IMX 1.2.0 is not a declared version; using the icons of 1.2.3
            5.1.0  | --explain          | 0 | warning: a.xml: IMX 5.1.0 is not a declared version; using the icons of 5.0.0
            5.1.0  | --strict           | 1 | a.xml: IMX 5.1.0 is not a declared version; the nearest is 5.0.0
            5.1.0  | --imx-version=v124 | 0 |
            ''     | --imx-version=v124 | 0 |
            5.0.0  | --strict           | 0 |
            ''     | --explain          | 1 | a.xml: has no imxVersion; give one with --imx-version
            new    | --explain          | 1 | a.xml: its imxVersion is not a version number; give one with --imx-version
            """)
    void choosesTheVersion(String stated, String option, int exit, String message) throws IOException {
        Run run = resolve(document("ImSpoor", stated, JOINT), option);
        assertEquals(exit, run.exit());
        assertEquals(message == null ? List.of() : List.of("imx-icons: " + message), messages(run));
    }

    @Test
    void csvKeepsAccentsAndFormulasAsText() throws IOException {
        String xml =
                situation(JOINT.replace("'j'", "'j' name='=1+1'") + JOINT.replace("'j'", "'k' name='Fryslân; \"2\"'"));
        assertEquals(
                HEADER + "\r\n"
                        + "j,,Situation,InsulatedJoint,'=1+1,InsulatedJointLeft,InsulatedJointLeft,false,155000.5,463000,\r\n"
                        + "k,,Situation,InsulatedJoint,\"Fryslân; \"\"2\"\"\",InsulatedJointLeft,InsulatedJointLeft,false,155000.5,463000,\r\n",
                resolve(xml, "--format=csv").out());
    }

    @Test
    void csvCanHaveDecimalCommas() throws IOException {
        assertEquals(
                HEADER.replace(',', ';')
                        + "\r\nj;;Situation;InsulatedJoint;;InsulatedJointLeft;InsulatedJointLeft;false;-0,5;463000;\r\n",
                resolve(situation(JOINT.replace("155000", "-0")), "--format=csv", "--decimal-comma")
                        .out());
        assertEquals(2, resolve(situation(JOINT), "--decimal-comma").exit());
    }

    @Test
    void explainAddsAField() throws IOException {
        assertTrue(column(resolve(situation(JOINT), "--explain"), "explanation")
                .get(0)
                .contains("LeftRail"));
        assertTrue(
                resolve(situation(JOINT), "--explain", "--format=csv").out().startsWith(HEADER + ",explanation\r\n"));
    }

    @Test
    void outHoldsTheRowsAndExactlyTheIconsThatTheyName() throws IOException {
        Run run = Run.of("resolve", STATION, "--out", folder);
        assertEquals("", run.out());
        Run printed = Run.of("resolve", STATION);
        assertEquals(printed.out(), Files.readString(folder.resolve("objects.jsonl")));
        Set<String> named = new TreeSet<>();
        rows(printed).forEach(row -> {
            named.add(row.get("icon_id").asString() + ".svg");
            row.optional("combined_icon_id").ifPresent(id -> named.add(id.asString() + ".svg"));
        });
        assertEquals(List.copyOf(named), names(folder.resolve("icons")));
    }

    @Test
    void outTakesAStyleAndAFormat() throws IOException {
        Path out = folder.resolve("out");
        resolve(situation(JOINT), "--out=" + out, "--style=qgis", "--format=csv");
        assertEquals(List.of("icons", "objects.csv"), names(out));
        assertEquals(
                IconLibrary.bundled()
                        .resolve("5.0.0", "InsulatedJoint", Map.of("rail", "LeftRail"))
                        .svg("qgis"),
                Files.readString(out.resolve("icons/InsulatedJointLeft.svg")));
        assertTrue(resolve(situation(JOINT), "--style=qgiss").err().contains("qgis"));
    }

    @Test
    void aLargeResultArrivesWholeAndACutOffFileGivesNone() throws IOException {
        Path file = LargeDesign.write(STATION, 150, folder.resolve("a.xml"));
        Run whole = Run.of("resolve", file);
        assertTrue(whole.bytes().length > 1 << 20);
        assertEquals(150 * 45, Set.copyOf(column(whole, "puic")).size());

        String cut = Files.readString(file).replace("</ImSpoor>\n", "");
        Run run = resolve(cut);
        assertEquals(1, run.exit());
        assertEquals("", run.out());
        assertEquals(
                List.of("imx-icons: a.xml:" + (cut.lines().count() + 1)
                        + ": the file is cut off: it ends inside an element"),
                messages(run));
        assertEquals(1, resolve(cut, "--out=" + folder.resolve("out")).exit());
        assertFalse(Files.exists(folder.resolve("out")));
    }

    @ParameterizedTest
    @CsvSource({"nl-NL", "tr-TR"})
    void theLocaleChangesNothing(String language) {
        Run usual = Run.of("resolve", STATION, "--format=csv");
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(language));
        try {
            Run run = Run.of("resolve", STATION, "--format=csv");
            assertEquals(usual.out() + usual.err(), run.out() + run.err());
        } finally {
            Locale.setDefault(before);
        }
    }

    @Tag("shared")
    @ParameterizedTest
    @CsvSource({
        "leeuwarden-1.2.4.xml, 2518",
        "groningen-5.0.0.xml, 2733",
        "leeuwarden-12.0.0.zip, 2451",
        "every-type-12.0.0.zip, 174"
    })
    void resolvesTheSamples(String sample, int points) {
        Run run = Run.of("resolve", Shared.sample(sample), "--strict");
        assertEquals(0, run.exit(), run.err());
        assertEquals(points, rows(run).size());
    }

    private Run resolve(String xml, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("a.xml"), xml);
        return Run.of(
                Stream.concat(Stream.of("resolve", file), Stream.of(options)).toArray());
    }

    private List<String> messages(Run run) {
        return run.err()
                .replace(folder.resolve("a.xml").toString(), "a.xml")
                .lines()
                .filter(line -> line.startsWith("imx-icons:"))
                .toList();
    }

    private static List<JsonNode> rows(Run run) {
        return run.out().lines().map(JsonMapper.shared()::readTree).toList();
    }

    private static List<String> column(Run run, String field) {
        return rows(run).stream()
                .map(row -> row.get(field))
                .map(value -> value.isString() ? value.asString() : value.toString())
                .toList();
    }

    private static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
