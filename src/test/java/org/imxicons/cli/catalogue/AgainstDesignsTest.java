package org.imxicons.cli.catalogue;

import static java.util.stream.Collectors.toMap;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.imxicons.cli.Run;
import org.imxicons.json.IconRequest;
import org.imxicons.testing.Overlay;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AgainstDesignsTest {
    private static final String POINT =
            "<Location><GeographicLocation><gml:Point><gml:coordinates>155000,463000</gml:coordinates></gml:Point>"
                    + "</GeographicLocation></Location>";
    private static final String AREA = "<Location><GeographicLocation><gml:Polygon><gml:outerBoundaryIs>"
            + "<gml:LinearRing><gml:coordinates>155000,463000 155009,463000 155009,463009 155000,463000"
            + "</gml:coordinates></gml:LinearRing></gml:outerBoundaryIs></gml:Polygon></GeographicLocation></Location>";
    private static final String OBJECTS = buoy("a", "side='Port' light='Red'")
            + buoy("b", "side='Port' light='Red'")
            + buoy("c", "side='Port'")
            + buoy("d", "side='Starboard' light='Green'")
            + "<Signal puic='s' signalType='Controlled' signalPosition='High'>" + POINT + "</Signal>"
            + "<Quay puic='q'>" + AREA + "</Quay>";

    @TempDir
    Path temp;

    private Path icons;
    private Path design;

    @BeforeEach
    void write() throws IOException {
        icons = temp.resolve("icons");
        design = design("harbour.xml", "5.0.0", "<Situation>" + OBJECTS + "</Situation>");
        new Overlay(icons)
                .with("buoy/v500.yaml", """
                path: Buoy
                icons:
                  - {name: Buoy, beyondSchema: true, parts: [foot]}
                  - {name: BuoyPort, beyondSchema: true, when: {side: Port}, parts: [foot]}
                stamps:
                  - {name: Lit, beyondSchema: true, when: {light: "*"}, anchor: above, parts: [plate]}
                areas:
                  - {name: QuayArea, path: Quay, beyondSchema: true, strokes: [{color: red}]}
                """)
                .with("signal/v124.yaml", "icons: [{name: SignalHigh, parts: [foot]}]");
    }

    @Test
    void countsIconsStampsAreasAndRedrawings() {
        Run run = Run.of("validate-definitions", icons, "--strict", "--format", "json", "--against", design);
        assertEquals(Map.of("Buoy", 1, "BuoyPort", 3, "Lit", 3, "QuayArea", 1, "SignalHigh", 1), counts(run));
        assertEquals(0, run.exit(), run.out());
    }

    @Test
    void addsUpDesignsButCountsNoObjectTwice() throws IOException {
        Path project = design(
                "project.xml",
                "5.0.0",
                "<Project><InitialSituation>" + buoy("a", "side='Port'") + buoy("gone", "side='Port'")
                        + "</InitialSituation><NewSituation>" + buoy("A", "side='Port'") + buoy("new", "side='Port'")
                        + "</NewSituation></Project>");
        Path zip = temp.resolve("project.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            out.putNextEntry(new ZipEntry("project.xml"));
            Files.copy(project, out);
        }
        Path again = temp.resolve("icons/../harbour.xml");
        Run run = Run.of("validate-definitions", "--format", "json", "--against", design, zip, again, icons);
        assertEquals(6, counts(run).get("BuoyPort"));
    }

    @Test
    void warnsAtTheEntryWithTheConditionThatCameClosest() {
        Run run = with("icons:\n  - {name: Blue, path: Buoy, beyondSchema: true, when: {side: Port, light: Blue},"
                + " parts: [foot]}");
        assertEquals(1, run.exit());
        assertSays(
                run,
                "v500.yaml:2:5: warning: icon Blue gets no object: light=Blue fails on 3 objects that met the other"
                        + " conditions (light is 'Red' on 2, absent on 1)");
    }

    @Test
    void saysWhatElseKeepsAnEntryFromItsObjects() {
        Run run = with("""
                path: Buoy
                icons:
                  - {name: Red, beyondSchema: true, when: {light: Red}, priority: -1, parts: [foot]}
                  - {name: Both, beyondSchema: true, priority: 2, when: {side: Mid}, additional: {wreck: "*"}, parts: [foot]}
                  - {name: Beacon, path: Beacon, beyondSchema: true, parts: [foot]}
                  - {name: QuayPoint, path: Quay, beyondSchema: true, parts: [foot]}
                lines:
                  - {name: QuayLine, path: Quay, beyondSchema: true, strokes: [{color: red}]}
                stamps:
                  - {name: Dim, group: Lit, priority: -1, beyondSchema: true, when: {light: Green}, anchor: above, parts: [plate]}
                """);
        assertSays(run, "icon Red gets no object: its conditions hold on 2 objects, but BuoyPort (");
        assertSays(
                run, "side=Mid and wreck=* fail on 4 objects (side is 'Port' on 3, 'Starboard' on 1; wreck is absent");
        assertSays(run, "icon Beacon gets no object: the designs have no object of path Beacon");
        assertSays(run, "QuayPoint gets no object: it is not tried on 1 object of path Quay, for lack of a point");
        assertSays(
                run, "line QuayLine gets no object: it is not tried on 1 object of path Quay, where the area QuayArea");
        assertSays(run, "stamp Dim gets no object: its conditions hold on 1 object, but Lit (");
    }

    @Test
    void followsScopesAsTheMapDoes() throws IOException {
        design = design(
                "moored.xml",
                "5.0.0",
                "<Situation>" + OBJECTS + buoy("m", "name='M' buoyRef='a'") + buoy("n", "buoyRef='d'")
                        + "</Situation>");
        Run run = with("""
                path: Buoy
                stamps:
                  - {name: ByPort, beyondSchema: true, when: {buoyRef.side: Port}, anchor: above, parts: [plate]}
                  - {name: ByBlue, beyondSchema: true, when: {buoyRef.light: Blue}, anchor: above, parts: [plate]}
                """);
        assertSays(run, "stamp ByPort gets 1 object");
        assertSays(run, "(buoyRef.light is absent on 4, 'Green' on 1, 'Red' on 1)");
    }

    @Test
    void saysThatTheDesignsAreOfAnotherVersion() {
        Run run = Run.of("validate-definitions", icons, "--against", design, "--imx-version", "1.2.4");
        assertSays(run, "icon BuoyPort gets no object: it does not hold in IMX 1.2.4, which the designs have");
        assertSays(run, "use: icon SignalHigh gets 1 object");
    }

    @Test
    void countsEveryEntryOfAWholeSet() {
        Run run = Run.of("validate-definitions", "definitions", "--against", design);
        assertSays(run, "use: icon SignalHigh gets 1 object");
        assertSays(run, "icon SignalLow gets no object: signalPosition=Low fails on 1 object");
    }

    @Test
    void refusesBadInputByName() throws IOException {
        for (Path bad : List.of(Files.writeString(temp.resolve("bad.xml"), "<ImSpoor"), temp.resolve("none.xml"))) {
            Run run = Run.of("validate-definitions", icons, "--against", design, bad);
            assertEquals(List.of(1, ""), List.of(run.exit(), run.out()));
            assertTrue(run.err().contains("imx-icons: " + bad), run.err());
        }
        assertEquals(2, Run.of("validate-definitions", "--against", icons).exit());
        assertTrue(with("icons: [{name: X}]").err().contains("no design is read until the errors are mended"));
    }

    private Run with(String yaml) {
        new Overlay(icons).with("more/v500.yaml", yaml);
        return Run.of("validate-definitions", icons, "--strict", "--against", design);
    }

    private static void assertSays(Run run, String text) {
        assertTrue(run.out().contains(text), run.out() + run.err());
    }

    private static Map<String, Integer> counts(Run run) {
        return IconRequest.tree(run.out())
                .valueStream()
                .filter(row -> row.get("severity").asString().equals("use"))
                .collect(toMap(
                        row -> row.get("name").asString(),
                        row -> row.get("count").asInt()));
    }

    private static String buoy(String puic, String attributes) {
        return "<Buoy puic='" + puic + "' " + attributes + ">" + POINT + "</Buoy>";
    }

    private Path design(String name, String version, String content) throws IOException {
        return Files.writeString(
                temp.resolve(name),
                "<ImSpoor xmlns='http://www.prorail.nl/IMSpoor' xmlns:gml='http://www.opengis.net/gml' imxVersion='"
                        + version + "'>" + content + "</ImSpoor>");
    }
}
