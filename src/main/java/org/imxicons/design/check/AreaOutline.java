package org.imxicons.design.check;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.imxicons.definition.settings.NameList;
import org.imxicons.design.model.LocatedObject;
import org.imxicons.design.model.SituationModel;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.Point;
import org.imxicons.imx.Polygon;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** One of a project's areas, such as its work area, indexed so that many objects can be measured against it. */
final class AreaOutline {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private record Part(PreparedGeometry inside, IndexedFacetDistance edge) {}

    private final List<Part> parts = new ArrayList<>();

    AreaOutline(SituationModel situation, NameList tags) {
        for (ImxObject area : situation.projectAreas) {
            for (Polygon polygon : tags.hasTagOf(area.path()) ? area.polygons() : List.<Polygon>of()) {
                Geometry shape = shapeOf(polygon);
                parts.add(new Part(PreparedGeometryFactory.prepare(shape), new IndexedFacetDistance(shape)));
            }
        }
    }

    /**
     * How far the nearest part of an object is from the area; 0 if any part is in it. An object without a place is
     * where its parent is. The result is empty if neither has one, or if the design has no such area.
     */
    OptionalDouble metresTo(ImxObject object, SituationModel situation) {
        List<Geometry> shapes = parts.isEmpty() ? List.of() : shapesOf(situation.locate(object));
        if (shapes.isEmpty()) {
            return object.parent().map(parent -> metresTo(parent, situation)).orElse(OptionalDouble.empty());
        }
        return shapes.stream()
                .flatMapToDouble(shape -> parts.stream()
                        .mapToDouble(part -> part.inside.intersects(shape) ? 0 : part.edge.distance(shape)))
                .min();
    }

    private static List<Geometry> shapesOf(LocatedObject object) {
        List<Geometry> shapes = new ArrayList<>();
        object.imx().polygons().forEach(polygon -> shapes.add(shapeOf(polygon)));
        object.lines()
                .forEach(line ->
                        shapes.add(FACTORY.createLineString(corners(line).toCoordinateArray())));
        Point point = object.imx().point().orElse(null);
        LocatedObject.Position position = object.position();
        if (point == null && position != null) {
            point = position.connection().line().pointAt(position.measure());
        }
        if (point != null) {
            shapes.add(FACTORY.createPoint(new Coordinate(point.x(), point.y())));
        }
        return shapes;
    }

    private static Geometry shapeOf(Polygon polygon) {
        return FACTORY.createPolygon(
                ring(polygon.outer()),
                polygon.holes().stream().map(AreaOutline::ring).toArray(LinearRing[]::new));
    }

    private static LinearRing ring(List<Point> points) {
        CoordinateList corners = corners(points);
        corners.closeRing();
        return FACTORY.createLinearRing(corners.toCoordinateArray());
    }

    private static CoordinateList corners(List<Point> points) {
        CoordinateList corners = new CoordinateList();
        points.forEach(point -> corners.add(new Coordinate(point.x(), point.y()), true));
        return corners;
    }
}
