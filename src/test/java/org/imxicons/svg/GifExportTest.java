package org.imxicons.svg;

import static org.imxicons.svg.Pictures.colorAt;
import static org.imxicons.svg.Pictures.svg;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import org.imxicons.error.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

    @Test
    void pngFilesBecomeFramesPixelForPixel(@TempDir Path place) throws IOException {
        Path png = Files.write(
                place.resolve("a.png"),
                Export.png(svg("<circle r='200' fill='blue'/><rect width='50' height='100' fill='red'/>"), 4));
        BufferedImage frame = Pictures.decode(Export.gif(List.of(png, png), Duration.ofSeconds(1)));
        assertEquals("#ff0000 #0000ff", colorAt(frame, 1, 0) + " " + colorAt(frame, 2, 3));
        Path text = Files.writeString(place.resolve("b.png"), "no picture");
        assertEquals(
                text + ": a bitmap must be PNG, JPEG or GIF",
                assertThrows(BadInputException.class, () -> Export.gif(List.of(text), Duration.ofSeconds(1)))
                        .getMessage());
    }
}
