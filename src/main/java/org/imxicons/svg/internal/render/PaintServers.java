package org.imxicons.svg.internal.render;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Rectangle2D;
import java.util.IdentityHashMap;
import java.util.List;
import org.imxicons.svg.internal.css.ColorValues;
import org.imxicons.svg.internal.css.StyleScope;
import org.imxicons.svg.internal.dom.Dom;
import org.imxicons.svg.internal.dom.ExportWarnings;
import org.imxicons.svg.internal.dom.NumberText;
import org.imxicons.svg.internal.dom.PathParser;
import org.imxicons.svg.internal.dom.References;
import org.imxicons.svg.internal.dom.TransformList;
import org.imxicons.svg.internal.geometry.BoundsMeasurer;
import org.imxicons.svg.internal.geometry.ShapeGeometry;
import org.imxicons.svg.internal.geometry.TransformOrigins;
import org.imxicons.svg.internal.geometry.ViewBoxes;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Restates gradients and patterns in the few forms that JSVG draws right. */
final class PaintServers {
    private static final List<String> OF_A_PATTERN = List.of(
            "x",
            "y",
            "width",
            "height",
            "viewBox",
            "preserveAspectRatio",
            "patternUnits",
            "patternContentUnits",
            "patternTransform");
    private static final double LONGEST_TILE_SIDE = 4096;
    /** JSVG rounds a tile outwards to whole pixels, so one that is to fill them must stay just within. */
    private static final double TILE_INSET = 0.01;

    private final References references;
    private final BoundsMeasurer measurer;
    private final AddedDefinitions definitions;
    private final ExportWarnings warnings;
    private final AffineTransform toDevice;
    private final IdentityHashMap<Element, String> contents = new IdentityHashMap<>();

    /** For a document whose root's user units reach the device's pixels by the transform. */
    PaintServers(
            References references, AddedDefinitions definitions, ExportWarnings warnings, AffineTransform toDevice) {
        this.references = references;
        this.definitions = definitions;
        this.warnings = warnings;
        this.toDevice = toDevice;
        measurer = new BoundsMeasurer(references);
    }

    /** JSVG sorts the stops, lacks {@code currentColor} there, and lets an opacity replace the colour's own. */
    void restateGradient(StyleScope scope) {
        Element gradient = scope.element();
        if (Dom.is(gradient, "radialGradient") && hasFocusOutside(scope)) {
            warnings.add(gradient, "is drawn with its focus moved onto its circle");
        }
        double reached = 0;
        for (Element stop : Dom.children(gradient)) {
            reached = Math.min(1, Math.max(reached, scope.length(Dom.get(stop, "offset"), 1, 0)));
            Dom.set(stop, "offset", NumberText.factor(reached));
            String color = Dom.get(stop, "stop-color");
            color = color.equalsIgnoreCase("currentColor") ? scope.enter(stop).inherited("color") : color;
            color = ColorValues.isColor(color) ? color : "black";
            double opacity = Math.max(0, Math.min(1, scope.length(Dom.get(stop, "stop-opacity"), 1, 1)));
            Dom.set(stop, "stop-color", color);
            Dom.set(stop, "stop-opacity", NumberText.of(opacity * (JsvgRenderer.argb(color) >>> 24) / 255));
        }
        if (Dom.has(gradient, "transform-origin") && Dom.has(gradient, "gradientTransform")) {
            Dom.set(
                    gradient,
                    "gradientTransform",
                    TransformList.format(TransformOrigins.transform(scope, "gradientTransform", scope::viewport)));
        }
    }

    private boolean hasFocusOutside(StyleScope scope) {
        boolean fitted = !inherited(scope.element(), "gradientUnits").equals("userSpaceOnUse");
        double width = fitted ? 1 : scope.viewport().getWidth();
        double height = fitted ? 1 : scope.viewport().getHeight();
        double diagonal = fitted ? 1 : scope.diagonal();
        double x = scope.length(inherited(scope.element(), "cx"), width, width / 2);
        double y = scope.length(inherited(scope.element(), "cy"), height, height / 2);
        double focusX = scope.length(inherited(scope.element(), "fx"), width, x);
        double focusY = scope.length(inherited(scope.element(), "fy"), height, y);
        return Math.hypot(focusX - x, focusY - y)
                > 1.001 * scope.length(inherited(scope.element(), "r"), diagonal, diagonal / 2);
    }

    /** Settles a shape's fill and stroke where they are a reference. The shape may become a group of two. */
    void settle(StyleScope scope) {
        for (String paint : List.of("stroke", "fill")) {
            String value = scope.inherited(paint);
            Shape outline = value.regionMatches(true, 0, "url(", 0, 4) ? ShapeGeometry.outline(scope) : null;
            if (outline != null) {
                settle(scope, paint, value, outline);
            }
        }
    }

    private void settle(StyleScope scope, String paint, String value, Shape outline) {
        Element shape = scope.element();
        Element server = references.named(value);
        String stated = value.substring(value.indexOf(')') + 1).strip();
        String fallback =
                ColorValues.isColor(stated) || stated.equals("currentColor") ? ColorValues.plain(stated) : "none";
        Rectangle2D box = measurer.objectBox(scope);
        if (server == null || !server.tagName().matches("pattern|.*[Gg]radient|solidcolor")) {
            if (stated.isEmpty()) {
                warnings.add(
                        shape,
                        "is drawn without its " + paint + ": " + ExportWarnings.quote(value)
                                + " is no gradient or pattern in this file");
            }
            Dom.set(shape, paint, fallback);
        } else if (!Dom.is(server, "solidcolor")
                && Dom.children(withContent(server)).isEmpty()) {
            Dom.set(shape, paint, "none");
        } else if (box.isEmpty()
                && !Dom.is(server, "solidcolor")
                && !inherited(server, Dom.is(server, "pattern") ? "patternUnits" : "gradientUnits")
                        .equals("userSpaceOnUse")) {
            Dom.set(shape, paint, fallback);
        } else if (Dom.is(server, "pattern")) {
            paintWithPattern(scope, paint, server, outline, box);
        } else {
            Dom.set(shape, paint, "url(#" + Dom.get(server, "id") + ")");
        }
    }

