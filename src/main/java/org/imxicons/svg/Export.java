package org.imxicons.svg;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.time.Duration;
import java.util.List;
import org.imxicons.error.BadInputException;

/**
 * Documents as PNG, PDF and GIF, made in this process with no display and no system fonts needed. What a document links
 * to outside itself is never fetched, and is not drawn.
 */
public final class Export {
    private Export() {}

    /** A PNG with transparency, at the document's own size. */
    public static byte[] png(SvgDocument document) {
        return png(document, pixels(document.width()), pixels(document.height()));
    }

    /** A PNG with transparency, of the given width and the document's proportions. */
    public static byte[] png(SvgDocument document, int width) {
        return png(document, width, heightAt(document, width));
    }

    /** A PNG with transparency, of exactly this size, with the document as large as fits and centred. */
    public static byte[] png(SvgDocument document, int width, int height) {
        return png(image(document, width, height));
    }

    /** A PNG of an image, such as a sheet put together from {@link #image} results. */
    public static byte[] png(BufferedImage image) {
        int width = image.getWidth();
        int height = image.getHeight();
        boolean direct = image.getType() == BufferedImage.TYPE_INT_ARGB
                && image.getRaster().getParent() == null;
        int[] pixels = direct
                ? ((DataBufferInt) image.getRaster().getDataBuffer()).getData()
                : image.getRGB(0, 0, width, height, null, 0, width);
        return Png.encode(pixels, width, height);
    }

    /** An ARGB image of exactly this size, with the document as large as fits and centred. */
    public static BufferedImage image(SvgDocument document, int width, int height) {
        return document.naming(() -> Renderer.image(document, width, height));
    }

    /**
     * A vector PDF of one page at the document's true size. What is drawn many times is stored once. Text becomes
     * outlines; filters, masks, patterns and see-through gradients become bitmaps.
     *
     * @throws IllegalStateException if the optional dependency {@code org.apache.pdfbox:pdfbox} is absent
     */
    public static byte[] pdf(SvgDocument document) {
        try {
            return document.naming(() -> Pdf.of(document));
        } catch (NoClassDefFoundError e) {
            throw new IllegalStateException("PDF export needs org.apache.pdfbox:pdfbox 3 on the class path", e);
        }
    }

    /** A GIF that loops, of the given width and the first frame's proportions. */
    public static byte[] gif(List<SvgDocument> frames, int width, Duration perFrame) {
        return gif(frames, width, frames.isEmpty() ? 1 : heightAt(frames.get(0), width), perFrame);
    }

    /**
     * A GIF that loops, of exactly this size. Empty areas stay clear, and what is partly see-through is mixed with
     * white.
     *
     * @param perFrame from 20 milliseconds, the least that browsers honour, to 10 minutes
     */
    public static byte[] gif(List<SvgDocument> frames, int width, int height, Duration perFrame) {
        if (frames.isEmpty()) {
            throw new BadInputException("a GIF needs at least one frame");
        }
        if (perFrame.compareTo(Duration.ofMillis(20)) < 0 || perFrame.compareTo(Duration.ofMinutes(10)) > 0) {
            throw new BadInputException("a GIF's frame must last from 20 milliseconds to 10 minutes");
        }
        return Gif.of(frames, width, height, (int) ((perFrame.toMillis() + 5) / 10));
    }

    private static int heightAt(SvgDocument document, int width) {
        return pixels(width * document.height() / document.width());
    }

    private static int pixels(double length) {
        return (int) Math.max(1, Math.min(Integer.MAX_VALUE, Math.round(length)));
    }
}
