package org.imxicons.svg.internal.geometry;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Set;
import org.imxicons.svg.internal.css.StyleScope;
import org.imxicons.svg.internal.dom.Dom;
import org.imxicons.svg.internal.dom.PathParser;
import org.jspecify.annotations.Nullable;

/** The geometry of single elements. These classes of java.awt are plain arithmetic, and load no native code. */
public final class ShapeGeometry {
    public static final Set<String> NAMES = Set.of("path", "rect", "circle", "ellipse", "line", "polyline", "polygon");

    private ShapeGeometry() {}

    /** The element's outline; nothing where it is no shape or has no size. */
    public static @Nullable Shape outline(StyleScope scope) {
        return switch (scope.element().tagName()) {
            case "path" -> PathParser.parse(Dom.get(scope.element(), "d"));
            case "polyline" -> PathParser.parse("M" + Dom.get(scope.element(), "points"));
            case "polygon" -> PathParser.parse("M" + Dom.get(scope.element(), "points") + "Z");
            case "line" -> new Line2D.Double(scope.x("x1"), scope.y("y1"), scope.x("x2"), scope.y("y2"));
            case "circle" -> {
                double radius = scope.length(Dom.get(scope.element(), "r"), scope.diagonal(), 0);
                yield ellipse(scope, radius, radius);
            }
            case "ellipse" -> ellipse(scope, radius(scope, true), radius(scope, false));
            case "rect", "image", "foreignObject" -> rectangle(scope);
            default -> null;
        };
    }

    /** Roughly the length of the element's outline: curves count by their control points. */
    public static double length(StyleScope scope) {
        Shape outline = outline(scope);
        if (outline == null) {
            return 0;
        }
        double length = 0;
        double[] points = new double[6];
        double[] last = new double[2];
        for (PathIterator path = outline.getPathIterator(null); !path.isDone(); path.next()) {
            int kind = path.currentSegment(points);
            for (int i = 0; i < PathParser.coordinates(kind); i += 2) {
                length +=
                        kind == PathIterator.SEG_MOVETO ? 0 : Math.hypot(points[i] - last[0], points[i + 1] - last[1]);
                System.arraycopy(points, i, last, 0, 2);
            }
        }
        return length;
    }

    /** The area that the stroke paints, dashes aside; nothing where there is no stroke. */
    public static @Nullable Shape stroked(StyleScope scope, Shape outline) {
        String paint = scope.inherited("stroke");
        float width = (float) scope.length(scope.inherited("stroke-width"), scope.diagonal(), 1);
        if (paint.isEmpty() || paint.equals("none") || !(width > 0) || Dom.is(scope.element(), "image")) {
            return null;
        }
        int cap = switch (scope.inherited("stroke-linecap")) {
            case "round" -> BasicStroke.CAP_ROUND;
            case "square" -> BasicStroke.CAP_SQUARE;
            default -> BasicStroke.CAP_BUTT;
        };
        int join = switch (scope.inherited("stroke-linejoin")) {
            case "round" -> BasicStroke.JOIN_ROUND;
            case "bevel" -> BasicStroke.JOIN_BEVEL;
            default -> BasicStroke.JOIN_MITER;
        };
        float miterLimit = (float) Math.max(1, scope.length(scope.inherited("stroke-miterlimit"), 1, 4));
        return new BasicStroke(width, cap, join, miterLimit).createStrokedShape(outline);
    }

    private static @Nullable Shape ellipse(StyleScope scope, double radiusX, double radiusY) {
        return radiusX > 0 && radiusY > 0
                ? new Ellipse2D.Double(scope.x("cx") - radiusX, scope.y("cy") - radiusY, 2 * radiusX, 2 * radiusY)
                : null;
    }

    private static @Nullable Shape rectangle(StyleScope scope) {
        double width = scope.x("width");
        double height = scope.y("height");
        if (width <= 0 || height <= 0) {
            return null;
        }
        double radiusX = radius(scope, true);
        double radiusY = radius(scope, false);
        return radiusX > 0 && radiusY > 0
                ? new RoundRectangle2D.Double(scope.x("x"), scope.y("y"), width, height, 2 * radiusX, 2 * radiusY)
                : new Rectangle2D.Double(scope.x("x"), scope.y("y"), width, height);
    }

    /** A radius that is absent or negative is the same as the other. */
    private static double radius(StyleScope scope, boolean horizontal) {
        double x = scope.x("rx", -1);
        double y = scope.y("ry", -1);
        return (horizontal && x >= 0) || y < 0 ? x : y;
    }
}
