package org.imxicons.publish.qgis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.imxicons.publish.ChangedYard;
import org.imxicons.publish.Garden;
import org.imxicons.publish.MapPicture;
import org.imxicons.publish.Maps;
import org.imxicons.testing.Shared;
import org.imxicons.testing.Sketch;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Needs QGIS's Python bindings. {@code -Dqgis.python=...} names the Python that has them, where it is not Debian's. */
@Tag("system")
class QgisProjectTest {
    private static final String SCRIPT = "src/test/resources/org/imxicons/publish/qgis/render_project.py";
    private static final int YELLOW = 0xffd21f;
    private static final int MAGENTA = 0xff00ff;

    private record Rendering(JsonNode report, List<JsonNode> layers, MapPicture picture) {}

    @TempDir
    Path folder;

    @Test
    void aMovedProjectOpensWithItsSymbolsTurnedAndItsNamesIntact() throws Exception {
        Path moved = Files.move(Maps.of(Maps.project(folder), folder.resolve("out")), folder.resolve("it's moved"));
        Rendering map = render(moved, "155100", "463010", "1000", "--bare");
        assertEquals(
                List.of(
                        "Initial situation/Signal false",
                        "Initial situation/Track lines false",
                        "New situation/Signal true",
                        "New situation/Track lines true"),
                map.layers.stream()
                        .map(layer -> layer.get("group").asString() + "/"
                                + layer.get("name").asString() + " " + layer.get("visible"))
                        .toList());
        assertEquals(
                List.of(Maps.HOSTILE, "=1+1"),
                map.layers
                        .get(2)
                        .get("names")
                        .valueStream()
                        .map(JsonNode::asString)
                        .toList());
        assertEquals(YELLOW, map.picture.colourAt(0, 11), "the head, 11 m north of the foot");
        assertEquals(MapPicture.WHITE, map.picture.colourAt(11, 0));
    }

    @Test
    void aLayersColourRecoloursItsIconsButNotTheirLamps() throws Exception {
        Path out = Maps.of(Maps.project(folder), folder.resolve("out"));
        Rendering map = render(out, "155100", "463010", "200", "--colour", "Signal=#ff00ff");
        assertEquals(MAGENTA, map.picture.colourAt(0, 8), "the post");
        assertEquals(YELLOW, map.picture.colourAt(0, 20), "the head");
    }

    @Test
    @Tag("shared")
    void leeuwardenStationShowsItsSignalsAndOnlyCloserByItsSigns() throws Exception {
        Path out = Maps.of(Shared.sample("leeuwarden-1.2.4.xml"), folder.resolve("out"));
        Rendering far = render(out, "181750", "578850", "5000", "--colour", "Sign=#ff00ff");
        Rendering near = render(out, "181750", "578850", "500", "--colour", "Sign=#ff00ff");
        assertTrue(far.picture.count(YELLOW) > 100, "yellow pixels: " + far.picture.count(YELLOW));
        assertEquals(0, far.picture.count(MAGENTA));
        assertTrue(near.picture.count(MAGENTA) > 100, "magenta pixels: " + near.picture.count(MAGENTA));
    }

    @Test
    void aComparisonShowsItsChangesAtEveryScale() throws Exception {
        Path out = ChangedYard.compare(folder);
        Rendering near = render(out, "155100", "463000", "1000");
        ChangedYard.assertDrawn(near.picture);
        assertEquals(
                List.of("Added (2)", "Removed (2)", "Changed (1)", "Unchanged (2)"),
                near.layers.stream()
                        .map(layer -> layer.get("group").asString())
                        .distinct()
                        .toList());
        assertEquals("[\"fresh\",\"nowhere\"]", near.layers.get(0).get("names").toString());
        MapPicture far = render(out, "155100", "463000", "1000000").picture;
        for (int colour : List.of(ChangedYard.ADDED, ChangedYard.REMOVED, ChangedYard.CHANGED)) {
            assertTrue(far.count(colour) > 10, "pixels of " + Integer.toHexString(colour) + ": " + far.count(colour));
        }
    }

