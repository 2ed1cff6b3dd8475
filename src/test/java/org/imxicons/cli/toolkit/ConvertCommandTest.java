package org.imxicons.cli.toolkit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.imxicons.svg.Pictures.colorAt;
import static org.imxicons.svg.Pictures.svg;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.imxicons.cli.Run;
import org.imxicons.svg.Pictures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvertCommandTest {
    private static final String LAMP = "examples/svg/lamp.svg";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"a.svg,<svg", "a.svgz,\u008b", "a.PNG,PNG", "a.pdf,%PDF", "a.gif,GIF8"})
    void theExtensionPicksTheFormat(String name, String start) throws IOException {
        assertEquals(0, Run.of("convert", LAMP, "-o", folder.resolve(name)).exit());
        assertTrue(Files.readString(folder.resolve(name), ISO_8859_1)
                .substring(0, 4)
                .contains(start));
    }

    @Test
    void sizesAndFillsTheBackground() throws IOException {
        Path png = folder.resolve("a.png");
        Run.of("convert", LAMP, "-o", png, "--width", 300);
        assertEquals("300x300 none", describe(png));
        Run.of("convert", LAMP, "-o", png, "--width", 30, "--height", 20, "--background", "white");
        assertEquals("30x20 #ffffff", describe(png));
    }

    @Test
    void severalInputsMakeAGifAndNothingElse() throws IOException {
        Path gif = folder.resolve("a.gif");
        assertEquals(
                0,
                Run.of("convert", LAMP, "examples/svg/train.svg", "-o", gif, "--height", 48)
                        .exit());
        assertEquals("48x48 none", describe(gif));
        assertEquals(
                2, Run.of("convert", LAMP, LAMP, "-o", folder.resolve("a.png")).exit());
        assertEquals(2, Run.of("convert", LAMP, "-o", folder.resolve("a.jpg")).exit());
    }

    @Test
    void aFailureLeavesAnEarlierOutputAsItWas() throws IOException {
        Path png = Files.writeString(folder.resolve("a.png"), "earlier");
        Run run = Run.of("convert", LAMP, "-o", png, "--width", 50_000);
        assertEquals(1, run.exit());
        assertTrue(run.err().contains("lamp.svg: a picture of 50000 x 50000 pixels exceeds the limit"), run.err());
        assertEquals("earlier", Files.readString(png));
    }

    private static String describe(Path file) throws IOException {
        BufferedImage image = Pictures.decode(Files.readAllBytes(file));
        return image.getWidth() + "x" + image.getHeight() + " " + Pictures.colorAt(image, 0, 0);
    }

    @Test
    void warnsOfWhatIsNotDrawnAndTakesAPngAsAFrame(@TempDir Path place) throws IOException {
        Path svg = Files.writeString(place.resolve("a.svg"), "<svg viewBox='0 0 9 9'>\n<image href='b.png'/></svg>");
        for (String name : List.of("a.png", "a.pdf")) {
            Run run = Run.of("convert", svg, "-o", place.resolve(name), "--background", "red");
            assertEquals(0, run.exit());
            assertEquals(
                    "imx-icons: warning: " + svg
                            + ":2: <image> is not drawn: it links to 'b.png', which is not fetched",
                    run.err().strip());
        }
        assertEquals(
                0,
                Run.of("convert", place.resolve("a.png"), place.resolve("a.png"), "-o", place.resolve("a.gif"))
                        .exit());
        assertEquals("#ff0000", colorAt(Pictures.decode(Files.readAllBytes(place.resolve("a.gif"))), 4, 4));
    }
}
