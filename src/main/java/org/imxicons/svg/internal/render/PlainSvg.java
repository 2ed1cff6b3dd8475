package org.imxicons.svg.internal.render;

import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.imxicons.svg.internal.css.Css;
import org.imxicons.svg.internal.css.StyleProperties;
import org.imxicons.svg.internal.css.StyleScope;
import org.imxicons.svg.internal.dom.Dom;
import org.imxicons.svg.internal.dom.ExportWarnings;
import org.imxicons.svg.internal.dom.Lengths;
import org.imxicons.svg.internal.dom.NumberText;
import org.imxicons.svg.internal.dom.PathParser;
import org.imxicons.svg.internal.dom.References;
import org.imxicons.svg.internal.dom.SvgWriter;
import org.imxicons.svg.internal.dom.TransformList;
import org.imxicons.svg.internal.geometry.DocumentFrame;
import org.imxicons.svg.internal.geometry.Embedding;
import org.imxicons.svg.internal.geometry.ShapeGeometry;
import org.imxicons.svg.internal.geometry.ViewBoxes;
import org.imxicons.svg.internal.text.TextOutliner;
import org.jsoup.nodes.Element;

/**
 * A copy of a document in the plain form that JSVG draws as browsers do: styles worked in, text as outlines, and
 * nothing that points outside the file. This class holds the order of the corrections, and the smallest of them.
 */
final class PlainSvg {
    private final Element root;
    private final References references;
    private final ExportWarnings warnings;
    private final AddedDefinitions definitions = new AddedDefinitions();
    private final DrawingResources resources = new DrawingResources();
    private final TextOutliner outliner;
    private final PaintServers paints;
    private final MarkerUses markers;
    private final Compositing compositing;
    private boolean hasText;

    /**
     * Makes the copy.
     *
     * @param toDevice from the document's pixels to those that are drawn on
     * @param vector whether the output keeps shapes as they are
     */
    PlainSvg(Element original, AffineTransform toDevice, boolean vector, ExportWarnings warnings) {
        this.warnings = warnings;
        DocumentFrame frame = DocumentFrame.of(original);
        // The root becomes a group, because JSVG cuts a root off at its view box, even where there is room round it.
        Element content = UndrawableFilter.copy(original, warnings);
        Dom.rename(content, "g");
        Dom.remove(content, "x", "y", "transform");
        root = Dom.element("svg", "font-size", NumberText.of(Lengths.DEFAULT_FONT_SIZE), "color", "black");
        Embedding.backdrop(content, frame.shown()).ifPresent(root::appendChild);
        StyleScope scope = new StyleScope(root.appendChild(content), null, frame.view());

        ViewBoxes.walk(scope, new EmbeddedImages(warnings, resources)::admit);
        references = References.checked(root);
        ViewBoxes.walk(scope, new ClipOutlines(references, definitions)::visit);
        ViewBoxes.walk(scope, new UseExpansion(references, warnings)::visit);
        markers = new MarkerUses(references, warnings);
        ViewBoxes.walk(scope, this::prepareDefinition);
        outliner = new TextOutliner(definitions::add, warnings);
        paints = new PaintServers(references, definitions, warnings, TransformList.chain(frame.toPixels(), toDevice));
        compositing = new Compositing(references, definitions, resources, vector);
        correct(scope);
        frame(frame);
    }

    /** Gives the markup and lets go of the tree, as JSVG is about to build its own. */
    String takeMarkup() {
        String markup = SvgWriter.markup(root, false);
        Dom.all(root).forEach(Element::empty);
        return markup;
    }

    DrawingResources resources() {
        return resources;
    }

    /** Whether text is left for the system's fonts. */
    boolean hasText() {
        return hasText;
    }

    /** The outer root measures the document in pixels; the inner keeps the view box's size for percentages. */
    private void frame(DocumentFrame frame) {
        Element inner = Dom.element("svg", "overflow", "visible");
        Dom.set(inner, "width", NumberText.factor(frame.view().getWidth()));
        Dom.set(inner, "height", NumberText.factor(frame.view().getHeight()));
        Element placed = Dom.element("g", "transform", TransformList.format(frame.toPixels()));
        root.appendChild(placed.appendChild(Dom.moveContent(root, inner))).appendChild(definitions.element());
        Dom.set(root, "viewBox", "0 0 " + NumberText.factor(frame.width()) + " " + NumberText.factor(frame.height()));
        Dom.set(root, "preserveAspectRatio", "none");
    }

