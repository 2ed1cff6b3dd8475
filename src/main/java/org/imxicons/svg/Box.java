package org.imxicons.svg;

import java.awt.geom.Rectangle2D;
import org.imxicons.error.BadInputException;

/**
 * An upright rectangle: a bounding box, a view box or a place to draw in.
 *
 * @param x the left side
 * @param y the top side
 * @param width the width, 0 or more
 * @param height the height, 0 or more
 */
public record Box(double x, double y, double width, double height) {
    /**
     * Makes a box.
     *
     * @param x the left side
     * @param y the top side
     * @param width the width, 0 or more
     * @param height the height, 0 or more
     * @throws BadInputException if a number is not finite, or a side is negative
     */
    public Box {
        if (!Double.isFinite(x + y + width + height) || width < 0 || height < 0) {
            throw new BadInputException("not a box: x " + x + ", y " + y + ", width " + width + ", height " + height);
        }
    }

    /** {@return the box's largest x} */
    public double right() {
        return x + width;
    }

    /** {@return the box's largest y} */
    public double bottom() {
        return y + height;
    }

    /**
     * Adds a margin on every side.
     *
     * @param margin what is added on each side; a negative one shrinks the box
     * @return the larger box
     * @throws BadInputException if a side would become negative
     */
    public Box padded(double margin) {
        return new Box(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
    }

    /**
     * Joins this box and another.
     *
     * @param other the other box
     * @return the smallest box round both
     */
    public Box union(Box other) {
        double left = Math.min(x, other.x);
        double top = Math.min(y, other.y);
        return new Box(left, top, Math.max(right(), other.right()) - left, Math.max(bottom(), other.bottom()) - top);
    }

    /** {@return the four numbers, as a {@code viewBox} attribute has them} */
    @Override
    public String toString() {
        return Svg.number(x) + " " + Svg.number(y) + " " + Svg.number(width) + " " + Svg.number(height);
    }

    static Box of(Rectangle2D box) {
        return new Box(box.getX(), box.getY(), box.getWidth(), box.getHeight());
    }

    Rectangle2D rectangle() {
        return new Rectangle2D.Double(x, y, width, height);
    }
}
