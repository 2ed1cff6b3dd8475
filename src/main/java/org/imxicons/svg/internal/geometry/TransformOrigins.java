package org.imxicons.svg.internal.geometry;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.imxicons.svg.internal.css.Cascade;
import org.imxicons.svg.internal.css.Css;
import org.imxicons.svg.internal.css.StyleScope;
import org.imxicons.svg.internal.dom.Dom;
import org.imxicons.svg.internal.dom.NumberText;
import org.imxicons.svg.internal.dom.TransformList;
import org.jsoup.nodes.Element;

/** CSS's {@code transform-origin}: the point that an element turns and scales about. */
public final class TransformOrigins {
    private static final String ORIGIN = "transform-origin";

    private TransformOrigins() {}

    /** Whether the element states an origin, in an attribute, its style or as a stylesheet. */
    static boolean statedBy(Element element) {
        return Dom.has(element, ORIGIN)
                || Dom.get(element, "style").contains(ORIGIN)
                || (Dom.is(element, "style") && element.wholeText().contains(ORIGIN));
    }

    /** Whether {@code transform-box} makes the origin count from the element's own box, and not from the view. */
    private static boolean inOwnBox(Element element) {
        String box = Dom.get(element, "transform-box");
        return box.endsWith("-box") && !box.equals("view-box");
    }

    /** The box that an origin counts from by default. It lies at 0, 0 wherever the view box starts. */
    private static Rectangle2D view(StyleScope scope) {
        return new Rectangle2D.Double(
                0, 0, scope.viewport().getWidth(), scope.viewport().getHeight());
    }

    /** The transform in an attribute, about the origin of an element whose styles are worked in. */
    public static AffineTransform transform(StyleScope scope, String attribute, Supplier<Rectangle2D> ownBox) {
        AffineTransform stated = TransformList.lenient(Dom.get(scope.element(), attribute));
        if (stated.isIdentity()) {
            return stated;
        }
        Point2D origin = origin(scope, inOwnBox(scope.element()) ? ownBox.get() : view(scope));
        return TransformList.about(stated, origin.getX(), origin.getY());
    }

    private static Point2D origin(StyleScope scope, Rectangle2D box) {
        List<String> words = Css.split(Dom.get(scope.element(), ORIGIN).toLowerCase(Locale.ROOT), " \t\r\n");
        if (words.isEmpty()) {
            return new Point2D.Double(box.getX(), box.getY());
        }
        if (words.size() == 1) {
            words.add("center");
        }
        if (words.get(0).matches("top|bottom") || words.get(1).matches("left|right")) {
            Collections.swap(words, 0, 1);
        }
        return new Point2D.Double(
                box.getX() + offset(scope, words.get(0), box.getWidth()),
                box.getY() + offset(scope, words.get(1), box.getHeight()));
    }

    /** Restates each origin that depends on the view box in user units, so that the box can change. */
    static void pin(Element root) {
        if (Dom.all(root).stream().anyMatch(TransformOrigins::statedBy)) {
            pinWithin(
                    root,
                    new StyleScope(
                            Cascade.copy(root), null, DocumentFrame.of(root).view()));
        }
    }

    /** Walks the tree beside its copy with the styles worked in, which lacks only the stylesheets. */
    private static void pinWithin(Element parent, StyleScope styled) {
        List<Element> children = Dom.children(parent);
        children.removeIf(child -> Dom.is(child, "style"));
        List<Element> copies = Dom.children(styled.element());
        for (int i = 0; i < children.size(); i++) {
            Element child = children.get(i);
            StyleScope scope = styled.enter(copies.get(i));
            if (Dom.has(scope.element(), ORIGIN) && !inOwnBox(scope.element())) {
                Point2D origin = origin(scope, view(scope));
                Css.setInline(
                        child, ORIGIN, NumberText.of(origin.getX()) + "px " + NumberText.of(origin.getY()) + "px");
            }
            if (!Dom.is(child, "svg") && !Dom.is(child, "symbol")) {
                pinWithin(child, scope);
            }
        }
    }

    /** A length, or a word such as {@code center}, along a side. */
    public static double offset(StyleScope scope, String word, double whole) {
        return switch (word) {
            case "left", "top" -> 0;
            case "center" -> whole / 2;
            case "right", "bottom" -> whole;
            default -> scope.length(word, whole, 0);
        };
    }
}
