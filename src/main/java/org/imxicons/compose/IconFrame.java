package org.imxicons.compose;

/**
 * How a picture is framed: the part of the canvas that shows, at how many pixels a unit.
 *
 * @param rotation degrees clockwise about the insertion point
 * @param mark whether the insertion point is marked
 */
public record IconFrame(double x, double y, double width, double height, double scale, double rotation, boolean mark) {
    public static final double CANVAS = 50;
    public static final double ORIGIN = CANVAS / 2;
    public static final double PIXELS_PER_UNIT = 5;
    public static final IconFrame STANDARD = new IconFrame(0, 0, CANVAS, CANVAS, PIXELS_PER_UNIT, 0, true);
}