    @Test
    void linesAndAreasAreDrawnByTheirRules() throws Exception {
        Rendering map = render(Garden.map(folder.resolve("out")), "155100", "463000", "1000");
        Garden.assertDrawn(map.picture, false);
        assertEquals(
                List.of(
                        "Garden areas [\"\"] true",
                        "Garden lines [\"\"] false",
                        "Garden lines [\"BoxHedgeLine\",\"TapeLine\"] true"),
                map.layers.stream()
                        .filter(layer -> !layer.get("name").asString().matches(".*(ticks|: marks)"))
                        .map(layer ->
                                layer.get("name").asString() + " " + layer.get("legend") + " " + layer.get("visible"))
                        .sorted()
                        .toList());
        Garden.assertDrawn(
                render(Garden.map(folder.resolve("out"), "--show", "TrailLine"), "155100", "463000", "1000").picture,
                true);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "60", "180", "250"})
    void namesKeepOffTheirSymbolsOnARotatedMap(String rotation) throws Exception {
        Path bare = folder.resolve("unlabelled.png");
        Path out = Maps.of(Maps.project(folder), folder.resolve("out"));
        int[] named = render(
                        out,
                        "155060",
                        "463000",
                        "1000",
                        "--only",
                        "Signal",
                        "--rotation",
                        rotation,
                        "--unlabelled",
                        bare.toString())
                .picture
                .pixels();
        int[] symbols = new MapPicture(ImageIO.read(bare.toFile())).pixels();
        int[] lettering = IntStream.range(0, named.length)
                .filter(i -> named[i] != symbols[i])
                .toArray();
        assertTrue(lettering.length > 200, "pixels of names: " + lettering.length);
        assertEquals(0, Arrays.stream(lettering).filter(i -> symbols[i] != -1).count());
    }

    @Test
    void aSixStaysASixOnAMapThatIsUpsideDown() throws Exception {
        String sign = "SpeedSign speedSignType='MaximumSpeed' speed='60'";
        Path north = Sketch.design(folder.resolve("north.xml"), Sketch.point(sign, "s", "155000,463000@0"));
        Path south = Sketch.design(folder.resolve("south.xml"), Sketch.point(sign, "s", "155000,463000@180"));
        int[] upright = render(Maps.of(north, folder.resolve("a")), "155000", "463000", "500")
                .picture
                .pixels();
        int[] turned = render(Maps.of(south, folder.resolve("b")), "155000", "463000", "500", "--rotation", "180")
                .picture
                .pixels();
        assertTrue(Maps.features(folder.resolve("a/objects.geojson"))
                .get(0)
                .at("/properties/icon_id")
                .asString()
                .endsWith(".6"));
        long differing = IntStream.range(0, upright.length)
                .filter(i -> Math.abs((upright[i] & 0xff) - (turned[i] & 0xff)) > 200)
                .count();
        assertEquals(0, differing);
    }

    @ParameterizedTest
    @ValueSource(strings = {"EPSG:3857", "EPSG:4326", "EPSG:25832"})
    void symbolsKeepTheirSizeInAnotherCoordinateSystem(String crs) throws Exception {
        Path out = Maps.of(Maps.project(folder), folder.resolve("out"));
        MapPicture picture = render(out, "155100", "463010", "1000", "--crs", crs, "--only", "Signal").picture;
        assertEquals(YELLOW, picture.colourAt(0, 11), "the head, as far from the foot as in RD New");
        assertEquals(0, picture.share(YELLOW, -5, 14, 5, 30));
    }

    @Test
    void aPrintLegendOfAllLayersFitsAPage() throws Exception {
        String png = folder.resolve("legend.png").toString();
        Rendering map =
                render(Maps.of(Maps.EXAMPLE, folder.resolve("out")), "168400", "497330", "1000", "--legend", png);
        assertTrue(map.layers.size() > 12, "layers: " + map.layers.size());
        assertTrue(
                map.report.get("legendHeight").asDouble() < 277,
                map.report.get("legendHeight").toString());
    }

    /** Also checks that the project and all its layers are valid and in RD New. */
    private Rendering render(Path out, String... arguments) throws IOException, InterruptedException {
        Path png = folder.resolve("picture.png");
        Path log = folder.resolve("qgis.log");
        List<String> command = new ArrayList<>(List.of(
                System.getProperty("qgis.python", "/usr/bin/python3"),
                SCRIPT,
                out.resolve("project.qgs").toString(),
                png.toString()));
        command.addAll(List.of(arguments));
        Process qgis = new ProcessBuilder(command).redirectError(log.toFile()).start();
        byte[] answer = qgis.getInputStream().readAllBytes();
        assertEquals(0, qgis.waitFor(), Files.readString(log));

        JsonNode report = JsonMapper.shared().readTree(answer);
        assertEquals(
                "true \"EPSG:28992\" []", report.get("opened") + " " + report.get("crs") + " " + report.get("errors"));
        List<JsonNode> layers = report.get("layers").valueStream().toList();
        for (JsonNode layer : layers) {
            assertEquals(
                    "true \"EPSG:28992\"",
                    layer.get("valid") + " " + layer.get("crs"),
                    layer.get("name").asString());
        }
        return new Rendering(report, layers, new MapPicture(ImageIO.read(png.toFile())));
    }
}
