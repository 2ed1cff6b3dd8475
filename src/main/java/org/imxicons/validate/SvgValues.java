package org.imxicons.validate;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.imxicons.support.CssColors;

/** Tells attribute values that a renderer would pass over in silence, leaving a blank or black icon. */
final class SvgValues {
    /** Without these a shape draws nothing. */
    static final Map<String, List<String>> REQUIRED = Map.of(
            "path", List.of("d"),
            "rect", List.of("width", "height"),
            "circle", List.of("r"),
            "ellipse", List.of("rx", "ry"),
            "polyline", List.of("points"),
            "polygon", List.of("points"));

    private static final Set<String> LENGTHS =
            Set.of("width", "height", "r", "rx", "ry", "cx", "cy", "x1", "y1", "x2", "y2", "stroke-width");
    private static final String NUMBER = "[-+]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?+";
    private static final Pattern LENGTH = Pattern.compile("\\s*" + NUMBER + "(%|[a-z]{2})?\\s*");
    private static final String COORDINATE = "(?:[\\s,]*+" + NUMBER + ")";
    private static final Pattern POINTS = Pattern.compile(groupsOf(2));

    /** Its two flags need no space after them. */
    private static final String ARC = COORDINATE + "{3}(?:[\\s,]*+[01]){2}" + COORDINATE + "{2}";

    private static final String COMMAND = String.join(
            "|",
            "[hv]" + groupsOf(1),
            "[mlt]" + groupsOf(2),
            "[sq]" + groupsOf(4),
            "c" + groupsOf(6),
            "a(?:" + ARC + ")++[\\s,]*+",
            "z\\p{javaWhitespace}*+");

    /** Every repetition is possessive, so that a long path needs no stack. */
    private static final Pattern PATH_DATA = Pattern.compile("(?i)(?=m)(?:" + COMMAND + ")++");

    private SvgValues() {}

    static boolean isWellFormed(String attribute, String value) {
        return switch (attribute) {
            case "d" -> PATH_DATA.matcher(value.strip()).matches();
            case "points" -> POINTS.matcher(value).matches();
            case "fill", "stroke", "stop-color" -> isColor(value.strip());
            default -> !LENGTHS.contains(attribute) || LENGTH.matcher(value).matches();
        };
    }

    /** A name or hexadecimal colour is looked at; a function such as {@code rgb(...)} is taken on trust. */
    static boolean isColor(String color) {
        if (color.startsWith("#")) {
            return color.matches("#(\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})");
        }
        return !color.matches("\\w+") || CssColors.isName(color);
    }

    /** The pattern for one or more groups of this many numbers. */
    private static String groupsOf(int numbers) {
        return "(?:" + COORDINATE + "{" + numbers + "})++[\\s,]*+";
    }
}