    private void prepareDefinition(StyleScope scope) {
        Element element = scope.element();
        boolean marker = Dom.is(element, "marker");
        if ((marker || Dom.is(element, "pattern") || Dom.is(element, "mask"))
                && !Dom.children(element).isEmpty()) {
            // What these hold is painted as where it stands, wherever it is used. A group round it says how.
            Element content = Dom.element("g");
            for (String property : StyleProperties.OF_PAINT) {
                String value = scope.inherited(property);
                boolean usable = !value.isEmpty() && !value.contains("url(");
                Dom.set(content, property, usable ? value : StyleProperties.INITIAL.getOrDefault(property, ""));
            }
            StyleProperties.MARKERS.forEach(position -> Dom.set(content, position, "none"));
            Dom.remove(element, "transform", "opacity", "display");
            element.appendChild(Dom.moveContent(element, content));
        }
        if (marker) {
            markers.define(scope);
        }
        if (marker || Dom.is(element, "symbol")) {
            // JSVG misplaces the clip of these where the view box does not start at 0, 0, and not that of an svg.
            Dom.rename(element, "svg");
            Dom.remove(element, "display");
            Element definition = Dom.element("defs");
            element.replaceWith(definition);
            definition.appendChild(element);
        }
    }

    private void correct(StyleScope scope) {
        Element element = scope.element();
        if (Dom.is(element, "clipPath")) {
            element.remove();
            return;
        }
        correctKind(scope);
        correctEffects(scope);
        Dashes.correct(scope, references);
        boolean shape = ShapeGeometry.NAMES.contains(element.tagName());
        if (shape) {
            markers.place(scope).forEach(paints::settle);
        } else {
            StyleScope inner = ViewBoxes.inside(scope);
            Dom.children(element).forEach(child -> correct(inner.enter(child)));
        }
        // JSVG hides all within a hidden group, where SVG lets a part show itself.
        boolean hidden = (shape || Dom.is(element, "text")) && !scope.visible();
        Dom.remove(element, "visibility", "style");
        if (hidden) {
            Dom.set(element, "visibility", "hidden");
        }
        compositing.isolate(scope);
    }

    private void correctKind(StyleScope scope) {
        Element element = scope.element();
        switch (element.tagName()) {
            case "text" -> {
                StyleProperties.MARKERS.forEach(position -> Dom.set(element, position, "none"));
                hasText |= !outliner.outline(scope);
            }
            case "line" -> {
                // Java draws a lone line as a parallelogram, which goes wrong under a skew.
                Dom.set(element, "d", PathParser.data(Objects.requireNonNull(ShapeGeometry.outline(scope)), 8));
                Dom.set(element, "fill", "none");
                Dom.rename(element, "path");
            }
            case "svg" -> {
                // A layer round a viewport would come between it and the size that a use gives it.
                if (Dom.has(element, "opacity")) {
                    Element content = Dom.element("g", "opacity", Dom.get(element, "opacity"));
                    Dom.remove(element, "opacity");
                    element.appendChild(Dom.moveContent(element, content));
                }
            }
            case "filter" -> {
                if (scope.inherited("color-interpolation-filters").equalsIgnoreCase("sRGB")) {
                    Dom.set(element, "color-interpolation-filters", "sRGB");
                }
            }
            case "linearGradient", "radialGradient" -> paints.restateGradient(scope);
            case "feGaussianBlur", "feDropShadow" -> {
                // A negative blur means none, and would keep JSVG busy for ever.
                if (Dom.get(element, "stdDeviation").matches("(?s)(.*[^eE])?-.*")) {
                    Dom.set(element, "stdDeviation", "0");
                }
            }
            default -> {}
        }
        if (Dom.get(element, "flood-color").equalsIgnoreCase("currentColor")) {
            Dom.set(element, "flood-color", scope.inherited("color"));
        }
        if (!Dom.is(element, "image") && !Dom.href(element).startsWith("#")) {
            Dom.remove(element, "href");
        }
    }

    private void correctEffects(StyleScope scope) {
        Element element = scope.element();
        for (String property : List.of("filter", "mask", "clip-path", "marker-start", "marker-mid", "marker-end")) {
            String value = Dom.get(element, property);
            if (value.isEmpty() || value.equals("none") || AddedDefinitions.isOwn(value)) {
                continue;
            }
            Element target = Css.split(value, " ").size() == 1 ? references.named(value) : null;
            Optional<Element> filter = property.equals("filter") ? CssFilters.of(value, scope) : Optional.empty();
            if (filter.isPresent()) {
                Dom.set(element, property, definitions.url(filter.get()));
            } else if (target != null) {
                Dom.set(element, property, "url(#" + Dom.get(target, "id") + ")");
            } else {
                warnings.addIgnored(element, property, value);
                Dom.set(element, property, "none");
            }
        }
    }
}
