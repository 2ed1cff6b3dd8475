package org.imxicons.svg.internal.render;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.imxicons.svg.internal.css.StyleProperties;
import org.imxicons.svg.internal.css.StyleScope;
import org.imxicons.svg.internal.dom.Dom;
import org.imxicons.svg.internal.dom.ExportWarnings;
import org.imxicons.svg.internal.dom.References;
import org.imxicons.svg.internal.dom.TransformList;
import org.jsoup.nodes.Element;

/**
 * Replaces a {@code <use>} with a copy of its target where that looks different there. The other corrections see an
 * element only where it stands; what they need not tell apart stays a reference, so that a large plan stays small.
 */
final class UseExpansion {
    private static final List<String> ALWAYS_RESOLVED =
            List.of("marker-start", "marker-mid", "marker-end", "visibility");

    private record Needs(boolean text, boolean ownCopy) {}

    private final References references;
    private final ExportWarnings warnings;
    private final IdentityHashMap<Element, Needs> needs = new IdentityHashMap<>();

    UseExpansion(References references, ExportWarnings warnings) {
        this.references = references;
        this.warnings = warnings;
    }

    void visit(StyleScope scope) {
        Element use = scope.element();
        if (!Dom.is(use, "use")) {
            return;
        }
        Element target = references.linked(use);
        if (target == null && !Dom.href(use).isEmpty()) {
            warnings.add(use, "is not drawn: " + ExportWarnings.quote(Dom.href(use)) + " is not in this file");
        }
        if (target != null && needsCopy(scope, target)) {
            foldOffset(scope);
            Dom.rename(use.empty(), "g");
            use.appendChild(copy(target, scope));
        } else if (Dom.has(use, "transform")) {
            foldOffset(scope);
        }
    }

    /** JSVG applies x and y outside the transform, where SVG applies them within. */
    private static void foldOffset(StyleScope scope) {
        Element use = scope.element();
        String offset = TransformList.format(1, 0, 0, 1, scope.x("x"), scope.y("y"));
        Dom.transformed(use, (Dom.get(use, "transform") + " " + offset).strip());
        Dom.remove(use, "x", "y");
    }

    private boolean needsCopy(StyleScope scope, Element target) {
        Needs of = needs(target);
        boolean resized = Dom.has(scope.element(), "width") || Dom.has(scope.element(), "height");
        if (of.ownCopy() || (resized && isViewport(target) && !Dom.has(target, "viewBox"))) {
            return true;
        }
        StyleScope home = StyleScope.inPlace(Objects.requireNonNullElse(target.parent(), target), scope.viewport());
        Predicate<String> differs = property -> !scope.inherited(property).equals(home.inherited(property));
        return ALWAYS_RESOLVED.stream().anyMatch(differs)
                || (of.text() && StyleProperties.OF_TEXT.stream().anyMatch(differs))
                || Stream.of("fill", "stroke")
                        .filter(differs)
                        .anyMatch(paint -> (scope.inherited(paint) + home.inherited(paint)).contains("url("));
    }

    /** A pattern is made to fit each place where it is drawn. */
    private Needs needs(Element target) {
        Needs found = needs.get(target);
        if (found == null) {
            boolean text = false;
            boolean patterned = false;
            for (Element part : Dom.all(target)) {
                Element next = Dom.is(part, "use") ? references.linked(part) : null;
                Element paint = references.named(Dom.get(part, "fill"));
                text |= Dom.is(part, "text") || (next != null && needs(next).text());
                patterned |= (paint != null && Dom.is(paint, "pattern"))
                        || (next != null && needs(next).ownCopy());
            }
            found = new Needs(text, patterned);
            needs.put(target, found);
        }
        return found;
    }

    private Element copy(Element target, StyleScope use) {
        Element copy = target.clone();
        for (Element part : Dom.all(copy)) {
            Dom.remove(part, "id");
            for (String paint : List.of("fill", "stroke")) {
                String value = Dom.get(part, paint);
                if (value.startsWith("context-")) {
                    String context = use.inherited(value.substring("context-".length()));
                    Dom.set(part, paint, context.isEmpty() ? (value.endsWith("fill") ? "black" : "none") : context);
                    if (context.startsWith("url(")) {
                        warnings.add(part, "is drawn with its " + value + " fitted to itself, and not to what uses it");
                    }
                }
            }
        }
        if (isViewport(copy)) {
            Dom.rename(copy, "svg");
            Stream.of("width", "height")
                    .filter(side -> Dom.has(use.element(), side))
                    .forEach(side -> Dom.set(copy, side, Dom.get(use.element(), side)));
        }
        return copy;
    }

    private static boolean isViewport(Element element) {
        return Dom.is(element, "symbol") || Dom.is(element, "svg");
    }
}
