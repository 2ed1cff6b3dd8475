package org.imxicons.publish.plan;

import static org.imxicons.publish.Maps.SIGNAL;
import static org.imxicons.publish.Maps.TRACK;
import static org.imxicons.testing.Sketch.point;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.imxicons.cli.Run;
import org.imxicons.publish.Garden;
import org.imxicons.publish.MapPicture;
import org.imxicons.publish.Maps;
import org.imxicons.svg.Box;
import org.imxicons.svg.Export;
import org.imxicons.svg.SvgDocument;
import org.imxicons.testing.Sketch;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanTest {
    /** 400 by 100 metres. */
    private static final String BOX = "154900,462950,155300,463050";

    @TempDir
    Path folder;

    @Test
    void symbolsAreDefinedOnceAndPlacedToScale() throws IOException {
        Document plan = plan(station(), "--bbox", BOX, "--scale", "1:1000");
        assertEquals("420mm", plan.select("svg").attr("width"));
        assertEquals(3, plan.select("defs .open-imx-icon").size());
        assertEquals(
                List.of("translate(115 60)", "translate(210 40) rotate(270)", "translate(110 63)"),
                plan.select("#objects use").eachAttr("transform"));
        assertEquals(List.of("M110 60L310 60"), plan.select("#tracks path").eachAttr("d"));
        assertEquals(
                List.of("Scale 1:1000", "0", "100 m"),
                plan.select("#scale-bar text").eachText());
        assertEquals(3, plan.select("#legend use").size());
        assertEquals(List.of("B", "A"), plan.select("#names text").eachText());
    }

    @Test
    void theBoxLeavesOutWhatLiesBeyondIt() throws IOException {
        Document plan = plan(station(), "--bbox", "155050,463005,155150,463050");
        assertEquals(1, plan.select("#objects use").size());
        assertEquals(1, plan.select("#legend use").size());
        assertEquals(0, plan.select("#tracks path").size());
    }

    @Test
    void aBoxInDegreesGetsAWarning() throws IOException {
        Run run = Run.of("map", station(), "--out", folder.resolve("out"), "--bbox", "5.3,52.1,5.4,52.2");
        assertTrue(run.err().contains("warning: no object lies within --bbox 5.3,52.1,5.4,52.2"), run.err());
    }

    @Test
    void minorObjectsAreDrawnSmallWhereTheScaleHasNoRoom() throws IOException {
        List<String> placed = plan(station(), "--bbox", BOX, "--scale", 5000)
                .select("#objects use")
                .eachAttr("transform");
        assertEquals(
                List.of("scale(0.2)", "scale(0.55)", "scale(0.55)"),
                placed.stream()
                        .map(transform -> transform.replaceFirst(".* ", ""))
                        .toList());
    }

    @Test
    void theScaleFitsTheSheetWhateverAStrayPointDoes() throws IOException {
        Path design = Sketch.design(
                folder.resolve("a.xml"),
                Sketch.line("Track", "t", "150000,463000 154000,463000"),
                point(SIGNAL, "s", "0,0"));
        assertEquals(
                "Scale 1:5000",
                plan(design).select("#scale-bar text").eachText().get(0));
    }

    @Test
    void itShowsTheNewSituationUnlessAskedOtherwise() throws IOException {
        Path project = Maps.project(folder);
        assertEquals(
                List.of("</script><!--<img src=x…", "=1+1"),
                plan(project).select("#names text").eachText());
        assertEquals(
                List.of("before"),
                plan(project, "--situation", "initial").select("#names text").eachText());
    }

    @Test
    void thePdfIsAsLargeAsThePlan() throws IOException {
        plan(station(), "--bbox", BOX, "--scale", 1000, "--pdf");
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("out/plan.pdf").toFile())) {
            assertEquals(420, pdf.getPage(0).getMediaBox().getWidth() / 72 * 25.4, 0.01);
        }
    }

    @Test
    void linesAndAreasAreDrawnByTheirRules() throws IOException {
        Garden.assertDrawn(garden(), false);
        Document plan = read(folder);
        assertEquals(
                List.of("1", "1.1", "Beech"), plan.select("#line-labels text").eachText());
        assertEquals(
                List.of("BoxHedgeLine", "PondArea", "TapeLine"),
                plan.select("#legend text").eachText());
    }

    @Test
    void whatIsOffByDefaultIsDrawnWhenAskedFor() throws IOException {
        Garden.assertDrawn(garden("--show", "trailline"), true);
        Run typo = Run.of("map", station(), "--out", folder.resolve("out"), "--show", "secton");
        assertEquals(1, typo.exit());
        assertTrue(
                typo.err().matches("(?s).*no lines or areas 'secton' to show; off by default are .*section.*"),
                typo.err());
    }

    @Test
    void anAreaThatSurroundsTheBoxStillFillsIt() throws IOException {
        Garden.map(folder, "--bbox", "155072,462998,155076,463002", "--scale", 50);
        assertEquals(1, read(folder).select("#other-lines [fill=#0000ff]").size());
    }

    @Test
    void aDarkStyleGetsDarkPaper() throws IOException {
        assertEquals(
                "#14181e",
                plan(station(), "--style", "svg_dark").select("svg > path").attr("fill"));
    }

    /** The drawing of 300 by 140 mm lies within a margin of 10. */
    private MapPicture garden(Object... options) {
        Stream<Object> all =
                Stream.concat(Stream.of("--bbox", "154950,462930,155250,463070", "--scale", 1000), Stream.of(options));
        SvgDocument plan = SvgDocument.read(Garden.map(folder, all.toArray()).resolve("plan.svg"));
        return new MapPicture(Export.image(plan.withViewBox(new Box(0, 0, 320, 160)), 1210, 605));
    }

    private Path station() throws IOException {
        return Sketch.design(
                folder.resolve("a.xml"),
                TRACK,
                point(SIGNAL + " name='A'", "a", "155000,462997"),
                point(SIGNAL + " name='B'", "b", "155100,463020@0"),
                point("InsulatedJoint", "j", "155005,463000"));
    }

    private Document plan(Path design, Object... options) throws IOException {
        return read(Maps.of(design, folder.resolve("out"), options));
    }

    private static Document read(Path out) throws IOException {
        return Jsoup.parse(Files.readString(out.resolve("plan.svg")), Parser.xmlParser());
    }
}
