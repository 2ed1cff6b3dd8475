package org.imxicons.svg;

import org.imxicons.error.BadInputException;
import org.jspecify.annotations.Nullable;

/** The course of a path: lines and curves. It is immutable, and its {@link #toString()} is SVG's path data. */
public final class Outline {
    private final String data;

    private Outline(String data) {
        this.data = data;
    }

    /** The outline that SVG path data describes, such as {@code M0 0h4a2 2 0 0 1 0 4z}. */
    public static Outline of(String pathData) {
        return new Outline(pathData);
    }

    /** Straight lines through points, given as x, y, x, y and so on. */
    public static Outline polyline(double... coordinates) {
        return through(coordinates).build();
    }

    /** Straight lines through points and back to the first. */
    public static Outline polygon(double... coordinates) {
        return through(coordinates).close().build();
    }

    /** The edge of a box. */
    public static Outline rectangle(Box box) {
        return polygon(box.x(), box.y(), box.right(), box.y(), box.right(), box.bottom(), box.x(), box.bottom());
    }

    /** A circle about a point. */
    public static Outline circle(double x, double y, double radius) {
        return from(x - radius, y)
                .add('A', radius, radius, 0, 0, 1, x + radius, y)
                .add('A', radius, radius, 0, 0, 1, x - radius, y)
                .close()
                .build();
    }

    /** Starts an outline at a point. */
    public static Builder from(double x, double y) {
        return new Builder().moveTo(x, y);
    }

    /** The path data. */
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

        /** Starts another part at a point. */
        public Builder moveTo(double x, double y) {
            return add('M', x, y);
        }

        /** Draws a straight line. */
        public Builder lineTo(double x, double y) {
            return add('L', x, y);
        }

        /** Draws a curve with one control point. */
        public Builder quadTo(double controlX, double controlY, double x, double y) {
            return add('Q', controlX, controlY, x, y);
        }

        /** Draws a curve with two control points. */
        public Builder curveTo(double firstX, double firstY, double secondX, double secondY, double x, double y) {
            return add('C', firstX, firstY, secondX, secondY, x, y);
        }

        /** Draws back to where this part started. */
        public Builder close() {
            return add('Z');
        }

        /** The outline so far. */
        public Outline build() {
            return new Outline(data.toString());
        }

        private Builder add(char command, double... values) {
            data.append(command);
            for (int i = 0; i < values.length; i++) {
                Svg.append(data.append(i > 0 ? " " : ""), values[i], 4);
            }
            return this;
        }
    }
}
