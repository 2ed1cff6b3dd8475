package org.imxicons.svg.internal.geometry;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.imxicons.svg.internal.css.StyleScope;
import org.imxicons.svg.internal.dom.Dom;
import org.imxicons.svg.internal.dom.Lengths;
import org.imxicons.svg.internal.dom.PathParser;

/**
 * A corner or end of a path, where a marker can stand.
 *
 * @param arriving the direction in which the path comes in, in radians; NaN at the start of a part
 * @param leaving the direction in which it goes on; NaN at an open end
 */
public record PathVertex(Point2D point, double arriving, double leaving) {
    /** The vertices of a shape, in their order. */
    public static List<PathVertex> of(StyleScope scope) {
        Set<Point2D> arcJoints = new HashSet<>();
        Shape outline = Dom.is(scope.element(), "path")
                ? PathParser.parse(Dom.get(scope.element(), "d"), arcJoints::add)
                : ShapeGeometry.outline(scope);
        List<PathVertex> vertices = outline == null ? new ArrayList<>() : all(outline);
        vertices.removeIf(vertex -> arcJoints.contains(vertex.point));
        return vertices;
    }

    /** Halfway between the two directions, in degrees. */
    public double degrees() {
        double from = Lengths.orElse(arriving, Lengths.orElse(leaving, 0));
        return Math.toDegrees(from + Math.IEEEremainder(Lengths.orElse(leaving, from) - from, 2 * Math.PI) / 2);
    }

    private static List<PathVertex> all(Shape outline) {
        List<PathVertex> vertices = new ArrayList<>();
        int start = 0;
        double[] p = new double[6];
        for (PathIterator segments = outline.getPathIterator(null); !segments.isDone(); segments.next()) {
            int kind = segments.currentSegment(p);
            if (kind == PathIterator.SEG_MOVETO) {
                start = vertices.size();
                vertices.add(new PathVertex(new Point2D.Double(p[0], p[1]), Double.NaN, Double.NaN));
                continue;
            }
            PathVertex last = vertices.remove(vertices.size() - 1);
            List<Point2D> points = new ArrayList<>(List.of(last.point));
            for (int i = 0; i < PathParser.coordinates(kind); i += 2) {
                points.add(new Point2D.Double(p[i], p[i + 1]));
            }
            boolean closes = kind == PathIterator.SEG_CLOSE;
            if (closes && start < vertices.size()) {
                points.add(vertices.get(start).point);
            }
            vertices.add(new PathVertex(last.point, last.arriving, direction(points, last.arriving)));
            Collections.reverse(points);
            double arriving = direction(points, last.arriving - Math.PI) + Math.PI;
            vertices.add(new PathVertex(points.get(0), arriving, closes ? vertices.get(start).leaving : Double.NaN));
        }
        return vertices;
    }

    /** From the first point to the next that lies elsewhere: editors often leave a control point on a curve's end. */
    private static double direction(List<Point2D> points, double otherwise) {
        Point2D from = points.get(0);
        return points.stream()
                .filter(to -> !to.equals(from))
                .findFirst()
                .map(to -> Math.atan2(to.getY() - from.getY(), to.getX() - from.getX()))
                .orElse(otherwise);
    }
}
