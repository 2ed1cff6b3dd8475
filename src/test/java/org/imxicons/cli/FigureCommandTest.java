package org.imxicons.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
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
