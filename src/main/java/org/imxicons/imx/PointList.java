package org.imxicons.imx;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.StringJoiner;
import org.imxicons.definition.settings.NetworkSettings.Bounds;

/** An unmodifiable list of points over one array, because a large design has millions. */
final class PointList extends AbstractList<Point> implements RandomAccess {
    private final double[] coordinates;

    /** The {@code gml:coordinates} that they were read from, or an empty string. */
    private final String text;

    private PointList(double[] coordinates, String text) {
        this.coordinates = coordinates;
        this.text = text;
    }

    /** One for each point; NaN where the file gives none. */
    double[] heights() {
        double[] heights = Coordinates.heights(text);
        if (heights.length != size()) {
            heights = new double[size()];
            Arrays.fill(heights, Double.NaN);
        }
        return heights;
    }

    int countWithin(Bounds bounds) {
        int count = 0;
        for (int i = 0; i < coordinates.length; i += 2) {
            count += bounds.contain(coordinates[i], coordinates[i + 1]) ? 1 : 0;
        }
        return count;
    }

    /** The points that lie within the bounds, with their heights. */
    PointList within(Bounds bounds) {
        Builder kept = new Builder();
        StringJoiner keptText = new StringJoiner(" ");
        double[] heights = heights();
        for (int i = 0; i < heights.length; i++) {
            Point point = get(i);
            if (bounds.contain(point.x(), point.y())) {
                kept.add(point.x(), point.y());
                keptText.add(point.x() + "," + point.y() + "," + heights[i]);
            }
        }
        return kept.build(keptText.toString());
    }

    @Override
    public Point get(int index) {
        Objects.checkIndex(index, size());
        return new Point(coordinates[2 * index], coordinates[2 * index + 1]);
    }

    @Override
    public int size() {
        return coordinates.length / 2;
    }

    /** The points of the shape that is being read. */
    static final class Builder {
        boolean hasUnreadableHeight;

        private double[] coordinates = new double[64];
        private int length;

        void add(double x, double y) {
            if (length == coordinates.length) {
                coordinates = Arrays.copyOf(coordinates, 2 * length);
            }
            coordinates[length++] = x;
            coordinates[length++] = y;
        }

        int size() {
            return length / 2;
        }

        /** Adds the first point again, unless it is the last already. */
        void closeRing() {
            if (length > 0
                    && (coordinates[0] != coordinates[length - 2] || coordinates[1] != coordinates[length - 1])) {
                add(coordinates[0], coordinates[1]);
            }
        }

        /** Takes off the points from this one on, and gives them as x, y, x, y and so on. */
        double[] removeFrom(int index) {
            double[] removed = Arrays.copyOfRange(coordinates, 2 * index, length);
            length = 2 * index;
            return removed;
        }

        double distanceFromLast(double x, double y) {
            return Math.hypot(x - coordinates[length - 2], y - coordinates[length - 1]);
        }

        Point first() {
            return new Point(coordinates[0], coordinates[1]);
        }

        PointList build(String text) {
            return new PointList(Arrays.copyOf(coordinates, length), text);
        }

        void clear() {
            length = 0;
            hasUnreadableHeight = false;
        }
    }
}
