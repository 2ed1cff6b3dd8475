package org.imxicons;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import org.imxicons.error.BadInputException;
import org.imxicons.svg.Box;
import org.junit.jupiter.api.Test;

class DrawingTest {
    private static final Icon SIGNAL = IconLibrary.bundled().byName("5.0.0", "SignalHigh");

    @Test
    void knowsItsBoundsAndInsertionPoint() {
        Box box = SIGNAL.bounds();
        assertArrayEquals(
                new double[] {24.8125, 23.3125, 37.6875, 26.6875},
                new double[] {box.x(), box.y(), box.right(), box.bottom()},
                0.01);
        assertEquals(new Icon.Point(25, 25), SIGNAL.insertionPoint());
    }

    @Test
    void defaultOptionsGiveThePlainSvg() {
        Drawing drawing = SIGNAL.draw(DrawOptions.DEFAULT);
        assertEquals(SIGNAL.svg(), drawing.svg());
        assertEquals(new Icon.Point(125, 125), drawing.insertionPoint());
        assertTrue(drawing.svg().contains("insertion-point"));
        assertFalse(SIGNAL.draw(DrawOptions.DEFAULT.withoutMark()).svg().contains("insertion-point"));
    }

    @Test
    void cropsSizesAndTurns() throws IOException {
        Drawing upright = SIGNAL.draw(
                DrawOptions.DEFAULT.cropped().withSize(200).withRotation(-90).withoutMark());
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(upright.png()));
        assertEquals(
                List.of(55, 200, 55, 200),
                List.of(upright.width(), upright.height(), image.getWidth(), image.getHeight()));
        assertEquals(27.5, upright.insertionPoint().x(), 0.1);
        assertEquals(195.6, upright.insertionPoint().y(), 0.1);
        assertEquals(0xFFFFD21F, image.getRGB(27, 27), "the yellow head is on top");
        assertEquals(0, image.getRGB(3, 100), "beside the post it is transparent");
    }

    @Test
    void aQgisStyleHasItsDefaultColourInPng() {
        assertArrayEquals(
                SIGNAL.png(), SIGNAL.draw(DrawOptions.DEFAULT.withStyle("qgis")).png());
    }

    @Test
    void lampsCarryAClass() {
        assertTrue(SIGNAL.svg().contains("<circle class=\"lamp\""));
    }

    @Test
    void refusesSizesAndAnglesThatMakeNoPicture() {
        assertEquals(
                "the size must be from 1 to 4096 pixels, not 4097",
                assertThrows(BadInputException.class, () -> DrawOptions.DEFAULT.withSize(4097))
                        .getMessage());
        assertThrows(BadInputException.class, () -> DrawOptions.DEFAULT.withSize(0));
        assertThrows(BadInputException.class, () -> DrawOptions.DEFAULT.withRotation(Double.NaN));
    }
}
