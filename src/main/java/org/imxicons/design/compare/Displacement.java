package org.imxicons.design.compare;

import java.util.Comparator;
import java.util.List;
import org.imxicons.imx.Point;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/**
 * How far something moved, seen from above: the furthest that a corner of its old or its new shape is from the other.
 *
 * @param from where on the old shape that is
 * @param to where on the new shape
 */
public record Displacement(Point from, Point to) {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();
    /** What subtracting two coordinates can be off by. */
    private static final double ROUNDING_METRES = 1e-7;

    /** Both have at least one outline, which is a point, a line or a ring. */
    public static Displacement between(List<List<Point>> before, List<List<Point>> after) {
        if (before.equals(after)) {
            return new Displacement(before.get(0).get(0), before.get(0).get(0));
        }
        Displacement forth = furthest(before, after);
        Displacement back = furthest(after, before);
        return forth.metres() >= back.metres() ? forth : new Displacement(back.to, back.from);
    }

    /** Whether a difference is no more than a tolerance. */
    public static boolean isWithin(double difference, double tolerance) {
        return Math.abs(difference) <= tolerance + ROUNDING_METRES;
    }

    public double metres() {
        return Math.hypot(to.x() - from.x(), to.y() - from.y());
    }

    private static Displacement furthest(List<List<Point>> corners, List<List<Point>> other) {
        IndexedFacetDistance index = new IndexedFacetDistance(GEOMETRY.buildGeometry(
                other.stream().map(Displacement::geometry).toList()));
        return corners.stream()
                .flatMap(List::stream)
                .map(corner -> {
                    Coordinate nearest = index.nearestPoints(geometry(List.of(corner)))[0];
                    return new Displacement(corner, new Point(nearest.x, nearest.y));
                })
                .max(Comparator.comparingDouble(Displacement::metres))
                .orElseThrow();
    }

    private static Geometry geometry(List<Point> points) {
        Coordinate[] coordinates = points.stream()
                .map(point -> new Coordinate(point.x(), point.y()))
                .toArray(Coordinate[]::new);
        return coordinates.length == 1 ? GEOMETRY.createPoint(coordinates[0]) : GEOMETRY.createLineString(coordinates);
    }
}
