package org.imxicons.publish.schematic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.imxicons.IconLibrary;
import org.imxicons.cli.Run;
import org.imxicons.design.Design;
import org.imxicons.design.schematic.RandomNetwork;
import org.imxicons.design.schematic.Schematic;
import org.imxicons.design.schematic.SchematicObject;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class SchematicOutputTest {
    private static final Path STATION = Path.of("examples/station.xml");

    @TempDir
    Path folder;

    @Test
    void theJsonSaysWhatJavaGets() throws IOException {
        Schematic schematic =
                Schematic.of(Design.open(STATION, IconLibrary.bundled()).defaultSituation());

        map(STATION, "out");

        JsonNode json = new JsonMapper()
                .readTree(folder.resolve("out/schematic.json"))
                .get("situations")
                .get(0);
        assertEquals(schematic.situation().name(), json.get("situation").asString());
        assertEquals(schematic.objects().size(), json.get("objects").size());
        for (int i = 0; i < schematic.objects().size(); i++) {
            SchematicObject object = schematic.objects().get(i);
            JsonNode written = json.get("objects").get(i);
            assertEquals(object.object().puic(), written.get("puic").asString());
            assertEquals(object.symbol().id(), written.get("symbol").asString());
            assertEquals(
                    List.of(object.x(), object.y(), object.rotation()),
                    Stream.of("x", "y", "rotation")
                            .map(key -> written.get(key).asDouble())
                            .toList());
            assertEquals(object.box().bottom(), written.get("box").get(3).asDouble(), 1e-9);
        }
        assertEquals(
                schematic.connections().get(0).lines().get(0).get(1).x(),
                json.at("/connections/0/lines/0/1/0").asDouble());
        assertEquals(
                schematic.leftOut().get(0).reason(),
                json.at("/left_out/0/reason").asString());
    }

    @Test
    void theSvgHasItsTitleNamesAndLegendInTheChosenStyle() throws IOException {
        map(STATION, "out", "--style", "svg_dark");

        Document svg = svg("out");
        assertTrue(svg.select("text").eachText().contains("station.xml"));
        assertTrue(svg.select("#names text").eachText().containsAll(List.of("102", "12.4")));
        assertTrue(svg.select("#legend text").eachText().containsAll(List.of("SignalLow", "ConnectionLine")));
        assertFalse(svg.select("#schematic path[stroke]").isEmpty());
        assertEquals("#14181e", svg.select("svg > path").attr("fill"));
    }

    @Test
    void theLegendExplainsWhatIsDrawnWithoutASymbol() throws IOException {
        map(STATION, "station");
        map(RandomNetwork.of(2, 6, 120).writeTo(folder), "yard");

        Document station = svg("station");
        assertTrue(station.select("#legend text").eachText().containsAll(List.of("SingleSwitchLeft", "Band")));
        assertFalse(station.select("#legend text").eachText().contains("Cut"));
        String band = station.select("#platforms-and-bands path").last().outerHtml();
        assertTrue(station.select("#legend path").stream()
                .anyMatch(path -> path.outerHtml().equals(band)));
        assertTrue(svg("yard").select("#legend text").eachText().containsAll(List.of("Flyover", "Cut", "A")));
    }

    @Test
    void anAreaPicksThePartToDraw() throws IOException {
        var signal = Design.open(STATION, IconLibrary.bundled()).defaultSituation().objects().stream()
                .filter(object -> object.name().equals("102"))
                .findFirst()
                .flatMap(object -> object.point())
                .orElseThrow();
        int x = (int) signal.x();
        int y = (int) signal.y();

        map(STATION, "part", "--bbox", (x - 20) + "," + (y - 20) + "," + (x + 20) + "," + (y + 20));
        map(STATION, "none", "--bbox", "1,1,2,2", "--pdf");

        assertEquals(List.of("102"), svg("part").select("#names text").eachText());
        assertFalse(svg("part").select("#schematic path[stroke]").isEmpty());
        assertTrue(svg("none").select("#names text, #schematic path[stroke]").isEmpty());
    }

    @Test
    void aLongLineIsSplitOverSheetsThatMarkWhereTheyJoinAndComesOutTheSameEachTime() throws IOException {
        Path network = RandomNetwork.of(2, 3, 40).writeTo(folder);

        map(network, "one", "--paper", "a4");
        map(network, "two", "--paper", "a4");

        try (PDDocument pdf = Loader.loadPDF(folder.resolve("one/schematic.pdf").toFile())) {
            int sheets = pdf.getNumberOfPages() - 1;
            assertTrue(sheets >= 3);
            assertEquals(297 / 25.4 * 72, pdf.getPage(0).getMediaBox().getWidth(), 0.1);
            assertEquals(List.of(false, true), joinMarks(pdf, 0));
            assertEquals(List.of(true, true), joinMarks(pdf, 1));
            assertEquals(List.of(true, false), joinMarks(pdf, sheets - 1));
        }
        for (String name : List.of("schematic.json", "schematic.svg", "schematic.pdf")) {
            assertEquals(
                    -1,
                    Files.mismatch(
                            folder.resolve("one").resolve(name),
                            folder.resolve("two").resolve(name)),
                    name);
        }
    }

    @Test
    void itCanBeLeftOut() {
        map(STATION, "out", "--no-schematic");

        assertTrue(Files.exists(folder.resolve("out/index.html")));
        assertFalse(Files.exists(folder.resolve("out/schematic.json"))
                || Files.exists(folder.resolve("out/schematic.svg")));
    }

    @Test
    void withoutANetworkTheMapIsWrittenAndAWarningSaysWhy() throws IOException {
        Path bare = Files.writeString(
                folder.resolve("bare.xml"),
                Files.readString(STATION).replaceAll("(</?)RailConnection\\b", "$1Unheard"));

        Run run = map(bare, "out");

        assertTrue(
                run.err().contains("warning: bare.xml: no schematic is drawn: it has no rail connections"), run.err());
        assertTrue(Files.exists(folder.resolve("out/index.html")));
        assertFalse(Files.exists(folder.resolve("out/schematic.svg")));
    }

    /** Whether an A4 sheet has the dark triangle at the top of its left and of its right join line. */
    private static List<Boolean> joinMarks(PDDocument pdf, int page) throws IOException {
        BufferedImage sheet = new PDFRenderer(pdf).renderImageWithDPI(page, 2 * 25.4f);
        return Stream.of(22, 297 - 22)
                .map(x -> new Color(sheet.getRGB(2 * x, 2 * 11)).getRed() < 100)
                .toList();
    }

    private Run map(Path file, String out, String... more) {
        Run run = Run.of(Stream.concat(
                        Stream.of(
                                "map",
                                file.toString(),
                                "--out",
                                folder.resolve(out).toString()),
                        Stream.of(more))
                .toArray());
        assertEquals(0, run.exit(), run.err());
        return run;
    }

    private Document svg(String out) throws IOException {
        return Jsoup.parse(Files.readString(folder.resolve(out).resolve("schematic.svg")), Parser.xmlParser());
    }
}
