package org.imxicons.publish.sprite;

import org.imxicons.DrawOptions;
import org.imxicons.Drawing;
import org.imxicons.Icon;
import org.imxicons.svg.Box;
import org.imxicons.svg.Strokes;
import org.imxicons.svg.SvgDocument;

/**
 * The smallest picture of an icon that has the insertion point at its centre, on the corner of a pixel.
 *
 * @param view the part of the icon's canvas that it shows
 * @param width in pixels at 1x, as is the height
 */
record Tile(String id, Drawing drawing, Box view, int width, int height) {
    /** In pixels; it keeps smoothed edges inside the picture. */
    private static final double MARGIN = 0.5;

    static Tile of(Icon icon, String style, double pixelsPerUnit) {
        Drawing drawing = icon.draw(DrawOptions.DEFAULT.withStyle(style).withoutMark());
        Box drawn = drawing.document().bounds(Strokes.INCLUDED);
        Icon.Point centre = icon.insertionPoint();
        // An icon that draws nothing has no place of its own to reach to.
        Box reach = drawn.width() + drawn.height() == 0 ? new Box(centre.x(), centre.y(), 0, 0) : drawn;
        int width = pixels(Math.max(centre.x() - reach.x(), reach.right() - centre.x()), pixelsPerUnit);
        int height = pixels(Math.max(centre.y() - reach.y(), reach.bottom() - centre.y()), pixelsPerUnit);
        double across = width / pixelsPerUnit;
        double down = height / pixelsPerUnit;
        Box view = new Box(centre.x() - across / 2, centre.y() - down / 2, across, down);
        return new Tile(icon.id(), drawing, view, width, height);
    }

    SvgDocument document() {
        return drawing.document().withViewBox(view);
    }

    private static int pixels(double unitsEachWay, double pixelsPerUnit) {
        return (int) (2 * Math.ceil(unitsEachWay * pixelsPerUnit + MARGIN));
    }
}
