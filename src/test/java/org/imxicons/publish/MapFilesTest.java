package org.imxicons.publish;

import static org.imxicons.publish.Maps.EXAMPLE;
import static org.imxicons.publish.Maps.SIGNAL;
import static org.imxicons.publish.Maps.TRACK;
import static org.imxicons.publish.Maps.features;
import static org.imxicons.testing.Sketch.on;
import static org.imxicons.testing.Sketch.point;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.imxicons.cli.Run;
import org.imxicons.testing.Shared;
import org.imxicons.testing.Sketch;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class MapFilesTest {
    @TempDir
    Path folder;

    @Test
    void aFeatureHasItsPlaceInWgs84AndItsDirection() throws IOException {
        Path out = map(TRACK, point(SIGNAL + " name='1'", "s", "155000,463000"));
        assertEquals("""
                {"type":"FeatureCollection","features":[{"type":"Feature","properties":{"puic":"s","parent":null,\
                "situation":"Situation","imx_path":"Signal","name":"1","icon_name":"SignalHigh","icon_id":"SignalHigh",\
                "placeholder":false,"x":155000,"y":463000,"azimuth":90,"azimuth_source":"nearest_track",\
                "stated_azimuth":null,"side":null,"km":null,\
                "family":"signal","symbol":"SignalHigh","rotation":0,"max_scale":98304000},\
                "geometry":{"type":"Point","coordinates":[5.38720351,52.1551723]}}
                ]}
                """, Files.readString(out.resolve("objects.geojson")));
        JsonNode track = features(out.resolve("tracks.geojson")).get(0);
        assertEquals(
                "[5.38720351,52.1551723]", track.at("/geometry/coordinates/0").toString());
    }

    @Test
    void featuresHaveTheFieldsOfResolve() {
        assertAgreesWithResolve(EXAMPLE);
    }

    @ParameterizedTest
    @Tag("shared")
    @ValueSource(
            strings = {"leeuwarden-1.2.4.xml", "groningen-5.0.0.xml", "leeuwarden-12.0.0.zip", "every-type-12.0.0.zip"})
    void soHaveThoseOfEverySample(String sample) {
        assertAgreesWithResolve(Shared.sample(sample));
    }

    @Test
    void anIntegratedSignIsDrawnByItsSignalAlone() {
        List<JsonNode> objects = features(Maps.of(EXAMPLE, folder).resolve("objects.geojson"));
        JsonNode sign = objects.stream()
                .filter(each -> field(each, "imx_path").equals("Signal.IlluminatedSign"))
                .findFirst()
                .orElseThrow();
        assertTrue(sign.at("/properties/symbol").isNull());
        assertEquals(
                List.of("SignalHighDanger.with.IlluminatedSignIntegrated.4.at-0"),
                objects.stream()
                        .filter(each -> field(each, "puic").equals(field(sign, "parent")))
                        .map(each -> field(each, "symbol"))
                        .toList());
    }

    @Test
    void prominenceAndRoomDecideHowFarOutASymbolShows() throws IOException {
        Path out = map(
                point(SIGNAL, "first", "155000,463000"),
                point(SIGNAL, "near", "155100,463000"),
                point("InsulatedJoint", "crowded", "155001,463000"),
                point("InsulatedJoint", "lone", "155050,463000"),
                point("ReflectorPost", "detail", "155002,463000"));
        assertEquals(List.of("98304000", "12000", "2000", "3500", "1000"), column(out, "max_scale"));
    }

    @Test
    void withoutMainObjectsTheForemostTakeTheirPlace() throws IOException {
        assertEquals(List.of("98304000"), column(map(point("InsulatedJoint", "j", "155000,463000")), "max_scale"));
    }

    @Test
    void aProjectsAreaIsOneFeatureWhateverItsSituations() throws IOException {
        Path file = Sketch.project(folder.resolve("a.xml"), Maps.TRACK, Maps.TRACK);
        String area = "<ProjectMetadata><WorkArea><gml:Polygon><gml:outerBoundaryIs><gml:LinearRing><gml:coordinates>"
                + "155000,463000 155100,463000 155100,463100 155000,463000"
                + "</gml:coordinates></gml:LinearRing></gml:outerBoundaryIs></gml:Polygon></WorkArea></ProjectMetadata>";
        Files.writeString(file, Files.readString(file).replace("</Project>", area + "</Project>"));
        Run run = Run.of("map", file, "--out", folder.resolve("out"));
        assertTrue(run.err().contains("Lines: 2; areas: 1;"), run.err());
        assertEquals(
                List.of(true),
                features(folder.resolve("out/areas.geojson")).stream()
                        .map(feature -> feature.at("/properties/situation").isNull())
                        .toList());
    }

    @Test
    void flawsAreReportedOnceAndTheRestIsDone() throws IOException {
        Path design = Sketch.design(
                folder.resolve("a.xml"),
                "<RailConnection puic='c'/>",
                point(SIGNAL, "broken", "oops"),
                point(SIGNAL, "far", "99000000,5"),
                point(SIGNAL, "dangling", "155000,463000", on("gone", "Upstream")));
        Run run = Run.of("map", design, "--out", folder.resolve("out"), "--no-schematic");
        assertEquals(0, run.exit());
        assertEquals(
                4,
                run.err().lines().filter(line -> line.contains(": warning: ")).count(),
                run.err());
        assertTrue(run.err().contains("Point objects: 3; of unknown kind: 0; without a direction: 3"), run.err());
        assertEquals(
                List.of(true, true, false),
                features(folder.resolve("out/objects.geojson")).stream()
                        .map(each -> each.get("geometry").isNull())
                        .toList());
    }

    @Test
    void theSameInputGivesTheSameBytesInAnyLocale() throws IOException {
        Map<String, String> first = contents(Maps.of(EXAMPLE, folder.resolve("a"), "--pdf"));
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertTrue(first.equals(contents(Maps.of(EXAMPLE, folder.resolve("b"), "--pdf"))));
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void aFailedRunChangesNothingAndNoRunDeletesOtherFiles() throws IOException {
        Path out = Maps.of(EXAMPLE, folder.resolve("out"));
        Files.writeString(out.resolve("qgis/mine.txt"), "mine");
        Files.createDirectory(out.resolve("plan.pdf"));
        Map<String, String> before = contents(out);
        Path cut = Files.writeString(
                folder.resolve("cut.xml"), Files.readString(EXAMPLE).substring(0, 20_000));

        assertEquals(1, Run.of("map", cut, "--out", out).exit());
        assertEquals(
                1, Run.of("map", Maps.project(folder), "--out", out, "--pdf").exit());
        assertTrue(before.equals(contents(out)));

        Maps.of(Maps.project(folder), out);
        assertTrue(contents(out).keySet().containsAll(before.keySet()));
    }

    @Test
    void tooManyObjectsAreRefusedBeforeAnythingIsWritten() throws IOException {
        Path design =
                Sketch.design(folder.resolve("a.xml"), point("Sign", "s", "1,1").repeat(300_001));
        Run run = Run.of("map", design, "--out", folder.resolve("out"));
        assertEquals(
                "imx-icons: " + design + ":1: Sign s: a design in memory holds at most 300,000 point objects",
                run.err().strip());
        assertFalse(Files.exists(folder.resolve("out")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --scale     | 1:0         | 2 | --scale must be from 1:50 to 1:5000000, not '1:0'
            --scale     | 1.000       | 2 | --scale must be from
            --bbox      | 1,2,3       | 2 | --bbox needs west,south,east,north
            --bbox      | 9,2,3,4     | 2 | --bbox needs west,south,east,north
            --situation | new         | 1 | the design has no situation 'new'; it has Situation
            """)
    void wrongOptionsAreRefused(String option, String value, int exit, String message) {
        Run run = Run.of("map", EXAMPLE, "--out", folder.resolve("out"), option, value);
        assertEquals(exit, run.exit());
        assertTrue(run.err().startsWith("imx-icons: " + message), run.err());
        assertFalse(Files.exists(folder.resolve("out")));
    }

    private void assertAgreesWithResolve(Path design) {
        List<String> extras = List.of(
                "azimuth",
                "azimuth_source",
                "stated_azimuth",
                "side",
                "km",
                "family",
                "symbol",
                "rotation",
                "max_scale");
        Run resolved = Run.of("resolve", design);
        assertEquals(
                resolved.out()
                        .lines()
                        .map(row -> (ObjectNode) JsonMapper.shared().readTree(row))
                        // A stray keeps its coordinates in resolve, and has none on a map.
                        .map(row -> resolved.err().contains(row.get("puic").asString() + ": it lies outside")
                                ? row.putNull("x").putNull("y")
                                : row)
                        .toList(),
                features(Maps.of(design, folder).resolve("objects.geojson")).stream()
                        .map(each -> ((ObjectNode) each.get("properties")).remove(extras))
                        .toList());
    }

    private Path map(String... objects) throws IOException {
        return Maps.of(Sketch.design(folder.resolve("a.xml"), objects), folder.resolve("out"));
    }

    private static String field(JsonNode feature, String name) {
        return feature.get("properties").get(name).asString();
    }

    private static List<String> column(Path out, String name) {
        return features(out.resolve("objects.geojson")).stream()
                .map(each -> field(each, name))
                .toList();
    }

    private static Map<String, String> contents(Path out) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(out)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                contents.put(out.relativize(file).toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }
}
