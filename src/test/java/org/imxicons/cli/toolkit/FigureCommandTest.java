package org.imxicons.cli.toolkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.imxicons.cli.Run;
import org.imxicons.svg.Strokes;
import org.imxicons.svg.SvgDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FigureCommandTest {
    private static final String TRAIN = "examples/svg/train.svg";
    private static final String LAMP = "examples/svg/lamp.svg";

    @TempDir
    Path folder;

    private Path out() {
        return folder.resolve("figure.svg");
    }

    @Test
    void tilesFilesAtTheirTrueSizes() {
        assertEquals(
                0,
                Run.of("figure", TRAIN, LAMP, LAMP, "--columns", 2, "-o", out()).exit());
        assertEquals("0 0 202 202", SvgDocument.read(out()).viewBox().toString());
    }

    @Test
    void alignsPanelsOnOneLineWithinAMargin() throws IOException {
        Path low = Files.writeString(folder.resolve("low.svg"), square(10));
        Path high = Files.writeString(folder.resolve("high.svg"), square(30));
        Run.of("figure", low, high, "--align", "bottom", "--margin", 5, "-o", out());
        SvgDocument figure = SvgDocument.read(out());
        assertEquals("-5 -5 60 40", figure.viewBox().toString());
        assertEquals(
                "0 20 10 10",
                figure.root().children().get(0).bounds(Strokes.EXCLUDED).toString());
    }

    private static String square(int side) {
        return "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %s %1$s'><rect width='%1$s' height='%1$s'/></svg>"
                .formatted(side);
    }

    @Test
    void labelsAreLettersNamesOrOwnText() {
        Run.of("figure", "--labels", LAMP, LAMP, "-o", out());
        assertEquals("AB", SvgDocument.read(out()).root().text());
        Run.of("figure", LAMP, "InsulatedJoint", "--label-names", "-o", out());
        assertEquals("lampInsulatedJoint", SvgDocument.read(out()).root().text());
        Run.of("figure", LAMP, "--label", "<a> & é", "-o", out());
        assertEquals("<a> & é", SvgDocument.read(out()).root().text());
    }

    @Test
    void cropsAndTurnsPanels() {
        Run.of("figure", TRAIN, "--crop", "--rotation", 90, "-o", out());
        assertEquals("0 0 88 64", SvgDocument.read(out()).viewBox().toString());
    }

    @Test
    void aMissingPanelOrWrongUsageWritesNothing() {
        Run missing = Run.of("figure", LAMP, "absent.svg", "-o", out());
        assertEquals(1, missing.exit());
        assertEquals(
                "imx-icons: absent.svg: no such file or folder", missing.err().strip());
        assertEquals(2, Run.of("figure", LAMP, "--columns", 0, "-o", out()).exit());
        assertEquals(
                2, Run.of("figure", LAMP, LAMP, "--label", "one", "-o", out()).exit());
        assertFalse(Files.exists(out()));
    }
}
