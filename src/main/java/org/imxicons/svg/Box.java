package org.imxicons.svg;

import org.imxicons.error.BadInputException;

/** An upright rectangle: a bounding box, a view box or a place to draw in. */
public record Box(double x, double y, double width, double height) {
    /** A box with finite sides, none of them negative. */
    public Box {
        if (!Double.isFinite(x + y + width + height) || width < 0 || height < 0) {
            throw new BadInputException("not a box: x " + x + ", y " + y + ", width " + width + ", height " + height);
        }
    }

    /** The largest x. */
    public double right() {
        return x + width;
    }

    /** The largest y. */
    public double bottom() {
        return y + height;
    }

    /** The box with a margin on every side; a negative one shrinks it. */
    public Box padded(double margin) {
        return new Box(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
    }

    /** The smallest box round both. */
    public Box union(Box other) {
        double left = Math.min(x, other.x);
        double top = Math.min(y, other.y);
        return new Box(left, top, Math.max(right(), other.right()) - left, Math.max(bottom(), other.bottom()) - top);
    }

    /** The four numbers as a {@code viewBox} attribute has them. */
    @Override
    public String toString() {
        return Svg.number(x) + " " + Svg.number(y) + " " + Svg.number(width) + " " + Svg.number(height);
    }
}
