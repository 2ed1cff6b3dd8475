package org.imxicons.svg;

import org.imxicons.error.BadInputException;
import org.imxicons.svg.internal.dom.NumberText;
import org.jspecify.annotations.Nullable;

/** The course of a path: lines and curves. It is immutable, and its {@link #toString()} is SVG's path data. */
public final class Outline {
    private final String data;

    private Outline(String data) {
        this.data = data;
    }

    /**
     * Makes an outline from path data, such as {@code M0 0h4a2 2 0 0 1 0 4z}.
     *
     * @param pathData SVG's path data
     * @return the outline
     */
    public static Outline of(String pathData) {
        return new Outline(pathData);
    }

    /**
     * Makes straight lines through points.
     *
     * @param coordinates x, y, x, y and so on
     * @return the outline
     * @throws BadInputException if there is no point, or an x lacks its y
     */
    public static Outline polyline(double... coordinates) {
        return through(coordinates).build();
    }

    /**
     * Makes straight lines through points and back to the first.
     *
     * @param coordinates x, y, x, y and so on
     * @return the outline
     * @throws BadInputException if there is no point, or an x lacks its y
     */
    public static Outline polygon(double... coordinates) {
        return through(coordinates).close().build();
    }

    /**
     * Makes the edge of a box.
     *
     * @param box the box
     * @return the outline
     */
    public static Outline rectangle(Box box) {
        return polygon(box.x(), box.y(), box.right(), box.y(), box.right(), box.bottom(), box.x(), box.bottom());
    }

    /**
     * Makes a circle about a point.
     *
     * @param x the point's x
     * @param y the point's y
     * @param radius the radius
     * @return the outline
     */
    public static Outline circle(double x, double y, double radius) {
        return from(x - radius, y)
                .add('A', radius, radius, 0, 0, 1, x + radius, y)
                .add('A', radius, radius, 0, 0, 1, x - radius, y)
                .close()
                .build();
    }

    /**
     * Starts an outline at a point.
     *
     * @param x the point's x
     * @param y the point's y
     * @return a builder to go on with
     */
    public static Builder from(double x, double y) {
        return new Builder().moveTo(x, y);
    }

    /** {@return the outline as SVG's path data} */
    @Override
    public String toString() {
        return data;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Outline outline && data.equals(outline.data);
    }

    @Override
    public int hashCode() {
        return data.hashCode();
    }

    private static Builder through(double... coordinates) {
        if (coordinates.length < 2 || coordinates.length % 2 != 0) {
            throw new BadInputException(
                    "points need an x and a y each, but there are " + coordinates.length + " numbers");
        }
        Builder builder = from(coordinates[0], coordinates[1]);
        for (int i = 2; i < coordinates.length; i += 2) {
            builder.lineTo(coordinates[i], coordinates[i + 1]);
        }
        return builder;
    }

    /** An outline in the making. */
    public static final class Builder {
        private final StringBuilder data = new StringBuilder();

        private Builder() {}

        /**
         * Starts another part of the outline at a point.
         *
         * @param x the point's x
         * @param y the point's y
         * @return this builder
         */
        public Builder moveTo(double x, double y) {
            return add('M', x, y);
        }

        /**
         * Draws a straight line to a point.
         *
         * @param x the point's x
         * @param y the point's y
         * @return this builder
         */
        public Builder lineTo(double x, double y) {
            return add('L', x, y);
        }

        /**
         * Draws a curve with one control point to a point.
         *
         * @param controlX the control point's x
         * @param controlY the control point's y
         * @param x the point's x
         * @param y the point's y
         * @return this builder
         */
        public Builder quadTo(double controlX, double controlY, double x, double y) {
            return add('Q', controlX, controlY, x, y);
        }

        /**
         * Draws a curve with two control points to a point.
         *
         * @param firstX the first control point's x
         * @param firstY the first control point's y
         * @param secondX the second control point's x
         * @param secondY the second control point's y
         * @param x the point's x
         * @param y the point's y
         * @return this builder
         */
        public Builder curveTo(double firstX, double firstY, double secondX, double secondY, double x, double y) {
            return add('C', firstX, firstY, secondX, secondY, x, y);
        }

        /**
         * Draws back to where this part of the outline started.
         *
         * @return this builder
         */
        public Builder close() {
            return add('Z');
        }

        /** {@return the outline as far as it has been drawn} */
        public Outline build() {
            return new Outline(data.toString());
        }

        private Builder add(char command, double... values) {
            data.append(command);
            for (int i = 0; i < values.length; i++) {
                NumberText.append(data.append(i > 0 ? " " : ""), values[i], 4);
            }
            return this;
        }
    }
}
