package org.imxicons.publish;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.imxicons.IconLibrary;
import org.imxicons.design.Design;
import org.imxicons.design.DesignObject;
import org.imxicons.publish.annotation.Annotation;
import org.imxicons.publish.annotation.Annotations;
import org.imxicons.publish.annotation.Category;
import org.imxicons.publish.annotation.Look;
import org.imxicons.publish.annotation.Mark;
import org.imxicons.publish.scene.Scene;
import org.imxicons.testing.Sketch;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Annotations that come from no comparison: several on one object, one on no object, and nothing faded. */
class OtherAnnotationsTest {
    private static final Category GRAVE =
            new Category("grave", "Grave", new Look("change-removed", Mark.SQUARE, 32, List.of(), false));
    private static final Category SLIGHT =
            new Category("slight", "Slight", new Look("change-added", Mark.DIAMOND, -32, List.of(), false));

    @TempDir
    static Path folder;

    private record Remark(Category category, String message, Optional<DesignObject> object, List<Detail> details)
            implements Annotation {
        @Override
        public Map<String, Object> fields() {
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("weight", category.key());
            fields.put("message", message);
            fields.put("related", List.of("x", "y"));
            fields.put("line", 7);
            return fields;
        }
    }

    private record Remarks(String noun, List<Category> categories, List<Annotation> all, List<Column> columns)
            implements Annotations {}

    @BeforeAll
    static void write() throws IOException {
        Path file = Sketch.design(
                folder.resolve("a.xml"), Maps.TRACK, Sketch.point(Maps.SIGNAL + " name='12'", "s", "155100,463010@90"));
        Design design = Design.open(file, IconLibrary.bundled());
        Function<String, Optional<DesignObject>> object = puic -> design.defaultSituation().objects().stream()
                .filter(each -> each.puic().equals(puic))
                .findFirst();
        List<Annotation> all = List.of(
                new Remark(GRAVE, "too far", object.apply("s"), List.of(new Annotation.Detail("offset", null, "60"))),
                new Remark(SLIGHT, "odd name", object.apply("s"), List.of()),
                new Remark(SLIGHT, "too short", object.apply("t"), List.of()),
                new Remark(GRAVE, "no date", Optional.empty(), List.of()));
        List<Annotations.Column> columns = Stream.of("weight", "message", "related")
                .map(field -> new Annotations.Column(field, 10))
                .toList();
        MapOptions.Choices choices = MapOptions.DEFAULT.inRdNew().choices;
        Scene scene = new SceneBuilder(design, choices)
                .build(Optional.of(new Remarks("remark", List.of(GRAVE, SLIGHT), all, columns)));
        MapWriter.write(MapFormats.Subject.DESIGN, scene, folder, choices, List.of(), List.of());
    }

    @Test
    void thePlanMarksObjectsThatKeepTheirOwnSymbolAndStrength() throws IOException {
        Document plan = xml("plan.svg");
        assertEquals(1, plan.select("#grave-marks > use").size());
        assertEquals(2, plan.select("#slight-marks > use").size());
        assertEquals(1, plan.select("#objects > use").size());
        assertEquals(List.of(), plan.select("#grave-objects > *, #slight-tracks > *, g[opacity]"));
        assertEquals(
                List.of("Grave (2)", "Slight (2)"),
                plan.select("#remark-legend text").eachText());
    }

    @Test
    void qgisHasAGroupForEachCategoryAboveTheSituation() throws IOException {
        Document project = xml("project.qgs");
        List<String> groups = project.select("layer-tree-group[name]").eachAttr("name");
        assertEquals(List.of("Grave (2)", "Slight (2)"), groups.subList(0, 2));
        assertEquals(
                List.of("Grave: marks", "Slight: marks", "Signal", "Track lines"),
                project.select("layer-tree-layer").eachAttr("name"));
        assertEquals(
                List.of("odd name [155100,463010]", "too short [155100,463000]"),
                features("qgis/slight-marks.geojson"));
    }

    @Test
    void geoJsonAndJsonLinesHaveTheFieldsOfTheSource() throws IOException {
        assertEquals(
                List.of(
                        "too far [155100,463010]",
                        "odd name [155100,463010]",
                        "too short [[155000,463000],[155200,463000]]",
                        "no date "),
                features("remarks.geojson"));
        assertEquals(
                "{'weight':'grave','message':'too far','related':['x','y'],'line':7}".replace('\'', '"'),
                Files.readAllLines(folder.resolve("remarks.jsonl")).get(0));
    }

    @Test
    void theWorkbookCountsByCategoryAndHasARowForEach() throws IOException {
        assertEquals(
                List.of(
                        "Kind of object grave slight Sheet",
                        "All 2 2",
                        "No object 1 0 No object",
                        "Signal 1 1 Signal",
                        "Track 0 1 Track"),
                rows(1));
        List<String> signals = rows(3);
        assertTrue(signals.get(0).startsWith("weight message related offset @signalPosition"), signals.get(0));
        assertTrue(signals.get(1).startsWith("grave too far x | y 60 High"), signals.get(1));
        assertTrue(signals.get(2).startsWith("slight odd name x | y High"), signals.get(2));
    }

    private static Document xml(String file) throws IOException {
        return Jsoup.parse(Files.readString(folder.resolve(file)), Parser.xmlParser());
    }

    private static List<String> features(String file) {
        return Maps.features(folder.resolve(file)).stream()
                .map(each -> each.at("/properties/message").asString() + " " + each.at("/geometry/coordinates"))
                .toList();
    }

    private static List<String> rows(int sheet) throws IOException {
        try (ZipFile zip = new ZipFile(folder.resolve("remarks.xlsx").toFile())) {
            InputStream xml = zip.getInputStream(zip.getEntry("xl/worksheets/sheet" + sheet + ".xml"));
            return Jsoup.parse(xml, "UTF-8", "", Parser.xmlParser()).select("row").stream()
                    .map(row -> String.join(" ", row.select("c").eachText()))
                    .filter(row -> !row.isEmpty())
                    .toList();
        }
    }
}
