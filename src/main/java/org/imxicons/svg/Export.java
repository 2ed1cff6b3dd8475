package org.imxicons.svg;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;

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
        boolean direct = image.getType() == BufferedImage.TYPE_INT_ARGB && image.getRaster().getParent() == null;
        int[] pixels = direct
                ? ((DataBufferInt) image.getRaster().getDataBuffer()).getData()
                : image.getRGB(0, 0, width, height, null, 0, width);
        return Png.encode(pixels, width, height);
    }

    /** An ARGB image of exactly this size, with the document as large as fits and centred. */
    public static BufferedImage image(SvgDocument document, int width, int height) {
        return document.naming(() -> Renderer.image(document, width, height));
    }

    private static int heightAt(SvgDocument document, int width) {
        return pixels(width * document.height() / document.width());
    }

    private static int pixels(double length) {
        return (int) Math.max(1, Math.rint(length + 1e-9));
    }
}
