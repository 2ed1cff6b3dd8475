package org.imxicons.publish.map;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.imxicons.testing.Shared;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Needs QGIS's Python bindings. {@code -Dqgis.python=...} names the Python that has them, where it is not Debian's. */
@Tag("system")
class QgisProjectTest {
    private static final String SCRIPT = "src/test/resources/org/imxicons/publish/map/render_project.py";
    private static final int YELLOW = 0xffd21f;
    private static final int MAGENTA = 0xff00ff;
    private static final int WHITE = 0xffffff;

    private record Rendering(List<JsonNode> layers, BufferedImage picture) {
        int colourAt(int right, int down) {
            return picture.getRGB(picture.getWidth() / 2 + right, picture.getHeight() / 2 + down) & WHITE;
        }

        long count(int colour) {
            int width = picture.getWidth();
            return Arrays.stream(picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width))
                    .filter(pixel -> (pixel & WHITE) == colour)
                    .count();
        }
    }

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
        assertEquals(YELLOW, map.colourAt(0, -42), "the head, 11 m north of the foot");
        assertEquals(WHITE, map.colourAt(42, 0));
    }

    @Test
    void aLayersColourRecoloursItsIconsButNotTheirLamps() throws Exception {
        Path out = Maps.of(Maps.project(folder), folder.resolve("out"));
        Rendering map = render(out, "155100", "463010", "200", "--colour", "Signal=#ff00ff");
        assertEquals(MAGENTA, map.colourAt(0, -30), "the post");
        assertEquals(YELLOW, map.colourAt(0, -75), "the head");
    }

    @Test
    @Tag("shared")
    void leeuwardenStationShowsItsSignalsAndOnlyCloserByItsSigns() throws Exception {
        Path out = Maps.of(Shared.sample("leeuwarden-1.2.4.xml"), folder.resolve("out"));
        Rendering far = render(out, "181750", "578850", "5000", "--colour", "Sign=#ff00ff");
        Rendering near = render(out, "181750", "578850", "500", "--colour", "Sign=#ff00ff");
        assertTrue(far.count(YELLOW) > 100, "yellow pixels: " + far.count(YELLOW));
        assertEquals(0, far.count(MAGENTA));
        assertTrue(near.count(MAGENTA) > 100, "magenta pixels: " + near.count(MAGENTA));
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
        return new Rendering(layers, ImageIO.read(png.toFile()));
    }
}
