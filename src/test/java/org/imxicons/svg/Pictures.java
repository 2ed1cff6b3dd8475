package org.imxicons.svg;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import javax.imageio.ImageIO;

/** Small documents, and the colours that they show. */
public final class Pictures {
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

    public static BufferedImage decode(byte[] file) {
        try {
            return ImageIO.read(new ByteArrayInputStream(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
