package org.imxicons.cli.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.imxicons.IconLibrary;
import org.imxicons.cli.Run;
import org.imxicons.error.Finding;
import org.imxicons.testing.ChildJvm;
import org.imxicons.testing.Overlay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A user's rules and mistakes, through the commands. */
class OwnRulesTest {
    private static final String PLACE = "<Location><GeographicLocation><gml:Point><gml:coordinates>155000,463000"
            + "</gml:coordinates></gml:Point></GeographicLocation></Location>";

    @TempDir
    Path folder;

    @Test
    void theLabelOfALineCanShowAPropertyOfTheParent() throws IOException {
        Path own = new Overlay(folder.resolve("own")).with("x/v500.yaml", """
                lines:
                  - {path: Rope, name: Rope, beyondSchema: true, strokes: [{width: 1}], label: {value: parent.name}}
                """).folder();
        Path design = Files.writeString(folder.resolve("design.xml"), """
                <ImSpoor xmlns="http://www.prorail.nl/IMSpoor" xmlns:gml="http://www.opengis.net/gml" imxVersion="5.0.0"><Situation>
                <Signal puic="a" name="Holder">%s<Rope puic="b"><Location><GeographicLocation><gml:LineString>
                <gml:coordinates>155000,463000 155100,463000</gml:coordinates>
                </gml:LineString></GeographicLocation></Location></Rope></Signal>
                </Situation></ImSpoor>
                """.formatted(PLACE));

        Run.of("sprite", design, "--definitions", own, "--out", folder.resolve("sprite"));

        String style = Files.readString(folder.resolve("sprite/style.json"));
        assertTrue(style.contains("\"label\":\"Holder\""), style);
    }

    @Test
    void aDesignsObjectsAreMatchedWithTheirParentAndEveryRepeat() throws IOException {
        Path own = new Overlay(folder.resolve("own")).with("x/v500.yaml", """
                icons:
                  - {path: ReflectorPost, name: OnLow, priority: 1, when: {parent.signalPosition: Low}, parts: [foot]}
                  - {path: LevelCrossing, name: Up, priority: 1, when: {RailConnectionInfo.direction: Upstream}, parts: [foot]}
                """).folder();
        Path design = Files.writeString(folder.resolve("design.xml"), """
                <ImSpoor xmlns="http://www.prorail.nl/IMSpoor" xmlns:gml="http://www.opengis.net/gml" imxVersion="5.0.0"><Situation>
                <Signal puic="a" signalPosition="Low">%s<ReflectorPost puic="b">%1$s</ReflectorPost></Signal>
                <Signal puic="c" signalPosition="High">%1$s<ReflectorPost puic="d">%1$s</ReflectorPost></Signal>
                <LevelCrossing puic="e">%1$s<RailConnectionInfo direction="Downstream"/><RailConnectionInfo direction="Upstream"/></LevelCrossing>
                </Situation></ImSpoor>
                """.formatted(PLACE));

        Run resolved = Run.of("resolve", design, "--definitions", own, "--explain");
        Run.of("map", design, "--definitions", own, "--out", folder.resolve("map"));

        assertEquals(
                1,
                resolved.out()
                        .lines()
                        .filter(row -> row.contains("\"icon_name\":\"OnLow\""))
                        .count(),
                resolved.out());
        assertTrue(resolved.out().contains("\"icon_name\":\"Up\""), resolved.out());
        assertTrue((resolved.out() + resolved.err()).contains("parent.signalPosition=Low (is High)"), resolved.out());
        String objects = Files.readString(folder.resolve("map/objects.geojson"));
        assertTrue(objects.contains("\"OnLow\"") && objects.contains("\"Up\""), objects);
    }

    @Test
    void aBatchThatIsAnArrayIsToldSo() {
        Run run = Run.withInput("[{\"imx_path\": \"Signal\"}]".getBytes(StandardCharsets.UTF_8), "icon", "--batch");

        assertEquals(1, run.exit());
        assertTrue(run.out().contains("a JSON array, but --batch reads one object a line"), run.out());
    }

    @Test
    void aZipOfSchemasGivesTheVocabularyOfTheirFolder() throws IOException {
        Path schemas = Path.of("src/test/resources/org/imxicons/vocabulary/xsd");
        Path zip = folder.resolve("schemas.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (String name : List.of("design.xsd", "geometry.xsd")) {
                out.putNextEntry(new ZipEntry("IMSpoor/xsd/" + name));
                Files.copy(schemas.resolve(name), out);
            }
        }

        Run.of("vocabulary", zip, "--imx-version", "16.0.0", "--out", folder.resolve("a"));
        Run.of("vocabulary", schemas, "--imx-version", "16.0.0", "--out", folder.resolve("b"));

        assertEquals(
                Files.readString(folder.resolve("b/vocabulary/v1600.yaml")),
                Files.readString(folder.resolve("a/vocabulary/v1600.yaml")));
        assertTrue(Run.of("vocabulary", schemas.resolve("design.xsd"), "--out", folder)
                .err()
                .contains("neither a folder nor a whole zip"));
    }

    @Test
    void aFloodOfFindingsIsCutOffInASmallHeap() throws Exception {
        StringBuilder yaml = new StringBuilder("path: Sign\nicons:\n");
        for (int i = 0; i < 15_000; i++) {
            yaml.append("  - {name: A" + i + ", wen: 1, prominence: no, parts: [none" + i + "]}\n");
        }
        new Overlay(folder).with("own/x/v500.yaml", yaml.toString());

        assertEquals(
                "1001 there are more findings; only the first 1000 are shown",
                ChildJvm.run(folder, Map.of(), Flood.class, "-Xmx64m").strip());
    }

    /** Prints how many findings the folder {@code own} has, and the last. */
    public static final class Flood {
        public static void main(String[] args) {
            List<Finding> findings = IconLibrary.validate(Path.of("own"));
            System.out.println(
                    findings.size() + " " + findings.get(findings.size() - 1).message());
        }
    }
}
