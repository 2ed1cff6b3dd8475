package org.imxicons.publish.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.imxicons.cli.Run;
import org.imxicons.publish.ChangedYard;
import org.imxicons.publish.MapPicture;
import org.imxicons.publish.Maps;
import org.imxicons.publish.annotation.Mark;
import org.imxicons.testing.Overlay;
import org.imxicons.testing.Sketch;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonPlanTest {
    @TempDir
    Path folder;

    @Test
    void theLooksComeFromTheDefinitionsAndEachChangeHasAMarkAtAnyScale() throws IOException {
        Overlay own = new Overlay(folder.resolve("own"))
                .with("styles.yaml", "colors: {fresh: '#123456'}\n")
                .with(
                        "compare.yaml",
                        "compare:\n  looks: {unchangedOpacity: 0.5, added: {mark: diamond, color: fresh}}\n");
        String plan = Files.readString(ChangedYard.compare(folder, "--scale", "50000", "--definitions", own.folder())
                .resolve("plan.svg"));
        Document svg = Jsoup.parse(plan, Parser.xmlParser());
        assertEquals(
                List.of(1, 2, 1),
                Stream.of("added", "removed", "changed")
                        .map(kind -> svg.select("#" + kind + "-marks > use").size())
                        .toList());
        assertEquals("0.5", svg.select("#unchanged").attr("opacity"));
        assertEquals(
                Mark.DIAMOND.pathData(),
                svg.select("path[fill=#123456][transform^=scale]").attr("d"));
        assertEquals(
                "Added (2) Removed (2) Changed (1) Tie to the old place Unchanged (2)",
                String.join(" ", svg.select("#change-legend text").eachText()));
    }

    @Test
    void bookkeepingKeepsItsObjectFaintWithAQuietMarkAndIsCounted() throws IOException {
        Overlay own =
                new Overlay(folder.resolve("own")).with("compare.yaml", "compare:\n  looks: {quiet: {opacity: 0.3}}\n");
        String signal = Sketch.point(Maps.SIGNAL, "s", "155020,462997@90")
                .replace("</Signal>", "<Metadata source='%s'/></Signal>");
        Path project = Sketch.project(
                folder.resolve("project.xml"),
                signal.formatted("survey"),
                signal.formatted("drawing") + Sketch.point(Maps.SIGNAL, "new", "155060,462997@90"));
        Path out = folder.resolve("out");
        assertEquals(
                0,
                Run.of("compare", project, "--out", out, "--definitions", own.folder())
                        .exit());
        Document svg = Jsoup.parse(Files.readString(out.resolve("plan.svg")), Parser.xmlParser());
        assertEquals(1, svg.select("[opacity=0.3] #changed-quiet-marks use").size());
        assertEquals(0, svg.select("#changed-marks use, #changed-objects use").size());
        assertEquals(1, svg.select("#unchanged use").size());
        assertTrue(svg.select("#change-legend").text().endsWith("Design (1) Bookkeeping (1) Format (0)"));
        String qgis = Files.readString(out.resolve("project.qgs"));
        Stream.of("Added: design marks (1)", "Changed: bookkeeping marks (1)", "Unchanged (0), Bookkeeping (1)")
                .forEach(title -> assertTrue(qgis.contains(title), title));
    }

    @Test
    void aColourThatIsNotDeclaredIsRefusedAtItsPlace() {
        Overlay own =
                new Overlay(folder.resolve("own")).with("compare.yaml", "compare:\n  looks: {added: {color: lime}}\n");
        Run run = Run.of(
                "compare",
                "examples/station-project.xml",
                "--out",
                folder.resolve("out"),
                "--definitions",
                own.folder());
        assertEquals(1, run.exit());
        assertTrue(run.err().contains("compare.yaml:2: no styles.yaml names a colour 'lime'"), run.err());
    }

    @Test
    @Tag("system")
    void changesStandOutAndTheRestIsFaint() throws Exception {
        Path plan = ChangedYard.compare(folder, "--bbox", "154950,462940,155250,463060", "--scale", "1000")
                .resolve("plan.svg");
        Process rsvg = new ProcessBuilder("rsvg-convert", plan.toString()).start();
        int width = (int) (320 * 96 / 25.4);
        int height = (int) (140 * 96 / 25.4);
        ChangedYard.assertDrawn(
                new MapPicture(ImageIO.read(rsvg.getInputStream()).getSubimage(0, 0, width, height)));
    }
}
