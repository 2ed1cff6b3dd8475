package org.imxicons.validate;

import com.github.weisj.jsvg.parser.LoaderContext;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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
    private static final Set<String> NOT_COLORS = Set.of("none", "inherit", "currentColor", "transparent");
    private static final String NUMBER = "[-+]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?+";
    private static final Pattern LENGTH = Pattern.compile("\\s*" + NUMBER + "(%|[a-z]{2})?\\s*");
    private static final Pattern COORDINATE = Pattern.compile("\\G[\\s,]*+" + NUMBER);
    /** Its two flags need no space after them. */
    private static final Pattern ARC =
            Pattern.compile("\\G(?:[\\s,]*+" + NUMBER + "){3}(?:[\\s,]*+[01]){2}(?:[\\s,]*+" + NUMBER + "){2}");

    private static final Map<Character, Integer> NUMBERS_PER_COMMAND =
            Map.of('m', 2, 'l', 2, 'h', 1, 'v', 1, 'c', 6, 's', 4, 'q', 4, 't', 2);

    private SvgValues() {}

    static boolean isWellFormed(String attribute, String value) {
        return switch (attribute) {
            case "d" -> isPathData(value.strip());
            case "points" -> repeats(COORDINATE, 2, value);
            case "fill", "stroke", "stop-color" -> isColor(value.strip());
            default -> !LENGTHS.contains(attribute) || LENGTH.matcher(value).matches();
        };
    }

    /** A name or hexadecimal colour is looked at; a function such as {@code rgb(...)} is taken on trust. */
    static boolean isColor(String color) {
        if (color.startsWith("#")) {
            return color.matches("#(\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})");
        }
        return !color.matches("\\w+")
                || NOT_COLORS.contains(color)
                || color.equalsIgnoreCase("rebeccapurple")
                || LoaderContext.createDefault().paintParser().parseColor(color) != null;
    }

    private static boolean isPathData(String data) {
        for (String step : data.split("(?=[A-DF-Za-df-z])", -1)) {
            char command = step.isEmpty() ? ' ' : Character.toLowerCase(step.charAt(0));
            String numbers = step.isEmpty() ? "" : step.substring(1);
            boolean whole = switch (command) {
                case 'z' -> numbers.isBlank();
                case 'a' -> repeats(ARC, 1, numbers);
                default ->
                    NUMBERS_PER_COMMAND.containsKey(command)
                            && repeats(COORDINATE, NUMBERS_PER_COMMAND.getOrDefault(command, 1), numbers);
            };
            if (!whole) {
                return false;
            }
        }
        return data.regionMatches(true, 0, "m", 0, 1);
    }

    /** Whether the text is nothing but one or more groups of this many matches. */
    private static boolean repeats(Pattern item, int perGroup, String text) {
        int count = 0;
        int end = 0;
        for (Matcher match = item.matcher(text); match.find(); end = match.end()) {
            count++;
        }
        return count > 0 && count % perGroup == 0 && text.substring(end).matches("[\\s,]*");
    }
}
