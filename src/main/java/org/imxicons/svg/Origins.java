package org.imxicons.svg;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jsoup.nodes.Element;

/** CSS's {@code transform-origin}: the point that an element turns and scales about. */
final class Origins {
    private static final String ORIGIN = "transform-origin";

    private Origins() {}

    /** Whether the element states an origin, in an attribute, its style or as a stylesheet. */
    static boolean statedBy(Element element) {
        return Dom.has(element, ORIGIN)
                || Dom.get(element, "style").contains(ORIGIN)
                || (Dom.is(element, "style") && element.wholeText().contains(ORIGIN));
    }

    /** Whether {@code transform-box} makes the origin count from the element's own box, and not from the view. */
    static boolean inOwnBox(Element element) {
        String box = Dom.get(element, "transform-box");
        return box.endsWith("-box") && !box.equals("view-box");
    }

    /** The box that an origin counts from by default. It lies at 0, 0 wherever the view box starts. */
    static Box view(Scope scope) {
        return new Box(0, 0, scope.viewport().width(), scope.viewport().height());
    }

    /** The move from 0, 0 to the origin of an element whose styles are worked in. */
    static Transform moveTo(Scope scope, Box box) {
        List<String> words = Css.split(Dom.get(scope.element(), ORIGIN).toLowerCase(Locale.ROOT), " \t\r\n");
        if (words.isEmpty()) {
            return Transform.translate(box.x(), box.y());
        }
        if (words.size() == 1) {
            words.add("center");
        }
        if (words.get(0).matches("top|bottom") || words.get(1).matches("left|right")) {
            Collections.swap(words, 0, 1);
        }
        return Transform.translate(
                box.x() + offset(scope, words.get(0), box.width()),
                box.y() + offset(scope, words.get(1), box.height()));
    }

    /** The document with each origin that depends on its view box restated in user units, so that the box can change. */
    static SvgDocument pinned(SvgDocument document) {
        return Dom.all(document.tree()).stream().anyMatch(Origins::statedBy)
                ? document.changed(root -> pinWithin(root, new Scope(Cascade.copy(root), null, document.viewBox())))
                : document;
    }

    /** Walks the tree beside its copy with the styles worked in, which lacks only the stylesheets. */
    private static void pinWithin(Element parent, Scope styled) {
        List<Element> children = Dom.children(parent);
        children.removeIf(child -> Dom.is(child, "style"));
        List<Element> copies = Dom.children(styled.element());
        for (int i = 0; i < children.size(); i++) {
            Element child = children.get(i);
            Scope scope = styled.enter(copies.get(i));
            if (Dom.has(scope.element(), ORIGIN) && !inOwnBox(scope.element())) {
                Transform move = moveTo(scope, view(scope));
                List<String> style = Css.split(Dom.get(child, "style"), ";");
                style.removeIf(declaration -> declaration.startsWith(ORIGIN));
                style.add(ORIGIN + ":" + Svg.number(move.e()) + "px " + Svg.number(move.f()) + "px");
                Dom.set(child, "style", String.join(";", style));
            }
            if (!Dom.is(child, "svg") && !Dom.is(child, "symbol")) {
                pinWithin(child, scope);
            }
        }
    }

    private static double offset(Scope scope, String word, double whole) {
        return switch (word) {
            case "left", "top" -> 0;
            case "center" -> whole / 2;
            case "right", "bottom" -> whole;
            default -> scope.length(word, whole, 0);
        };
    }
}
