package org.imxicons.svg.internal.render;

import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.imxicons.svg.internal.css.StyleScope;
import org.imxicons.svg.internal.dom.Dom;
import org.imxicons.svg.internal.dom.NumberText;
import org.imxicons.svg.internal.dom.References;
import org.imxicons.svg.internal.geometry.ShapeGeometry;
import org.jsoup.nodes.Element;

/** Makes JSVG draw an element on a layer of its own, which it does only for a filter. */
final class Compositing {
    private static final Rectangle2D EVERYWHERE = new Rectangle2D.Double(-1e6, -1e6, 2e6, 2e6);

    private final References references;
    private final AddedDefinitions definitions;
    private final DrawingResources resources;
    private final boolean vector;
    private final Map<Double, String> filters = new HashMap<>();

    Compositing(References references, AddedDefinitions definitions, DrawingResources resources, boolean vector) {
        this.references = references;
        this.definitions = definitions;
        this.resources = resources;
        this.vector = vector;
    }

    /** An empty filter that cuts nothing off and mixes colours as they are written. */
    static Element boundlessFilter() {
        return Dom.boxed("filter", EVERYWHERE, "filterUnits", "userSpaceOnUse", "color-interpolation-filters", "sRGB");
    }

    /** A rectangle that only counts towards its group's box. */
    static Element unpainted(Rectangle2D box) {
        return Dom.boxed("rect", box, "fill", "none", "stroke", "none");
    }

    /** Makes a shape a group, which keeps its place and effects, round a copy that is only painted. Gives that copy. */
    static Element intoGroup(Element shape) {
        Element copy = shape.shallowClone();
        Dom.remove(copy, "id", "transform", "opacity", "clip-path", "mask", "filter");
        Dom.rename(shape.empty(), "g");
        shape.appendChild(copy);
        return copy;
    }

    /**
     * A see-through or masked group needs a layer, or its parts show through each other. In a PDF any masked element
     * does, as it becomes a bitmap.
     */
    void isolate(StyleScope scope) {
        Element element = scope.element();
        Element parent = element.parent();
        if (parent == null
                || Dom.is(parent, "clipPath")
                || !(Dom.has(element, "opacity") || Dom.has(element, "mask"))) {
            return;
        }
        boolean masked = references.named(Dom.get(element, "mask")) != null;
        boolean overlaps = overlapsItself(scope);
        if (masked && overlaps && Dom.is(element, "g")) {
            element.appendChild(layer(Dom.moveContent(element, Dom.element("g")), 1));
        }
        double opacity = scope.length(Dom.get(element, "opacity"), 1, 1);
        boolean seeThrough = opacity > 0 && opacity < 1 && overlaps;
        if (seeThrough || (vector && masked)) {
            Element outer = Dom.element("g");
            if (Dom.has(element, "id")) {
                Dom.set(outer, "id", Dom.get(element, "id"));
            }
            Dom.remove(element, "id");
            element.replaceWith(outer);
            if (seeThrough) {
                Dom.remove(element, "opacity");
            }
            if (vector && !masked) {
                outer.appendChild(resources.groupOpacity(opacity));
            }
            outer.appendChild(layer(element, seeThrough ? opacity : 1));
        }
    }

    private static boolean overlapsItself(StyleScope scope) {
        Element element = scope.element();
        if (ShapeGeometry.NAMES.contains(element.tagName())) {
            return !scope.inherited("fill").equals("none")
                    && !scope.inherited("stroke").matches("|none");
        }
        List<Element> parts = element.tagName().matches("g|a|svg") ? Dom.children(element) : List.of();
        return Dom.is(element, "use")
                || parts.size() > 1
                || (parts.size() == 1 && overlapsItself(scope.enter(parts.get(0))));
    }

    private Element layer(Element content, double opacity) {
        String filter = filters.computeIfAbsent(opacity, key -> {
            String matrix = "1 0 0 0 0 0 1 0 0 0 0 0 1 0 0 0 0 0 " + NumberText.of(opacity) + " 0";
            return definitions.url(boundlessFilter().appendChild(Dom.element("feColorMatrix", "values", matrix)));
        });
        Element layer = Dom.element("g", "filter", filter).appendChild(content);
        return reachesPastItsBox(content) ? layer.appendChild(unpainted(EVERYWHERE)) : layer;
    }

    /** JSVG makes a layer as large as its content's box, which it measures without filters, text and viewports. */
    private boolean reachesPastItsBox(Element content) {
        return Dom.all(content).stream().anyMatch(part -> {
            Element used = Dom.is(part, "use") ? references.linked(part) : null;
            return Dom.is(part, "svg")
                    || Dom.is(part, "text")
                    || (Dom.has(part, "filter") && !filters.containsValue(Dom.get(part, "filter")))
                    || (used != null && reachesPastItsBox(used));
        });
    }
}
