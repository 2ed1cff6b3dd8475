package org.imxicons.cli.design;

import static org.imxicons.testing.Sketch.line;
import static org.imxicons.testing.Sketch.point;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.imxicons.cli.Run;
import org.imxicons.publish.Maps;
import org.imxicons.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class CompareCommandTest {
    private static final Path STATION = Path.of("examples", "station.xml");
    private static final Path PROJECT = Path.of("examples", "station-project.xml");

    @TempDir
    Path folder;

    @Test
    void theExampleProjectGivesEveryFileAndItsSummary() throws IOException {
        Run run = Run.of("compare", PROJECT, "--out", folder);
        assertEquals(0, run.exit(), run.err());
        assertEquals("", run.out());
        assertTrue(
                run.err().startsWith("Initial situation to New situation: 2 added, 2 removed, 3 changed, 65 unchanged"),
                run.err());
        assertTrue(run.err().contains("By level: 7 design, 0 bookkeeping, 0 format; 2 moved, 0 turned"), run.err());
        assertTrue(run.err().contains("Left out: nothing"), run.err());
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(
                    List.of(
                            "changes.geojson",
                            "changes.jsonl",
                            "changes.xlsx",
                            "index.html",
                            "plan.svg",
                            "project.qgs",
                            "qgis"),
                    files.map(file -> file.getFileName().toString()).sorted().toList());
        }
        List<String> lines = Files.readAllLines(folder.resolve("changes.jsonl"));
        assertEquals("""
                {"puic":"45e23be9-ce63-4fd0-a734-910f243d9575","imx_path":"SpeedSign","name":null,"change":"changed",\
                "level":"design","moved_m":0,"turned_deg":0,\
                "old_symbol":"RS314.6","new_symbol":"RS314.8","replaces":null,"replaced_by":null,\
                "properties":[{"key":"@speed","old":"60","new":"80","level":"design"}]}""", lines.get(6));
        List<JsonNode> changes =
                lines.stream().map(JsonMapper.shared()::readTree).toList();
        assertEquals(changes.get(3).get("puic"), changes.get(4).get("replaced_by"));
        assertEquals(changes.get(4).get("puic"), changes.get(3).get("replaces"));
        assertEquals(16, changes.get(5).get("moved_m").asDouble(), 0.01);
        assertEquals(
                changes,
                Maps.features(folder.resolve("changes.geojson")).stream()
                        .map(feature -> feature.get("properties"))
                        .toList());
    }

    @Test
    void theStyleOfImxInsightsShowsWhatIsNewInRedOnEitherGround() throws IOException {
        assertEquals(
                0,
                Run.of("compare", PROJECT, "--out", folder, "--style", "imxinsights")
                        .exit());
        String plan = Files.readString(folder.resolve("plan.svg"));
        String page = Files.readString(folder.resolve("index.html"));
        assertTrue(plan.contains("#d7191c") && !plan.contains("#00875f"));
        assertTrue(page.contains("#d7191c") && page.contains("#ff6b6b"));
    }

    @Test
    void aUsersOwnStyleOfThatNameTakesItsPlace() throws IOException {
        Path own = Files.createDirectory(folder.resolve("own"));
        Files.writeString(own.resolve("styles.yaml"), """
                styles:
                  - name: imxinsights
                    suffix: -own
                    primary: {color: "#000000", width: 0.3}
                    secondary: {color: "#000000", width: 0.2}
                    colors: {change-added: "#aa0011"}
                """);
        Run run = Run.of("compare", PROJECT, "--out", folder, "--definitions", own, "--style", "imxinsights");
        assertEquals(0, run.exit(), run.err());
        assertTrue(Files.readString(folder.resolve("plan.svg")).contains("#aa0011"));
    }

    @Test
    void anExtensionWithoutAnObjectIsInEveryFileUnderThePuicThatItNames() throws IOException {
        String extension = "<ErtmsSignal signalRef='elsewhere' reportSignalDarkToTcs='%s'/>";
        Path project =
                Sketch.project(folder.resolve("p.xml"), extension.formatted("True"), extension.formatted("False"));
        assertEquals(
                1, Run.of("compare", project, "--out", folder, "--exit-code").exit());
        JsonNode change = JsonMapper.shared().readTree(Files.readString(folder.resolve("changes.jsonl")));
        assertEquals("elsewhere", change.get("puic").asString());
        assertEquals(
                "ErtmsSignal.@reportSignalDarkToTcs",
                change.at("/properties/0/key").asString());
        assertEquals(
                change, Maps.features(folder.resolve("changes.geojson")).get(0).get("properties"));
        assertTrue(Files.readString(folder.resolve("index.html")).contains("Changed ErtmsSignal of elsewhere"));
    }

    @Test
    void theExitCodeTellsChangesFromNoneAndFromTrouble() {
        assertEquals(
                0,
                Run.of("compare", STATION, PROJECT, "--new-situation", "initial", "--out", folder, "--exit-code")
                        .exit());
        assertEquals(
                1,
                Run.of("compare", STATION, PROJECT, "--out", folder, "--exit-code")
                        .exit());
        assertEquals(
                2,
                Run.of("compare", STATION, folder.resolve("absent.xml"), "--out", folder, "--exit-code")
                        .exit());
    }

    @Test
    void theSummarySaysWhatWasLeftOut() {
        Run run = Run.of("compare", PROJECT, "--out", folder, "--ignore", "speed,Metadata.*", "--tolerance", "12");
        assertTrue(run.err().contains("1 changed, 67 unchanged"), run.err());
        assertTrue(
                run.err()
                        .contains(
                                "Left out: 1 difference in speed; 0 differences in Metadata.*; 2 moves of at most 12 m"),
                run.err());
    }

    @Test
    void badInputSaysWhatToGiveAndWritesNothing() {
        Path out = folder.resolve("out");
        Run alone = Run.of("compare", STATION, "--out", out);
        assertEquals(1, alone.exit());
        assertTrue(
                alone.err().contains("station.xml: has only one situation")
                        && alone.err().contains("give an old and a new design"),
                alone.err());
        Run situation = Run.of("compare", STATION, PROJECT, "--old-situation", "new", "--out", out);
        assertTrue(situation.err().contains("station.xml: the design has no situation 'new'"), situation.err());
        assertEquals(
                2,
                Run.of("compare", PROJECT, "--tolerance", "5cm", "--out", out).exit());
        assertFalse(Files.exists(out));
    }

    @Test
    void aFeatureHasItsObjectsLastGeometryOrNone() throws IOException {
        Path project = Sketch.project(
                folder.resolve("p.xml"),
                line("Track", "t", "155000,463000 155100,463000"),
                point("Sign", "s", "155000,463005") + "<Telegram puic='x'/>");
        Run.of("compare", project, "--out", folder, "--crs", "rd");
        assertEquals(
                List.of("[155000,463005]", "", "[[155000,463000],[155100,463000]]"),
                Maps.features(folder.resolve("changes.geojson")).stream()
                        .map(feature -> feature.at("/geometry/coordinates").toString())
                        .toList());
    }
}
