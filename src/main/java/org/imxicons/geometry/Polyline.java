package org.imxicons.geometry;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.imxicons.imx.Point;
import org.locationtech.jts.geom.Envelope;

/** A line through two or more points, of which no two neighbours are the same. */
public final class Polyline {
    /**
     * Where a point lies beside a line.
     *
     * @param azimuth of the line at its nearest place
     * @param distance in metres
     * @param onLeft seen along the line
     */
    record Foot(double azimuth, double distance, boolean onLeft) {}

    /** x, y, x, y and so on: a large design has millions. */
    private final double[] coordinates;

    private Polyline(double[] coordinates) {
        this.coordinates = coordinates;
    }

    /** The line through the points; empty where it would have no length. */
    public static Optional<Polyline> through(List<Point> points) {
        double[] coordinates = new double[2 * points.size()];
        int size = 0;
        for (Point point : points) {
            if (size == 0 || point.x() != coordinates[size - 2] || point.y() != coordinates[size - 1]) {
                coordinates[size++] = point.x();
                coordinates[size++] = point.y();
            }
        }
        return size < 4 ? Optional.empty() : Optional.of(new Polyline(Arrays.copyOf(coordinates, size)));
    }

    /** One line from pieces in any order and direction: from the start, always on to the nearest end that is left. */
    static Optional<Polyline> chain(Point start, List<Polyline> pieces) {
        List<Polyline> left = new ArrayList<>(pieces);
        List<Point> points = new ArrayList<>();
        while (!left.isEmpty()) {
            Point end = points.isEmpty() ? start : points.get(points.size() - 1);
            Polyline next = Collections.min(left, (a, b) -> Double.compare(a.gapTo(end), b.gapTo(end)));
            left.remove(next);
            List<Point> piece = next.leaving(end).points();
            // Across a joint that is a millimetre off, a step would point anywhere.
            points.addAll(points.isEmpty() ? piece : piece.subList(1, piece.size()));
        }
        return through(points);
    }

    /** Its points, in order. */
    public List<Point> points() {
        return new AbstractList<>() {
            @Override
            public Point get(int index) {
                return point(index);
            }

            @Override
            public int size() {
                return segments() + 1;
            }
        };
    }

    /** The box round it. */
    public Envelope envelope() {
        return envelope(0, segments());
    }

    Envelope envelope(int firstSegment, int endSegment) {
        Envelope box = new Envelope();
        for (int i = firstSegment; i <= endSegment; i++) {
            box.expandToInclude(coordinates[2 * i], coordinates[2 * i + 1]);
        }
        return box;
    }

    int segments() {
        return coordinates.length / 2 - 1;
    }

    Point start() {
        return point(0);
    }

    Point end() {
        return point(segments());
    }

    /** How far its nearer end is from a point. */
    double gapTo(Point point) {
        return Math.min(Compass.distance(start(), point), Compass.distance(end(), point));
    }

    /** The same line, starting at the end that is nearer to a point. */
    Polyline leaving(Point point) {
        return Compass.distance(start(), point) <= Compass.distance(end(), point) ? this : reversed();
    }

    Polyline reversed() {
        List<Point> points = new ArrayList<>(points());
        Collections.reverse(points);
        return through(points).orElseThrow();
    }

    /** The way it sets off: towards its first point that is at least this far from the start. */
    double departure(double metres) {
        int next = 1;
        while (next < segments() && Compass.distance(start(), point(next)) < metres) {
            next++;
        }
        return Compass.azimuth(start(), point(next));
    }

    Foot footOf(Point point) {
        return footOf(point, 0, segments());
    }

    Foot footOf(Point point, int firstSegment, int endSegment) {
        int nearest = firstSegment;
        double least = Double.POSITIVE_INFINITY;
        boolean onLeft = false;
        for (int i = firstSegment; i < endSegment; i++) {
            double dx = coordinates[2 * i + 2] - coordinates[2 * i];
            double dy = coordinates[2 * i + 3] - coordinates[2 * i + 1];
            double x = point.x() - coordinates[2 * i];
            double y = point.y() - coordinates[2 * i + 1];
            double along = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy)));
            double squared = (x - along * dx) * (x - along * dx) + (y - along * dy) * (y - along * dy);
            if (squared < least) {
                least = squared;
                nearest = i;
                onLeft = dx * y > dy * x;
            }
        }
        return new Foot(Compass.azimuth(point(nearest), point(nearest + 1)), Math.sqrt(least), onLeft);
    }

    private Point point(int index) {
        return new Point(coordinates[2 * index], coordinates[2 * index + 1]);
    }
}
