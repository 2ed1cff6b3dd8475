package org.imxicons.svg;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import javax.imageio.ImageIO;

/** Small documents, and the colours that they show. */
public final class Pictures {
    static final Path SAMPLER = Path.of("src/test/resources/org/imxicons/svg/sampler.svg");

    private Pictures() {}

    /** A document of 100 by 100 round the content, which may use single quotes. */
    public static SvgDocument svg(String content) {
        return SvgDocument.parse("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 100 100'>" + content + "</svg>");
    }

    /** The colour of a pixel at the document's own size. */
    public static String colorAt(SvgDocument document, int x, int y) {
        return colorAt(decode(Export.png(document)), x, y);
    }

    /** {@code none}, {@code #rrggbb}, or {@code #rrggbbaa} where it is see-through. */
    public static String colorAt(BufferedImage image, int x, int y) {
        int argb = image.getRGB(x, y);
        int alpha = argb >>> 24;
        String color = String.format(Locale.ROOT, "#%06x", argb & 0xffffff);
        return alpha == 0 ? "none" : alpha == 255 ? color : color + String.format(Locale.ROOT, "%02x", alpha);
    }

    /**
     * How far two pictures of one size differ, from 0 to 1: the largest difference of a pixel's premultiplied channels,
     * summed, as a share of the ink in either. Empty areas do not count, so a small icon cannot pass by being absent.
     */
    public static double difference(BufferedImage first, BufferedImage second) {
        double different = 0;
        double ink = 0;
        for (int y = 0; y < first.getHeight(); y++) {
            for (int x = 0; x < first.getWidth(); x++) {
                int a = first.getRGB(x, y);
                int b = second.getRGB(x, y);
                double largest = Math.abs((a >>> 24) - (b >>> 24));
                for (int shift = 0; shift < 24; shift += 8) {
                    int gap = ((a >> shift) & 255) * (a >>> 24) - ((b >> shift) & 255) * (b >>> 24);
                    largest = Math.max(largest, Math.abs(gap) / 255.0);
                }
                // One level is rounding, which in a faint tint would be a large share of the ink.
                different += Math.round(largest) > 1 ? largest : 0;
                ink += Math.max(a >>> 24, b >>> 24);
            }
        }
        return different / ink;
    }

    public static BufferedImage decode(byte[] file) {
        try {
            return ImageIO.read(new ByteArrayInputStream(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
