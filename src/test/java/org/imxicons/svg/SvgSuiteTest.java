package org.imxicons.svg;

import static org.imxicons.svg.Pictures.svg;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.imxicons.error.BadInputException;
import org.imxicons.svg.internal.render.Bitmaps;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The resvg test suite, drawn by the toolkit and by {@code rsvg-convert} and held against its reference pictures. */
@Tag("shared")
@Tag("system")
class SvgSuiteTest {
    private static final Path SUITE = Path.of("../shared/svg-suite");
    private static final int WIDTH = 500;
    private static final int MOST_LEVELS_OFF = 40;
    private static final double MOST_PIXELS_OFF = 0.005;

    private record Verdict(Path file, boolean ours, boolean librsvg) {}

    @Test
    void passesMoreOfItThanLibrsvg() throws IOException {
        List<Verdict> verdicts;
        try (Stream<Path> files = Files.walk(SUITE)) {
            verdicts = files.filter(file -> file.toString().endsWith(".svg")).sorted().toList().parallelStream()
                    .map(SvgSuiteTest::judge)
                    .toList();
        }
        long ours = verdicts.stream().filter(Verdict::ours).count();
        long librsvg = verdicts.stream().filter(Verdict::librsvg).count();
        String result = "Of " + verdicts.size() + " files the toolkit passes " + ours + ", and rsvg-convert " + librsvg;
        System.out.println(result);
        assertTrue(librsvg > verdicts.size() / 2, "rsvg-convert or the measure is broken. " + result);
        assertTrue(
                ours > librsvg,
                result + ". We fail "
                        + verdicts.stream()
                                .filter(verdict -> !verdict.ours())
                                .map(Verdict::file)
                                .toList());
    }

    @Test
    void theMeasureNoticesASmallFault() {
        int[] blank = halvedOnWhite(Export.png(svg(""), WIDTH));
        assertTrue(passes(Export.png(svg("<rect width='6' height='6'/>"), WIDTH), blank));
        assertFalse(passes(Export.png(svg("<rect width='8' height='8' fill='#ccc'/>"), WIDTH), blank));
    }

    private static Verdict judge(Path file) {
        try {
            int[] reference =
                    halvedOnWhite(Files.readAllBytes(Path.of(file.toString().replaceFirst("svg$", "png"))));
            Process librsvg = new ProcessBuilder(
                            "rsvg-convert", "--accept-language=en", "--width=" + WIDTH, file.toString())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return new Verdict(
                    file,
                    passes(ours(file), reference),
                    passes(librsvg.getInputStream().readAllBytes(), reference));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Empty where the file is refused. */
    private static byte[] ours(Path file) {
        try {
            SvgDocument document = SvgDocument.read(file);
            return Export.png(
                    document, WIDTH, (int) Math.round(WIDTH * document.height() / document.width()), warning -> {});
        } catch (BadInputException refused) {
            return new byte[0];
        }
    }

    private static boolean passes(byte[] png, int[] reference) {
        int[] drawn = png.length == 0 ? new int[0] : halvedOnWhite(png);
        if (drawn.length != reference.length) {
            return false;
        }
        long off = IntStream.range(0, drawn.length)
                .filter(i -> Math.abs(drawn[i] - reference[i]) > 4 * MOST_LEVELS_OFF)
                .map(i -> i / 3)
                .distinct()
                .count();
        return off < MOST_PIXELS_OFF * drawn.length / 3;
    }

    /** Three channels for each block of two by two pixels, each the sum of its four. */
    private static int[] halvedOnWhite(byte[] png) {
        // Some references are grey, which ImageIO's own conversion would brighten.
        BufferedImage image = Bitmaps.decode(png);
        int width = image.getWidth() / 2;
        int[] pixels = (int[]) image.getRaster().getDataElements(0, 0, 2 * width, image.getHeight() / 2 * 2, null);
        int[] sums = new int[pixels.length / 4 * 3];
        for (int i = 0; i < pixels.length; i++) {
            int block = i / (4 * width) * width + i % (2 * width) / 2;
            for (int channel = 0; channel < 3; channel++) {
                sums[3 * block + channel] +=
                        255 - (255 - ((pixels[i] >> (8 * channel)) & 255)) * (pixels[i] >>> 24) / 255;
            }
        }
        return sums;
    }
}
