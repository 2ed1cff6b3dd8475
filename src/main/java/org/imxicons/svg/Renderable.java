package org.imxicons.svg;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.imxicons.error.BadInputException;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;

/**
 * A copy of a document in the plain form that JSVG draws as browsers do: styles worked in, text as outlines, and
 * nothing that points outside the file.
 */
final class Renderable {
    static final String ID_PREFIX = "_drawn";

    private static final Set<String> UNDRAWN = Set.of(
            "metadata", "title", "desc", "script", "foreignObject", "animate", "animateTransform", "set", "flowRoot");
    private static final List<String> LINKING = List.of("href", "xlink:href");

    private final Element root;
    private final References references;
    private final Bitmaps.Budget bitmaps = new Bitmaps.Budget();
    private final boolean vector;
    private final Element definitions = Dom.element("defs");
    private final Lettering lettering = new Lettering(definitions);
    private boolean hasText;

    Renderable(SvgDocument document, boolean vector) {
        this.vector = vector;
        root = Cascade.copy(document.tree());
        references = References.checked(root);
        Box view = document.viewBox();
        // The root becomes a group, because JSVG cuts a root off at its view box, even where there is room round it.
        Element content = root.shallowClone();
        Dom.rename(content, "g");
        Dom.moveContent(root, content);
        Dom.remove(content, "x", "y", "transform");
        root.clearAttributes().appendChild(content);
        Dom.set(root, "font-size", Svg.number(Lengths.DEFAULT_FONT_SIZE));
        Dom.set(root, "color", "black");
        simplify(new Scope(root, null, view).enter(content));
        frame(document);
    }

    /** The child of a {@code <switch>} that a reader of English, with no extensions, sees. */
    static Optional<Element> chosen(Element choice) {
        return Dom.children(choice).stream()
                .filter(child -> !UNDRAWN.contains(child.tagName()) && !Dom.has(child, "requiredExtensions"))
                .filter(child -> !Dom.has(child, "systemLanguage")
                        || Dom.get(child, "systemLanguage").contains("en"))
                .findFirst();
    }

    /** Gives the markup and lets go of the tree, as JSVG is about to build its own. */
    String takeMarkup() {
        String markup = SvgWriter.markup(root, false);
        Dom.all(root).forEach(Element::empty);
        return markup;
    }

    /** Whether text is left for the system's fonts. */
    boolean hasText() {
        return hasText;
    }

    /** The outer root measures the document in pixels; the inner keeps the view box's size for percentages. */
    private void frame(SvgDocument document) {
        Box view = document.viewBox();
        Element inner = Dom.element(
                "svg", "width", Svg.factor(view.width()), "height", Svg.factor(view.height()), "overflow", "visible");
        Element placed = Dom.element("g", "transform", document.toPixels().toString());
        Dom.moveContent(root, inner);
        root.appendChild(placed.appendChild(inner)).appendChild(definitions);
        Dom.set(root, "viewBox", "0 0 " + Svg.factor(document.width()) + " " + Svg.factor(document.height()));
        Dom.set(root, "preserveAspectRatio", "none");
    }

    private void simplify(Scope scope) {
        Element element = scope.element();
        switch (element.tagName()) {
            case "text" -> hasText |= !lettering.outline(scope);
            case "use" -> foldOffset(scope);
            case "marker" -> giveViewBox(scope);
            case "feGaussianBlur", "feDropShadow" -> {
                // A negative blur means none, and would keep JSVG busy for ever.
                if (Dom.get(element, "stdDeviation").matches("(?s)(.*[^eE])?-.*")) {
                    Dom.set(element, "stdDeviation", "0");
                }
            }
            case "switch" -> {
                Optional<Element> chosen = chosen(element);
                Dom.rename(element.empty(), "g");
                chosen.ifPresent(element::appendChild);
            }
            default -> {}
        }
        cleanAttributes(element);
        checkDashes(scope);
        Box own = Dom.is(element, "svg") || Dom.is(element, "symbol") ? Viewport.viewBox(element) : null;
        Scope inner = own == null ? scope : new Scope(element, scope.parent(), own);
        for (Element child : Dom.children(element)) {
            if (UNDRAWN.contains(child.tagName()) || child.tagName().contains(":")) {
                child.remove();
            } else {
                simplify(inner.enter(child));
            }
        }
        if (Dom.is(element, "image")) {
            bitmaps.admit(element);
        }
        isolate(scope);
    }

