package org.imxicons.svg;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.imxicons.error.BadInputException;
import org.imxicons.svg.internal.css.ColorValues;
import org.imxicons.svg.internal.dom.Dom;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** How something is painted, as presentation attributes. It is immutable; what it leaves unsaid is inherited. */
public final class Style {
    /** Says nothing, so that all is inherited. */
    public static final Style INHERITED = new Style(Map.of());

    private static final Set<String> GEOMETRY = Set.of("d", "x", "y", "transform", "href", "xlink:href");

    private final Map<String, String> attributes;

    private Style(Map<String, String> attributes) {
        this.attributes = attributes;
    }

    /**
     * Makes a style with a fill.
     *
     * @param color a CSS colour, {@code none}, or {@code url(#id)} for a gradient or pattern
     * @return the style
     * @throws BadInputException if the colour is unknown
     */
    public static Style filled(String color) {
        return INHERITED.fill(color);
    }

    /**
     * Makes a style with a line and no fill.
     *
     * @param color a CSS colour, {@code none}, or {@code url(#id)} for a gradient or pattern
     * @param width the line's width, in user units
     * @return the style
     * @throws BadInputException if the colour is unknown
     */
    public static Style stroked(String color, double width) {
        return filled("none").stroke(color, width);
    }

    /**
     * Sets the fill.
     *
     * @param color a CSS colour, {@code none}, or {@code url(#id)} for a gradient or pattern
     * @return a copy of this style
     * @throws BadInputException if the colour is unknown
     */
    public Style fill(String color) {
        return with("fill", color);
    }

    /**
     * Sets the line.
     *
     * @param color a CSS colour, {@code none}, or {@code url(#id)} for a gradient or pattern
     * @param width the line's width, in user units
     * @return a copy of this style
     * @throws BadInputException if the colour is unknown
     */
    public Style stroke(String color, double width) {
        return with("stroke", color).with("stroke-width", Svg.number(width));
    }

    /**
     * Gives the line dashes.
     *
     * @param lengths the lengths of dashes and gaps, in turn
     * @return a copy of this style
     */
    public Style dashed(double... lengths) {
        return with(
                "stroke-dasharray", Arrays.stream(lengths).mapToObj(Svg::number).collect(Collectors.joining(" ")));
    }

    /**
     * Gives the line round ends and corners.
     *
     * @return a copy of this style
     */
    public Style rounded() {
        return with("stroke-linecap", "round").with("stroke-linejoin", "round");
    }

    /**
     * Sets the opacity of fill and line together.
     *
     * @param opacity from 0, which is clear, to 1
     * @return a copy of this style
     */
    public Style opacity(double opacity) {
        return with("opacity", Svg.number(opacity));
    }

    /**
     * Sets any other attribute, such as {@code fill-rule}, {@code class} or {@code id}.
     *
     * @param attribute the attribute's name
     * @param value its value
     * @return a copy of this style
     * @throws BadInputException if the attribute says where something is, its name is no XML name, or a colour is
     *     unknown
     */
    public Style with(String attribute, String value) {
        if (GEOMETRY.contains(attribute)) {
            throw new BadInputException("'" + attribute + "' says where something is, and is no part of a style");
        }
        ColorValues.checkAttribute(attribute, value);
        Map<String, String> copy = new LinkedHashMap<>(attributes);
        copy.put(Dom.checkedName(attribute), value);
        return new Style(copy);
    }

    @Override
    public String toString() {
        return attributes.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Style style && attributes.equals(style.attributes);
    }

    @Override
    public int hashCode() {
        return attributes.hashCode();
    }

    Element applyTo(Element element) {
        attributes.forEach((name, value) -> Dom.set(element, name, value));
        return element;
    }
}
