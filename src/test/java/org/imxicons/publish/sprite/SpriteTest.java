package org.imxicons.publish.sprite;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.imageio.ImageIO;
import org.imxicons.DrawOptions;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.cli.Run;
import org.imxicons.error.BadInputException;
import org.imxicons.publish.Maps;
import org.imxicons.publish.gallery.Sites;
import org.imxicons.svg.Export;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class SpriteTest {
    private static final String STATION = "examples/station.xml";
    private static final IconLibrary LIBRARY = IconLibrary.load(Sites.OVERLAY);

    @TempDir
    static Path whole;

    @TempDir
    Path dir;

    @BeforeAll
    static void writeAWholeVersion() {
        Run run = Run.of("sprite", "--imx-version", "v500", "--definitions", Sites.OVERLAY, "--out", whole);
        assertEquals(0, run.exit(), run.err());
    }

    @Test
    void aVersionGivesItsBaseIcons() throws IOException {
        Set<String> ids =
                new TreeSet<>(LIBRARY.icons("5.0.0").stream().map(Icon::id).toList());

        assertEquals(ids, json(whole.resolve("sprite.json")).propertyNames());
        assertEquals(ids, json(whole.resolve("sprite@2x.json")).propertyNames());
        assertEquals(List.copyOf(ids), symbols(whole).select("symbol").eachAttr("id"));
    }

    @Test
    void imagesAreTightlyPackedAndDoNotOverlap() throws IOException {
        BufferedImage sheet = ImageIO.read(whole.resolve("sprite.png").toFile());
        List<Rectangle> boxes = new ArrayList<>();
        for (JsonNode entry : json(whole.resolve("sprite.json"))) {
            Rectangle box = box(entry);
            assertTrue(sheet.getRaster().getBounds().contains(box));
            assertTrue(boxes.stream().noneMatch(box::intersects));
            boxes.add(box);
        }

        int used = boxes.stream().mapToInt(box -> box.width * box.height).sum();
        assertTrue(used > 0.8 * sheet.getWidth() * sheet.getHeight());
    }

    /** Laid on the centre of the canvas, each image covers what the icon does there: none is shifted or cut off. */
    @Test
    void theInsertionPointIsAtEachCentreAtBothRatios() throws IOException {
        for (String name : List.of("sprite", "sprite@2x")) {
            BufferedImage sheet = ImageIO.read(whole.resolve(name + ".png").toFile());
            JsonNode index = json(whole.resolve(name + ".json"));
            for (Icon icon : LIBRARY.icons("5.0.0")) {
                int side = 250 * index.get(icon.id()).get("pixelRatio").asInt();
                Rectangle box = box(index.get(icon.id()));
                Rectangle expected = ink(Export.image(
                        icon.draw(DrawOptions.DEFAULT.withoutMark()).document(), side, side));

                Rectangle found = ink(sheet.getSubimage(box.x, box.y, box.width, box.height));
                found.translate((side - box.width) / 2, (side - box.height) / 2);

                // Rounding can add or drop the faintest row of a smoothed edge.
                assertTrue(grown(expected).contains(found) && grown(found).contains(expected), icon.id());
            }
        }
    }

    @Test
    void symbolsAreCentredUnmarkedAndKeepTheirGradientsApart() throws IOException {
        Document svg = symbols(whole);
        String[] view = svg.getElementById("SignalHigh").attr("viewBox").split(" ", -1);

        assertEquals(25, Double.parseDouble(view[0]) + Double.parseDouble(view[2]) / 2, 1e-9);
        assertEquals(25, Double.parseDouble(view[1]) + Double.parseDouble(view[3]) / 2, 1e-9);
        assertEquals(List.of(), svg.select("[name=insertion-point]"));
        assertEquals(
                List.of("DepotBoard..shade", "DepotBoardOwned..shade", "SignalHigh..shade"),
                svg.select("linearGradient").eachAttr("id"));
        assertEquals("url(#DepotBoard..shade)", svg.select("#DepotBoard rect").attr("fill"));
    }

    @Test
    void aFileGivesTheIdsThatResolveReportsAndThoseThatItsMapDraws() throws IOException {
        Set<String> used = new TreeSet<>();
        for (String line : Run.of("resolve", STATION).out().lines().toList()) {
            JsonNode object = JsonMapper.shared().readTree(line);
            used.addAll(object.findValuesAsString("icon_id"));
            used.addAll(object.findValuesAsString("combined_icon_id"));
        }

        for (JsonNode feature :
                Maps.features(Maps.of(Maps.EXAMPLE, dir.resolve("map")).resolve("objects.geojson"))) {
            feature.at("/properties/symbol").stringValueOpt().ifPresent(used::add);
        }

        Run.of("sprite", STATION, "--out", dir);

        assertTrue(used.stream().anyMatch(id -> id.contains(".with.")));
        assertEquals(
                List.copyOf(used),
                json(dir.resolve("sprite.json")).propertyNames().stream()
                        .filter(id -> !id.matches("(mark|hatch|tick)\\.\\..*"))
                        .toList());
    }

    @Test
    void aQgisStyleGetsItsDefaultColours() throws IOException {
        Run.of("sprite", STATION, "--style", "qgis_dark", "--out", dir);

        String svg = Files.readString(dir.resolve("sprite.svg"));
        assertTrue(svg.contains("stroke=\"#e6e9ed\""));
        assertFalse(svg.contains("param("));
    }

    @Test
    void aFileWithoutPointObjectsGivesAnEmptySprite() throws IOException {
        Path file = Files.writeString(
                dir.resolve("empty.xml"),
                "<ImSpoor xmlns='http://www.prorail.nl/IMSpoor' imxVersion='5.0.0'><Situation/></ImSpoor>");

        assertEquals(0, Run.of("sprite", file, "--out", dir).exit());
        assertEquals("{}\n", Files.readString(dir.resolve("sprite.json")));
    }

    @Test
    void theSameInputGivesTheSameBytesAndAFailedRunLeavesThem() throws IOException {
        Run.of("sprite", STATION, "--out", dir.resolve("a"));
        Run.of("sprite", STATION, "--out", dir.resolve("b"));

        Run tooLarge = Run.of("sprite", "--imx-version", "5.0.0", "--scale", 50, "--out", dir.resolve("b"));

        assertEquals(1, tooLarge.exit());
        assertTrue(tooLarge.err().contains("at most 4096 a side; lower --scale"), tooLarge.err());
        for (String name : List.of("sprite.json", "sprite.png", "sprite@2x.json", "sprite@2x.png", "sprite.svg")) {
            assertArrayEquals(
                    Files.readAllBytes(dir.resolve("a/" + name)), Files.readAllBytes(dir.resolve("b/" + name)));
        }
    }

    @Test
    void tooManyDifferentIconsAreRefused() {
        Sprite sprite = new Sprite("svg", 1);

        BadInputException refusal = assertThrows(BadInputException.class, () -> {
            for (int track = 0; track <= Sprite.MOST_ICONS; track++) {
                sprite.add(LIBRARY.resolve("5.0.0", "DepotBoard", Map.of("track", "Track " + track)));
            }
        });

        assertEquals("a sprite holds at most 20000 different icons", refusal.getMessage());
    }

    @Test
    void wrongUsageAndUnknownNamesAreToldApart() {
        assertEquals(2, Run.of("sprite", "--out", dir).exit());
        assertEquals(
                2, Run.of("sprite", STATION, "--scale", "NaN", "--out", dir).exit());
        assertEquals(1, Run.of("sprite", "--imx-version", "0.1", "--out", dir).exit());
        assertEquals(
                1, Run.of("sprite", STATION, "--style", "neon", "--out", dir).exit());
    }

    private static JsonNode json(Path file) {
        return JsonMapper.shared().readTree(file);
    }

    private static Document symbols(Path folder) throws IOException {
        return Jsoup.parse(Files.readString(folder.resolve("sprite.svg")), Parser.xmlParser());
    }

    private static Rectangle box(JsonNode entry) {
        return new Rectangle(
                entry.get("x").asInt(),
                entry.get("y").asInt(),
                entry.get("width").asInt(),
                entry.get("height").asInt());
    }

    private static Rectangle grown(Rectangle box) {
        return new Rectangle(box.x - 1, box.y - 1, box.width + 2, box.height + 2);
    }

    /** The box round the pixels that are not clear. */
    private static Rectangle ink(BufferedImage image) {
        int width = image.getWidth();
        int[] alpha = image.getAlphaRaster().getSamples(0, 0, width, image.getHeight(), 0, (int[]) null);
        Rectangle ink = new Rectangle(0, 0, -1, -1);
        for (int i = 0; i < alpha.length; i++) {
            if (alpha[i] > 0) {
                ink.add(new Rectangle(i % width, i / width, 1, 1));
            }
        }
        return ink;
    }
}
