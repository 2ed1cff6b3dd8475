package org.imxicons.svg.internal.css;

import java.awt.geom.Rectangle2D;
import org.imxicons.svg.internal.dom.Dom;
import org.imxicons.svg.internal.dom.Lengths;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * An element where it is drawn: with what it inherits, and the viewport that its percentages refer to. Through {@code
 * <use>}, the parent is not the one in the tree.
 */
public record StyleScope(Element element, @Nullable StyleScope parent, Rectangle2D viewport) {
    /** The element where it stands in its tree. */
    public static StyleScope inPlace(Element element, Rectangle2D viewport) {
        Element parent = element.parent();
        return new StyleScope(element, parent == null ? null : inPlace(parent, viewport), viewport);
    }

    public StyleScope enter(Element child) {
        return new StyleScope(child, this, viewport);
    }

    /** The nearest value of a property, or an empty string. */
    public String inherited(String property) {
        for (StyleScope scope = this; scope != null; scope = scope.parent) {
            String value = withoutParameter(Dom.get(scope.element, property).strip());
            if (!value.isEmpty() && !value.equals("inherit")) {
                return value;
            }
        }
        return "";
    }

    /** QGIS symbols write {@code param(fill) red}; elsewhere, the default after the parameter holds. */
    public static String withoutParameter(String value) {
        return value.startsWith("param(")
                ? value.substring(value.indexOf(')') + 1).strip()
                : value;
    }

    public double fontSize() {
        double outer = parent == null ? Lengths.DEFAULT_FONT_SIZE : parent.fontSize();
        String size = Dom.get(element, "font-size").strip();
        return switch (size) {
            case "", "inherit" -> outer;
            case "smaller" -> outer / 1.2;
            case "larger" -> outer * 1.2;
            case "xx-small" -> 9;
            case "x-small" -> 10;
            case "small" -> 13;
            case "medium" -> 16;
            case "large" -> 18;
            case "x-large" -> 24;
            case "xx-large" -> 32;
            default -> Math.abs(Lengths.orElse(Lengths.resolve(size, outer, outer), outer));
        };
    }

    /** A horizontal attribute in user units; 0 where it is absent. */
    public double x(String attribute) {
        return x(attribute, 0);
    }

    public double x(String attribute, double fallback) {
        return length(Dom.get(element, attribute), viewport.getWidth(), fallback);
    }

    public double y(String attribute) {
        return y(attribute, 0);
    }

    public double y(String attribute, double fallback) {
        return length(Dom.get(element, attribute), viewport.getHeight(), fallback);
    }

    public double diagonal() {
        return Math.hypot(viewport.getWidth(), viewport.getHeight()) / Math.sqrt(2);
    }

    public double length(String value, double whole, double fallback) {
        if (value.isEmpty()) {
            return fallback;
        }
        double em = value.indexOf('e') >= 0 ? fontSize() : Double.NaN;
        return Lengths.orElse(Lengths.resolve(value, whole, em), fallback);
    }

    public boolean hidden() {
        return Dom.get(element, "display").strip().equals("none");
    }

    public boolean visible() {
        String visibility = inherited("visibility");
        return !visibility.equals("hidden") && !visibility.equals("collapse");
    }
}