    /**
     * JSVG draws a tile where the shape's own units put it, before the pattern's transform: blurred if that enlarges it,
     * and askew if the shape is turned. So a fill is drawn in the device's units, with a tile of whole pixels.
     */
    private void paintWithPattern(StyleScope scope, String paint, Element pattern, Shape outline, Rectangle2D box) {
        Element shape = scope.element();
        AffineTransform device = TransformList.chain(measurer.toRoot(scope), toDevice);
        AffineTransform back;
        try {
            back = device.createInverse();
        } catch (NoninvertibleTransformException flat) {
            Dom.set(shape, paint, "none");
            return;
        }
        if (paint.equals("stroke")) {
            if (device.getShearX() != 0 || device.getShearY() != 0) {
                warnings.add(shape, "is turned, so the pattern of its stroke is drawn askew");
            }
            Dom.set(shape, paint, tile(scope, pattern, box, device, new AffineTransform()));
            return;
        }
        Element filled =
                Dom.element("path", "d", PathParser.data(device.createTransformedShape(outline), 3), "stroke", "none");
        Dom.set(filled, "fill", tile(scope, pattern, box, device, device));
        Dom.transformed(filled, TransformList.format(back));
        Dom.set(Compositing.intoGroup(shape), "fill", "none");
        shape.insertChildren(scope.inherited("paint-order").startsWith("stroke") ? 1 : 0, filled);
    }

    /** A pattern for one shape, which is painted in the units that {@code toPainted} leads to. */
    private String tile(
            StyleScope shape, Element pattern, Rectangle2D box, AffineTransform device, AffineTransform toPainted) {
        Element whole = pattern.shallowClone();
        OF_A_PATTERN.forEach(name -> Dom.set(whole, name, inherited(pattern, name)));
        boolean fitted = !Dom.get(whole, "patternUnits").equals("userSpaceOnUse");
        StyleScope scope = new StyleScope(whole, null, fitted ? new Rectangle2D.Double(0, 0, 1, 1) : shape.viewport());
        double width = scope.x("width") * (fitted ? box.getWidth() : 1);
        double height = scope.y("height") * (fitted ? box.getHeight() : 1);
        if (!(width > 0 && height > 0)) {
            return "none";
        }
        AffineTransform place = TransformOrigins.transform(
                new StyleScope(whole, null, shape.viewport()), "patternTransform", () -> box);
        place.translate(
                fitted ? box.getX() + scope.x("x") * box.getWidth() : scope.x("x"),
                fitted ? box.getY() + scope.y("y") * box.getHeight() : scope.y("y"));
        AffineTransform pixels = TransformList.chain(place, device);
        double unit = Math.sqrt(Math.abs(toPainted.getDeterminant() / device.getDeterminant()));
        double across = side(width * Math.hypot(pixels.getScaleX(), pixels.getShearY())) * unit;
        double down = side(height * Math.hypot(pixels.getShearX(), pixels.getScaleY())) * unit;
        place.scale(width / across, height / down);
        place.translate(-TILE_INSET * unit, -TILE_INSET * unit);
        AffineTransform content = AffineTransform.getScaleInstance(across / width, down / height);
        Rectangle2D view = ViewBoxes.viewBox(whole);
        if (view != null) {
            content.concatenate(ViewBoxes.fit(
                    view, new Rectangle2D.Double(0, 0, width, height), Dom.get(whole, "preserveAspectRatio")));
        } else if (Dom.get(whole, "patternContentUnits").equals("objectBoundingBox")) {
            content.scale(box.getWidth(), box.getHeight());
        }
        Element tile = Dom.boxed("pattern", new Rectangle2D.Double(TILE_INSET * unit, TILE_INSET * unit, across, down));
        Dom.set(tile, "patternUnits", "userSpaceOnUse");
        Dom.set(tile, "patternTransform", TransformList.format(TransformList.chain(place, toPainted)));
        Element use = Dom.element("use", "href", "#" + contentId(withContent(pattern)));
        return definitions.url(tile.appendChild(Dom.transformed(use, TransformList.format(content))));
    }

    private static double side(double pixels) {
        return Math.max(1, Math.min(LONGEST_TILE_SIDE, Math.ceil(pixels))) - 2 * TILE_INSET;
    }

    /** The id of the one group that a pattern's content has been put in. */
    private String contentId(Element pattern) {
        return contents.computeIfAbsent(pattern, key -> {
            String id = "_tile" + contents.size();
            Dom.set(Dom.children(pattern).get(0), "id", id);
            return id;
        });
    }

    private Element withContent(Element server) {
        Element template = template(server);
        return template == null || !Dom.children(server).isEmpty() ? server : withContent(template);
    }

    private String inherited(Element server, String attribute) {
        Element template = template(server);
        return template == null || Dom.has(server, attribute)
                ? Dom.get(server, attribute)
                : inherited(template, attribute);
    }

    private @Nullable Element template(Element server) {
        Element linked = references.linked(server);
        return linked != null && linked.tagName().matches(Dom.is(server, "pattern") ? "pattern" : ".*Gradient")
                ? linked
                : null;
    }
}
