package org.imxicons.publish.annotation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.imxicons.design.DesignObject;
import org.imxicons.imx.Point;
import org.imxicons.imx.Polygon;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/** Tells in which of a project's areas an object lies. The areas lie within each other, so the smallest one counts. */
final class ProjectAreas {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private record Area(String tag, PreparedGeometry shape) {}

    private final List<Area> smallestFirst;

    ProjectAreas(List<DesignObject> areas) {
        smallestFirst = areas.stream()
                .flatMap(area -> area.polygons().stream()
                        .map(polygon -> new Area(area.path(), PreparedGeometryFactory.prepare(shape(polygon)))))
                .sorted(Comparator.comparingDouble(
                        area -> area.shape.getGeometry().getArea()))
                .toList();
    }

    /** The tag of the area that any part of an object lies in. An object without a place is where its parent is. */
    Optional<String> around(DesignObject object) {
        if (smallestFirst.isEmpty()) {
            return Optional.empty();
        }
        List<Geometry> parts = Stream.of(
                        object.point().stream().map(point -> GEOMETRY.createPoint(coordinate(point))),
                        object.lines().stream()
                                .filter(line -> line.size() > 1)
                                .map(line -> GEOMETRY.createLineString(coordinates(line))),
                        object.polygons().stream().map(ProjectAreas::shape))
                .<Geometry>flatMap(shapes -> shapes)
                .toList();
        if (parts.isEmpty()) {
            return object.parent().flatMap(this::around);
        }
        return smallestFirst.stream()
                .filter(area -> parts.stream().anyMatch(area.shape::intersects))
                .map(Area::tag)
                .findFirst();
    }

    private static Geometry shape(Polygon polygon) {
        return GEOMETRY.createPolygon(
                ring(polygon.outer()),
                polygon.holes().stream().map(ProjectAreas::ring).toArray(LinearRing[]::new));
    }

    /** A file need not repeat the first corner at the end, and repeating it once more does no harm. */
    private static LinearRing ring(List<Point> points) {
        return GEOMETRY.createLinearRing(coordinates(
                Stream.concat(points.stream(), Stream.of(points.get(0))).toList()));
    }

    private static Coordinate[] coordinates(List<Point> points) {
        return points.stream().map(ProjectAreas::coordinate).toArray(Coordinate[]::new);
    }

    private static Coordinate coordinate(Point point) {
        return new Coordinate(point.x(), point.y());
    }
}
