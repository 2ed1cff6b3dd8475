package org.imxicons.svg.internal.css;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.imxicons.svg.internal.dom.Dom;
import org.imxicons.svg.internal.dom.References;
import org.jsoup.nodes.Element;

/** Repaints a copy of a document. With its styles worked into attributes, all paint is in {@code fill} and {@code stroke}. */
public final class Recoloring {
    private static final List<String> PAINTS = List.of("fill", "stroke");
    private static final Set<String> EMPTY = Set.of("none", "transparent");

    private final Element root;
    private final References references;

    public Recoloring(Element original) {
        root = Cascade.copy(original);
        references = References.checked(root);
        // A mask's colours say how much shows, so they must not follow the ones round it.
        for (Element element : Dom.all(root)) {
            if (Dom.is(element, "mask")) {
                PAINTS.forEach(paint -> Dom.set(element, paint, inherited(element, paint)));
            }
        }
    }

    public static Predicate<Element> named(String idOrClass) {
        return element -> Dom.get(element, "id").equals(idOrClass)
                || Cascade.classes(element).contains(idOrClass);
    }

    public List<Element> parts(Predicate<Element> test) {
        return Dom.all(root).stream().filter(test).toList();
    }

    public Recoloring paintAll(String color) {
        return paint(List.of(root), color);
    }

    public Recoloring paint(List<Element> parts, String color) {
        ColorValues.checked(color);
        Set<Element> done = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Element part : parts) {
            PAINTS.stream()
                    .filter(paint -> !EMPTY.contains(inherited(part, paint)))
                    .forEach(paint -> Dom.set(part, paint, color));
            repaint(part, color, done);
        }
        return this;
    }

    public Element tree() {
        return root;
    }

    private void repaint(Element element, String color, Set<Element> done) {
        if (Dom.is(element, "mask") || element.tagName().matches("animate.*|set") || !done.add(element)) {
            return;
        }
        for (String paint : PAINTS) {
            String value = Dom.get(element, paint).strip();
            boolean unread = Css.declarations(Dom.get(element, "style")).stream()
                    .anyMatch(left -> left.property().equals(paint));
            if (unread || (!value.isEmpty() && !value.equals("inherit") && !EMPTY.contains(value))) {
                Css.setInline(element, paint, "");
                Dom.set(element, paint, color);
            }
        }
        // Definitions are reached through what draws them: one that only a mask uses stays as it is.
        for (Element child : Dom.children(element)) {
            if (!Dom.is(child, "defs")) {
                repaint(child, color, done);
            }
        }
        Element used = Dom.is(element, "use") ? references.linked(element) : null;
        if (used != null) {
            repaint(used, color, done);
        }
        for (String position : List.of("marker", "marker-start", "marker-mid", "marker-end")) {
            Element marker = references.named(Dom.get(element, position));
            if (marker != null) {
                repaint(marker, color, done);
            }
        }
    }

    private static String inherited(Element element, String paint) {
        for (Element up = element; up != null; up = up.parent()) {
            String value = Dom.get(up, paint).strip();
            if (!value.isEmpty() && !value.equals("inherit")) {
                return value;
            }
        }
        return paint.equals("fill") ? "black" : "none";
    }
}
