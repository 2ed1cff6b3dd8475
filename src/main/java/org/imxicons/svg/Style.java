package org.imxicons.svg;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.imxicons.error.BadInputException;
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

    /** A fill in any colour that SVG knows. */
    public static Style filled(String color) {
        return INHERITED.fill(color);
    }

    /** A line with no fill. */
    public static Style stroked(String color, double width) {
        return filled("none").stroke(color, width);
    }

    /** A copy with this fill. */
    public Style fill(String color) {
        return with("fill", color);
    }

    /** A copy with this line. */
    public Style stroke(String color, double width) {
        return with("stroke", color).with("stroke-width", Svg.number(width));
    }

    /** A copy whose line has dashes and gaps of these lengths, in turn. */
    public Style dashed(double... lengths) {
        return with(
                "stroke-dasharray", Arrays.stream(lengths).mapToObj(Svg::number).collect(Collectors.joining(" ")));
    }

    /** A copy whose line has round ends and corners. */
    public Style rounded() {
        return with("stroke-linecap", "round").with("stroke-linejoin", "round");
    }

    /** A copy with an opacity from 0 to 1. */
    public Style opacity(double opacity) {
        return with("opacity", Svg.number(opacity));
    }

    /** A copy with any other attribute, such as {@code fill-rule}, {@code class} or {@code id}. */
    public Style with(String attribute, String value) {
        if (GEOMETRY.contains(attribute)) {
            throw new BadInputException("'" + attribute + "' says where something is, and is no part of a style");
        }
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
