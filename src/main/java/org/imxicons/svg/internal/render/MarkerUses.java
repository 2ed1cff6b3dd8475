package org.imxicons.svg.internal.render;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.imxicons.svg.internal.css.ColorValues;
import org.imxicons.svg.internal.css.Css;
import org.imxicons.svg.internal.css.StyleProperties;
import org.imxicons.svg.internal.css.StyleScope;
import org.imxicons.svg.internal.dom.Dom;
import org.imxicons.svg.internal.dom.ExportWarnings;
import org.imxicons.svg.internal.dom.Lengths;
import org.imxicons.svg.internal.dom.NumberText;
import org.imxicons.svg.internal.dom.References;
import org.imxicons.svg.internal.dom.TransformList;
import org.imxicons.svg.internal.geometry.PathVertex;
import org.imxicons.svg.internal.geometry.TransformOrigins;
import org.imxicons.svg.internal.geometry.ViewBoxes;
import org.jsoup.nodes.Element;

/**
 * Turns each marker on a shape into a {@code <use>}. JSVG lets no marker be inherited, misplaces its clip and any layer
 * within it, and points it wrongly at uneven corners and at curves' ends.
 */
final class MarkerUses {
    private static final Set<String> MARKED = Set.of("path", "polyline", "polygon");

    private final References references;
    private final ExportWarnings warnings;
    /** The point of each marker that lands on the path, within the marker's own viewport. */
    private final IdentityHashMap<Element, Point2D> anchors = new IdentityHashMap<>();

    MarkerUses(References references, ExportWarnings warnings) {
        this.warnings = warnings;
        this.references = references;
    }

    /** Gives a marker the attributes of the {@code <svg>} that it is to become. */
    void define(StyleScope scope) {
        Element marker = scope.element();
        double width = scope.x("markerWidth", 3);
        double height = scope.y("markerHeight", 3);
        if (width > 0 && height > 0) {
            Rectangle2D room = new Rectangle2D.Double(0, 0, width, height);
            Rectangle2D view = ViewBoxes.viewBox(marker, width, height);
            Point2D anchor =
                    new Point2D.Double(offset(scope, "refX", view.getWidth()), offset(scope, "refY", view.getHeight()));
            anchors.put(
                    marker,
                    ViewBoxes.fit(view, room, Dom.get(marker, "preserveAspectRatio"))
                            .transform(anchor, null));
            Dom.set(marker, "width", NumberText.factor(width));
            Dom.set(marker, "height", NumberText.factor(height));
        }
    }

    private static double offset(StyleScope scope, String attribute, double whole) {
        return TransformOrigins.offset(scope, Dom.get(scope.element(), attribute), whole);
    }

    /** Makes a shape with markers a group of itself and those. Gives the parts that are still to be painted. */
    List<StyleScope> place(StyleScope scope) {
        Element shape = scope.element();
        List<Element> uses = MARKED.contains(shape.tagName()) && scope.visible() ? uses(scope) : List.of();
        if (uses.isEmpty()) {
            return List.of(scope);
        }
        List<String> order = Stream.concat(
                        Css.split(scope.inherited("paint-order"), " ").stream(), Stream.of("fill", "stroke", "markers"))
                .filter(step -> !step.equals("normal"))
                .distinct()
                .toList();
        Element painted = Compositing.intoGroup(shape);
        shape.insertChildren(order.get(0).equals("markers") ? 0 : 1, uses);
        if (!order.get(1).equals("markers")) {
            return List.of(scope.enter(painted));
        }
        Element above = painted.clone();
        shape.appendChild(above);
        Dom.set(painted, order.get(2), "none");
        Dom.set(above, order.get(0), "none");
        return List.of(scope.enter(painted), scope.enter(above));
    }

    private List<Element> uses(StyleScope scope) {
        List<Element> uses = new ArrayList<>();
        for (String position : StyleProperties.MARKERS) {
            Element marker = references.named(scope.inherited(position));
            Point2D anchor = anchors.get(marker);
            List<PathVertex> all = anchor == null ? List.of() : PathVertex.of(scope);
            if (marker != null && anchor != null && all.size() > 1) {
                checkContext(marker, scope);
                List<PathVertex> chosen = switch (position) {
                    case "marker-start" -> all.subList(0, 1);
                    case "marker-mid" -> all.subList(1, all.size() - 1);
                    default -> all.subList(all.size() - 1, all.size());
                };
                double scale = Dom.get(marker, "markerUnits").equals("userSpaceOnUse")
                        ? 1
                        : scope.length(scope.inherited("stroke-width"), scope.diagonal(), 1);
                for (PathVertex vertex : scale > 0 ? chosen : List.<PathVertex>of()) {
                    AffineTransform place = AffineTransform.getTranslateInstance(
                            vertex.point().getX(), vertex.point().getY());
                    place.concatenate(TransformList.rotation(degrees(Dom.get(marker, "orient"), position, vertex)));
                    place.scale(scale, scale);
                    place.translate(-anchor.getX(), -anchor.getY());
                    uses.add(Dom.transformed(
                            Dom.element("use", "href", "#" + Dom.get(marker, "id")), TransformList.format(place)));
                }
            }
        }
        return uses;
    }

    private void checkContext(Element marker, StyleScope shape) {
        for (String paint : List.of("fill", "stroke")) {
            String context = "context-" + paint;
            if (shape.inherited(paint).startsWith("url(")
                    && Dom.all(marker).stream()
                            .anyMatch(part -> Dom.get(part, "fill").equals(context)
                                    || Dom.get(part, "stroke").equals(context))) {
                warnings.add(shape.element(), "has markers whose " + context + " is fitted to themselves");
            }
        }
    }

    private static double degrees(String orient, String position, PathVertex vertex) {
        if (!orient.startsWith("auto")) {
            return Lengths.orElse(ColorValues.degrees(orient), 0);
        }
        return vertex.degrees() + (orient.equals("auto-start-reverse") && position.equals("marker-start") ? 180 : 0);
    }
}