    private void cleanAttributes(Element element) {
        String href = Dom.href(element);
        for (Attribute attribute : Dom.attributes(element)) {
            String key = attribute.getKey();
            boolean foreign = key.startsWith("xmlns") || (key.contains(":") && !key.equals("xml:space"));
            if (foreign
                    || LINKING.contains(key)
                    || key.equals("style")
                    || attribute.getValue().equals("inherit")) {
                Dom.remove(element, key);
            } else if (attribute.getValue().startsWith("param(")) {
                Dom.set(element, key, Colors.plain(Scope.withoutParameter(attribute.getValue())));
            } else if (key.equals("fill") || key.equals("stroke")) {
                Dom.set(element, key, Colors.plain(paint(attribute.getValue())));
            } else if (key.endsWith("color")) {
                Dom.set(element, key, Colors.plain(attribute.getValue()));
            }
        }
        if (href.startsWith(Dom.is(element, "image") ? "data:" : "#")) {
            Dom.set(element, "href", href);
        }
    }

    /** A paint server that is missing paints its fallback colour, or nothing. */
    private String paint(String value) {
        if (!value.strip().startsWith("url(")) {
            return value;
        }
        Element server = references.named(value);
        String fallback = value.substring(value.indexOf(')') + 1).strip();
        return server != null ? "url(#" + Dom.get(server, "id") + ")" : fallback.isEmpty() ? "none" : fallback;
    }

    private void checkDashes(Scope scope) {
        double period = Css.split(scope.inherited("stroke-dasharray"), " ,").stream()
                .mapToDouble(length -> scope.length(length, scope.diagonal(), 0))
                .sum();
        if (period <= 0) {
            return;
        }
        Element used = Dom.is(scope.element(), "use") ? references.linked(scope.element()) : null;
        for (Scope part : used == null
                ? List.of(scope)
                : Dom.all(used).stream().map(scope::enter).toList()) {
            if (Shapes.length(part) / period > Limits.DASHES) {
                throw new BadInputException("a path has more than the limit of " + Limits.DASHES + " dashes");
            }
        }
    }

    /** Without a view box, JSVG does not scale a marker by the stroke's width. */
    private static void giveViewBox(Scope marker) {
        Element element = marker.element();
        if (!Dom.has(element, "viewBox")) {
            double width = marker.length(
                    Dom.get(element, "markerWidth"), marker.viewport().width(), 3);
            double height = marker.length(
                    Dom.get(element, "markerHeight"), marker.viewport().height(), 3);
            Dom.set(element, "viewBox", "0 0 " + Svg.number(width) + " " + Svg.number(height));
        }
    }

    /** JSVG applies x and y outside the transform, where SVG applies them within. */
    private static void foldOffset(Scope use) {
        Element element = use.element();
        if (Dom.has(element, "transform") && (Dom.has(element, "x") || Dom.has(element, "y"))) {
            Dom.set(
                    element,
                    "transform",
                    Dom.get(element, "transform") + " " + Transform.translate(use.x("x"), use.y("y")));
            Dom.remove(element, "x", "y");
        }
    }

    /**
     * A filter makes JSVG draw on a layer of its own. A see-through group needs that, or its parts show through each
     * other; and in a PDF a masked element does, as it becomes a bitmap.
     */
    private void isolate(Scope scope) {
        Element element = scope.element();
        Element parent = element.parent();
        if (parent == null || Dom.is(parent, "clipPath")) {
            return;
        }
        double opacity = scope.length(Dom.get(element, "opacity"), 1, 1);
        if (vector && references.named(Dom.get(element, "mask")) != null) {
            wrap(element, layer(1));
        } else if (!vector && opacity > 0 && opacity < 1 && overlapsItself(scope)) {
            Dom.remove(element, "opacity");
            wrap(element, layer(opacity));
        }
    }

    private static void wrap(Element element, Element layer) {
        if (Dom.has(element, "id")) {
            Dom.set(layer, "id", Dom.get(element, "id"));
            Dom.remove(element, "id");
        }
        element.replaceWith(layer);
        layer.appendChild(element);
    }

    private static boolean overlapsItself(Scope scope) {
        Element element = scope.element();
        if (Shapes.NAMES.contains(element.tagName())) {
            boolean filled = !scope.inherited("fill").equals("none") && !Dom.is(element, "line");
            return filled && !scope.inherited("stroke").matches("|none");
        }
        List<Element> parts = Dom.is(element, "g") ? Dom.children(element) : List.of();
        return Dom.is(element, "use")
                || parts.size() > 1
                || (parts.size() == 1 && overlapsItself(scope.enter(parts.get(0))));
    }

    private Element layer(double opacity) {
        String id = ID_PREFIX + definitions.childNodeSize();
        Element filter = Dom.element(
                "filter", "id", id, "color-interpolation-definitions", "sRGB", "filterUnits", "userSpaceOnUse");
        List.of("x", "y").forEach(name -> Dom.set(filter, name, "-1e6"));
        List.of("width", "height").forEach(name -> Dom.set(filter, name, "2e6"));
        String matrix = "1 0 0 0 0 0 1 0 0 0 0 0 1 0 0 0 0 0 " + Svg.number(opacity) + " 0";
        definitions.appendChild(filter.appendChild(Dom.element("feColorMatrix", "values", matrix)));
        return Dom.element("g", "filter", "url(#" + id + ")");
    }
}
