package org.imxicons.svg.internal.render;

import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Objects;
import org.imxicons.error.BadInputException;
import org.imxicons.svg.internal.css.Css;
import org.imxicons.svg.internal.css.StyleProperties;
import org.imxicons.svg.internal.css.StyleScope;
import org.imxicons.svg.internal.dom.Dom;
import org.imxicons.svg.internal.dom.NumberText;
import org.imxicons.svg.internal.dom.PathParser;
import org.imxicons.svg.internal.dom.References;
import org.imxicons.svg.internal.dom.SvgLimits;
import org.imxicons.svg.internal.geometry.ShapeGeometry;
import org.jsoup.nodes.Element;

/** Readies a shape's dashes and markers for JSVG. */
final class StrokeCorrections {
    /** How far along its curve a control point is moved off an end, as a share. */
    private static final double NUDGE = 1e-3;

    private StrokeCorrections() {}

    static void correctShape(StyleScope scope) {
        Element shape = scope.element();
        if (Dom.is(shape, "line")) {
            // Java draws a lone line as a parallelogram, which goes wrong under a skew.
            Dom.set(shape, "d", PathParser.data(Objects.requireNonNull(ShapeGeometry.outline(scope)), 8));
            Dom.set(shape, "fill", "none");
            Dom.rename(shape, "path");
        }
        boolean marked = false;
        for (String position : StyleProperties.MARKERS) {
            String marker = shape.tagName().startsWith("p") ? inheritedMarker(scope, position) : "";
            Dom.remove(shape, position);
            if (marker.startsWith("url(")) {
                Dom.set(shape, position, marker);
                marked = true;
            }
        }
        String data = Dom.get(shape, "d");
        // Reading an arc splits it, which would give it markers along the way.
        if (marked && Dom.is(shape, "path") && !(Dom.has(shape, "marker-mid") && data.matches("(?is).*a.*"))) {
            Dom.set(shape, "d", PathParser.data(withTangents(PathParser.parse(data)), 8));
        }
    }

    /** Refuses too many dashes, and brings their offset within one period: Java takes no other. */
    static void correctDashes(StyleScope scope, References references) {
        double period = Css.split(scope.inherited("stroke-dasharray"), " ,").stream()
                .mapToDouble(length -> scope.length(length, scope.diagonal(), 0))
                .sum();
        if (period <= 0) {
            return;
        }
        Element used = Dom.is(scope.element(), "use") ? references.linked(scope.element()) : null;
        for (StyleScope part : used == null
                ? List.of(scope)
                : Dom.all(used).stream().map(scope::enter).toList()) {
            if (ShapeGeometry.length(part) / period > SvgLimits.DASHES) {
                throw new BadInputException("a path has more than the limit of " + SvgLimits.DASHES + " dashes");
            }
        }
        double offset = scope.length(scope.inherited("stroke-dashoffset"), scope.diagonal(), 0);
        if (offset != 0 && !Dom.is(scope.element(), "g")) {
            // An odd number of lengths repeats after two rounds.
            Dom.set(
                    scope.element(),
                    "stroke-dashoffset",
                    NumberText.factor(offset - 2 * period * Math.floor(offset / (2 * period))));
        }
    }

    /** Without a view box, JSVG does not scale a marker by the stroke's width. */
    static void giveViewBox(StyleScope marker) {
        Element element = marker.element();
        if (!Dom.has(element, "viewBox")) {
            double width = marker.length(
                    Dom.get(element, "markerWidth"), marker.viewport().getWidth(), 3);
            double height = marker.length(
                    Dom.get(element, "markerHeight"), marker.viewport().getHeight(), 3);
            Dom.set(element, "viewBox", "0 0 " + NumberText.of(width) + " " + NumberText.of(height));
        }
    }

    /** JSVG lets no marker be inherited. What a definition holds takes none from outside it, or it could hold itself. */
    private static String inheritedMarker(StyleScope scope, String position) {
        for (StyleScope up = scope;
                up != null && !up.element().tagName().matches("marker|pattern|mask");
                up = up.parent()) {
            if (Dom.has(up.element(), position)) {
                return Dom.get(up.element(), position);
            }
        }
        return "";
    }

    /** JSVG points a marker east where a control point lies on a curve's end, as editors often leave it. */
    private static Path2D withTangents(Path2D path) {
        Path2D.Double result = new Path2D.Double();
        double[] p = new double[6];
        for (PathIterator segments = path.getPathIterator(null); !segments.isDone(); segments.next()) {
            switch (segments.currentSegment(p)) {
                case PathIterator.SEG_MOVETO -> result.moveTo(p[0], p[1]);
                case PathIterator.SEG_LINETO -> result.lineTo(p[0], p[1]);
                case PathIterator.SEG_QUADTO -> result.quadTo(p[0], p[1], p[2], p[3]);
                case PathIterator.SEG_CUBICTO -> {
                    Point2D start = result.getCurrentPoint();
                    Point2D first = new Point2D.Double(p[0], p[1]);
                    Point2D second = new Point2D.Double(p[2], p[3]);
                    Point2D end = new Point2D.Double(p[4], p[5]);
                    Point2D out = offEnd(start, first, second, end);
                    Point2D in = offEnd(end, second, first, start);
                    result.curveTo(out.getX(), out.getY(), in.getX(), in.getY(), p[4], p[5]);
                }
                default -> result.closePath();
            }
        }
        return result;
    }

    private static Point2D offEnd(Point2D end, Point2D control, Point2D next, Point2D farEnd) {
        Point2D towards = next.equals(end) ? farEnd : next;
        return control.equals(end)
                ? new Point2D.Double(
                        end.getX() + NUDGE * (towards.getX() - end.getX()),
                        end.getY() + NUDGE * (towards.getY() - end.getY()))
                : control;
    }
}
