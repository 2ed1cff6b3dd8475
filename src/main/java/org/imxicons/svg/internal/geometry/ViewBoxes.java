package org.imxicons.svg.internal.geometry;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Objects;
import java.util.function.Consumer;
import org.imxicons.svg.internal.css.StyleScope;
import org.imxicons.svg.internal.dom.Dom;
import org.imxicons.svg.internal.dom.NumberScanner;
import org.imxicons.svg.internal.dom.NumberText;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** How a {@code viewBox} lands in the room that it is given. */
public final class ViewBoxes {
    private ViewBoxes() {}

    public static @Nullable Rectangle2D viewBox(Element element) {
        NumberScanner numbers = new NumberScanner(Dom.get(element, "viewBox"));
        double x = numbers.next();
        double y = numbers.next();
        double width = numbers.next();
        double height = numbers.next();
        return width > 0 && height > 0 ? new Rectangle2D.Double(x, y, width, height) : null;
    }

    /** The view box, or else all of a viewport of this size. */
    public static Rectangle2D viewBox(Element element, double width, double height) {
        return Objects.requireNonNullElse(viewBox(element), new Rectangle2D.Double(0, 0, width, height));
    }

    /** From the view to the room, by a {@code preserveAspectRatio} value; an empty one centres the view within. */
    public static AffineTransform fit(Rectangle2D view, Rectangle2D room, String aspect) {
        double scaleX = room.getWidth() / view.getWidth();
        double scaleY = room.getHeight() / view.getHeight();
        if (!aspect.contains("none")) {
            scaleX = aspect.contains("slice") ? Math.max(scaleX, scaleY) : Math.min(scaleX, scaleY);
            scaleY = scaleX;
        }
        double x = room.getX() + (room.getWidth() - view.getWidth() * scaleX) * alignment(aspect, "x");
        double y = room.getY() + (room.getHeight() - view.getHeight() * scaleY) * alignment(aspect, "Y");
        return new AffineTransform(scaleX, 0, 0, scaleY, x - view.getX() * scaleX, y - view.getY() * scaleY);
    }

    private static double alignment(String aspect, String axis) {
        return aspect.contains(axis + "Min") ? 0 : aspect.contains(axis + "Max") ? 1 : 0.5;
    }

    /** The room that a nested {@code <svg>} takes. */
    public static Rectangle2D room(StyleScope scope) {
        double width = scope.x("width", scope.viewport().getWidth());
        double height = scope.y("height", scope.viewport().getHeight());
        return new Rectangle2D.Double(scope.x("x"), scope.y("y"), width, height);
    }

    /** The scope for an element's children, whose percentages refer to its viewport if it makes one. */
    public static StyleScope inside(StyleScope scope) {
        Element element = scope.element();
        if (scope.parent() == null || !(Dom.is(element, "svg") || Dom.is(element, "symbol"))) {
            return scope;
        }
        Rectangle2D room = room(scope);
        Rectangle2D view = viewBox(element, room.getWidth(), room.getHeight());
        return view.isEmpty() ? scope : new StyleScope(element, scope.parent(), view);
    }

    /** Visits an element and then all that it holds by then. */
    public static void walk(StyleScope scope, Consumer<StyleScope> visitor) {
        visitor.accept(scope);
        StyleScope inner = inside(scope);
        for (Element child : Dom.children(scope.element())) {
            walk(inner.enter(child), visitor);
        }
    }

    static String format(Rectangle2D box) {
        return NumberText.of(box.getX()) + " " + NumberText.of(box.getY()) + " " + NumberText.of(box.getWidth()) + " "
                + NumberText.of(box.getHeight());
    }
}
