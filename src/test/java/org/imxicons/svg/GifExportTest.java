package org.imxicons.svg;

import static org.imxicons.svg.Pictures.colorAt;
import static org.imxicons.svg.Pictures.svg;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import org.imxicons.error.BadInputException;
import org.junit.jupiter.api.Test;

class GifExportTest {
    @Test
    void eachFrameHasItsOwnColoursAndTheDelay() throws IOException {
        byte[] gif = Export.gif(
                List.of(
                        svg("<circle r='50' fill='#ffc917'/>"),
                        svg("<circle r='50' fill='blue' opacity='.6'/>"),
                        svg("")),
                40,
                Duration.ofMillis(250));
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(gif)));
        assertEquals(3, reader.getNumImages(true));
        assertEquals(
                List.of("#ffc917", "none", "#6666ff", "none"),
                List.of(
                        colorAt(reader.read(0), 5, 5),
                        colorAt(reader.read(0), 39, 39),
                        colorAt(reader.read(1), 5, 5),
                        colorAt(reader.read(2), 5, 5)));
        IIOMetadataNode first = (IIOMetadataNode) reader.getImageMetadata(0).getAsTree("javax_imageio_gif_image_1.0");
        assertEquals("25", attribute(first, "GraphicControlExtension", "delayTime"));
        assertEquals("NETSCAPE", attribute(first, "ApplicationExtension", "applicationID"));
    }

    @Test
    void noFramesAndNoTimeAreRefused() {
        assertThrows(BadInputException.class, () -> Export.gif(List.of(), 9, Duration.ofSeconds(1)));
        assertThrows(BadInputException.class, () -> Export.gif(List.of(svg("")), 9, Duration.ZERO));
    }

    private static String attribute(IIOMetadataNode root, String element, String name) {
        return ((IIOMetadataNode) root.getElementsByTagName(element).item(0)).getAttribute(name);
    }
}
