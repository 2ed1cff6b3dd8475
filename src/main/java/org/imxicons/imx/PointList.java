package org.imxicons.imx;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** An unmodifiable list of points over one array, because a large design has millions. */
final class PointList extends AbstractList<Point> implements RandomAccess {
    private final double[] coordinates;

    private PointList(double[] coordinates) {
        this.coordinates = coordinates;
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

        Point first() {
            return new Point(coordinates[0], coordinates[1]);
        }

        List<Point> build() {
            return new PointList(Arrays.copyOf(coordinates, length));
        }

        void clear() {
            length = 0;
        }
    }
}
