package org.imxicons.svg.internal.render;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import org.imxicons.svg.internal.dom.Dom;
import org.imxicons.svg.internal.dom.TransformList;
import org.jsoup.nodes.Element;

/**
 * A triangle shaded between three colours. SVG has no such paint, and stacked gradients look different in every viewer;
 * a tiny bitmap, sheared onto the triangle and clipped by it, looks the same in all.
 */
public final class ShadedTriangle {
    /** A pixel for each so many levels that a channel changes by, so that even unsmoothed steps hardly show. */
    private static final int LEVELS_PER_PIXEL = 6;
    /** Keeps the bitmap's own edge outside the triangle. */
    private static final int MARGIN = 2;

    private ShadedTriangle() {}

    /** The bitmap for a triangle that the transform makes of 0, 0 and 1, 0 and 0, 1, with those corners' colours. */
    public static Element image(AffineTransform onto, String first, String second, String third) {
        int[] colors = {JsvgRenderer.argb(first), JsvgRenderer.argb(second), JsvgRenderer.argb(third)};
        int steps = 2 + widestChange(colors) / LEVELS_PER_PIXEL;
        int side = steps + 2 * MARGIN;
        int[] pixels = new int[side * side];
        for (int row = 0; row < side; row++) {
            for (int column = 0; column < side; column++) {
                pixels[row * side + column] =
                        mix(colors, (column + 0.5 - MARGIN) / steps, (row + 0.5 - MARGIN) / steps);
            }
        }
        Element image = Bitmaps.element(
                PngEncoder.encode(pixels, side, side), new Rectangle2D.Double(-MARGIN, -MARGIN, side, side));
        return Dom.transformed(
                image,
                TransformList.format(
                        TransformList.chain(AffineTransform.getScaleInstance(1.0 / steps, 1.0 / steps), onto)));
    }

    private static int widestChange(int[] colors) {
        int widest = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            for (int i = 0; i < 3; i++) {
                widest = Math.max(widest, Math.abs(channel(colors[i], shift) - channel(colors[(i + 1) % 3], shift)));
            }
        }
        return widest;
    }

    private static int mix(int[] colors, double second, double third) {
        int mixed = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            double level = (1 - second - third) * channel(colors[0], shift)
                    + second * channel(colors[1], shift)
                    + third * channel(colors[2], shift);
            mixed |= (int) Math.max(0, Math.min(255, Math.round(level))) << shift;
        }
        return mixed;
    }

    private static int channel(int argb, int shift) {
        return (argb >>> shift) & 255;
    }
}
