package org.imxicons;

import static org.imxicons.Icon.Geometry.AREA;
import static org.imxicons.Icon.Geometry.LINE;
import static org.imxicons.Icon.Geometry.POINT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.imxicons.testing.Overlay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lines and areas in a user's definitions. */
class LineRulesTest {
    private static final String HIGH_FENCE = """
            path: Fence
            lines:
              - name: HighFenceLine
                when: {height: {from: 2}}
                strokes: [{color: red, width: 0.3, dashes: [2, 1]}]
            """;

    @TempDir
    private Path dir;

    @Test
    void anOverlayAddsAKindOfLineToEveryLaterVersion() {
        IconLibrary icons = new Overlay(dir).with("ours/v500.yaml", HIGH_FENCE).load();
        Icon high = icons.resolveOrPlaceholder("15.1.0", "Fence", Map.of("@height", "2.5"), LINE);

        assertEquals("HighFenceLine", high.name());
        assertEquals(LINE, high.geometry());
        assertTrue(high.svg().contains("stroke=\"#e0262c\" stroke-width=\"0.3\" stroke-dasharray=\"2 1\""));
        assertEquals("FenceLine", name(icons, "15.1.0", "Fence", Map.of("@height", "1"), LINE));
        assertEquals("FenceLine", name(icons, "1.2.4", "Fence", Map.of("@height", "2.5"), LINE));
    }

    @Test
    void anOverlayRecoloursABundledLineByItsColoursName() {
        IconLibrary icons = new Overlay(dir)
                .with("styles.yaml", "replaces: [track]\ncolors: {track: {light: \"#003082\", dark: \"#ffc917\"}}")
                .load();

        assertTrue(icons.byName("12.0.0", "ConnectionLine").svg("svg").contains("#003082"));
        assertTrue(icons.byName("12.0.0", "ConnectionLine").svg("svg_dark").contains("#ffc917"));
    }

    @Test
    void explainNamesTheWinnerAndWhatARivalLacks() {
        IconLibrary icons = new Overlay(dir).with("ours/v500.yaml", HIGH_FENCE).load();
        Explanation why = icons.explain("12.0.0", "Fence", Map.of("height", "1"), LINE);

        assertEquals("FenceLine", why.winner().name());
        assertTrue(why.winner().source().contains("fence/v124.yaml"), why.toString());
        assertEquals("HighFenceLine", why.runnersUp().get(0).name());
        assertTrue(why.runnersUp().get(0).missed().get(0).endsWith("(is 1)"), why.toString());
    }

    @Test
    void twoLinesThatCanTieAreReported() {
        assertOneFinding(HIGH_FENCE + """
                  - {name: MeshFenceLine, when: {fenceType: WireMesh}, strokes: [{}]}
                """, "error", "HighFenceLine", "MeshFenceLine");
    }

    @Test
    void anExampleThatGetsAnotherLineFails() {
        assertOneFinding(HIGH_FENCE + """
                examples:
                  - {geometry: line, properties: {height: 2}, icon: HighFenceLine}
                  - {geometry: line, properties: {height: 1}, icon: HighFenceLine}
                """, "ours/v500.yaml:8:", "resolves to FenceLine, not HighFenceLine");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            strokes: [{color: nope}]                  | nope
            strokes: [{color: [red, nope]}]           | nope
            strokes: [{casing: {color: nope}}]        | nope
            strokes: [{}], fill: {color: nope}        | nope
            strokes: [{}], hatch: {color: nope}       | nope
            strokes: [{}], marks: [{snippet: nope}]   | nope
            strokes: [{}], label: {value: nope}       | nope
            strokes: [{}], ticks: [{measures: nope}]  | nope
            strokes: [{width: 0}]                     | width
            strokes: []                               | strokes
            """)
    void aMistakeIsReportedAtItsPlace(String keys, String word) {
        assertOneFinding(
                "lines: [{name: Ours, path: Fence, when: {fenceType: Wire}, " + keys + "}]", "ours/v500.yaml:1:", word);
    }

    @Test
    void onePathHasASymbolForEachKindOfPlace() {
        IconLibrary icons = new Overlay(dir).with("ours/v124.yaml", """
                        path: Pond
                        icons: [{name: Pond, beyondSchema: true, parts: [unknown-object]}]
                        lines: [{name: PondLine, beyondSchema: true, strokes: [{}]}]
                        areas:
                          - {name: PondArea, beyondSchema: true, strokes: [{}]}
                          - {name: MoatArea, path: Moat, beyondSchema: true, strokes: [{}]}
                        """).load();

        assertEquals("Pond", name(icons, "5.0.0", "Pond", Map.of(), POINT));
        assertEquals("PondLine", name(icons, "5.0.0", "Pond", Map.of(), LINE));
        assertEquals("PondArea", name(icons, "5.0.0", "Pond", Map.of(), AREA));
        assertEquals("MoatArea", name(icons, "5.0.0", "Moat", Map.of(), LINE));
        assertEquals("UnknownLine", name(icons, "5.0.0", "Ditch", Map.of(), LINE));
        assertEquals("UnknownArea", name(icons, "5.0.0", "Ditch", Map.of(), AREA));
    }

    @Test
    void aWholeSetWithoutLinesGetsTheBundledOnesInItsOwnStyles() {
        IconLibrary icons =
                new Overlay(dir).standingAlone().with("styles.yaml", """
                        styles:
                          - {name: svg, suffix: "", primary: {color: black, width: 1}, secondary: {color: black, width: 1}}
                          - {name: night, suffix: -n, primary: {color: white, width: 1}, secondary: {color: white, width: 1}}
                        """).load();
        Icon track = icons.resolveOrPlaceholder("1.0.0", "Track", Map.of(), LINE);
        Icon bundled = IconLibrary.bundled().byName("1.2.4", "TrackLine");

        assertEquals(stroke(bundled.svg("svg")), stroke(track.svg("svg")));
        assertEquals(stroke(bundled.svg("svg_dark")), stroke(track.svg("night")));
        assertEquals(track.svg("night"), icons.byName("1.0.0", track.id()).svg("night"));
        assertEquals(
                "TrackLine",
                icons.explain("1.0.0", "Track", Map.of(), LINE).winner().name());
        assertFalse(icons.findByName("1.0.0", "SignalHigh").isPresent());
    }

    private static String stroke(String sample) {
        return sample.substring(sample.lastIndexOf("<path"));
    }

    private static String name(
            IconLibrary icons, String version, String path, Map<String, ?> properties, Icon.Geometry geometry) {
        return icons.resolveOrPlaceholder(version, path, properties, geometry).name();
    }

    private void assertOneFinding(String yaml, String... words) {
        List<String> findings = new Overlay(dir).with("ours/v500.yaml", yaml).findings();

        assertEquals(1, findings.size(), findings.toString());
        for (String word : words) {
            assertTrue(findings.get(0).contains(word), findings.get(0));
        }
    }
}
