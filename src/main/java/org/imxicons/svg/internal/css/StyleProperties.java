package org.imxicons.svg.internal.css;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.imxicons.svg.internal.dom.Lengths;
import org.imxicons.svg.internal.dom.TransformList;
import org.jsoup.nodes.Element;

/** What the toolkit knows of CSS properties: which are inherited, and which values it can read. */
public final class StyleProperties {
    public static final List<String> MARKERS = List.of("marker-start", "marker-mid", "marker-end");
    public static final List<String> OF_TEXT = List.of(
            "font-family",
            "font-size",
            "font-weight",
            "font-style",
            "text-anchor",
            "text-decoration",
            "letter-spacing",
            "word-spacing",
            "dominant-baseline");
    public static final List<String> OF_PAINT = List.of(
            "fill",
            "fill-opacity",
            "fill-rule",
            "stroke",
            "stroke-width",
            "stroke-opacity",
            "stroke-linecap",
            "stroke-linejoin",
            "stroke-miterlimit",
            "stroke-dasharray",
            "stroke-dashoffset",
            "paint-order",
            "color");
    public static final List<String> INHERITED = Stream.of(
                    OF_PAINT, OF_TEXT, MARKERS, List.of("visibility", "clip-rule", "image-rendering"))
            .flatMap(List::stream)
            .toList();

    private static final Pattern PRESENTATION =
            Pattern.compile("(fill|stroke|stop|flood|color|marker|font|clip|text)(-[a-z]+)*"
                    + "|opacity|display|visibility|overflow|mask(-type)?|filter|paint-order|vector-effect|transform(-origin|-box)?|lighting-color"
                    + "|(letter|word)-spacing|(dominant|alignment)-baseline|baseline-shift|(shape|image)-rendering");
    private static final Set<String> GEOMETRY = Set.of("x", "y", "width", "height", "cx", "cy", "r", "rx", "ry");
    private static final Set<String> SIZED_BY_CSS = Set.of("rect", "circle", "ellipse");
    private static final Pattern PAINT = Pattern.compile("(?is)none|context-(fill|stroke)|url\\(.*");
    private static final Pattern FONT_SIZE = Pattern.compile("(x?x-)?(small|large)r?|smaller|medium");
    private static final Pattern PAINT_ORDER =
            Pattern.compile("normal|(?!.*\\b(\\w+) .*\\b\\1\\b)((fill|stroke|markers) *){1,3}");

    /** What holds of the inherited properties where nothing is said. */
    public static final Map<String, String> INITIAL = Css.declarations("""
            fill:black; fill-opacity:1; fill-rule:nonzero; stroke:none; stroke-width:1; stroke-opacity:1;
            stroke-linecap:butt; stroke-linejoin:miter; stroke-miterlimit:4; stroke-dasharray:none; stroke-dashoffset:0;
            paint-order:normal; color:black; font-family:sans-serif; font-size:16; font-weight:normal; font-style:normal;
            text-anchor:start; marker-start:none; marker-mid:none; marker-end:none""").stream()
            .collect(Collectors.toUnmodifiableMap(Css.CssDeclaration::property, Css.CssDeclaration::value));

    private StyleProperties() {}

    /** Whether the element has an attribute of this name that says the same as the property. */
    public static boolean isAttribute(Element element, String property) {
        return GEOMETRY.contains(property)
                ? SIZED_BY_CSS.contains(element.tagName())
                : property.length() < 40 && PRESENTATION.matcher(property).matches();
    }

    static boolean isGeometry(String property) {
        return GEOMETRY.contains(property) || property.equals("transform");
    }

    /** Whether the value can be used. As in a browser, one that cannot gives way to the next in line. */
    public static boolean isReadable(String property, String value) {
        if (value.equals("inherit")) {
            return true;
        }
        if (ColorValues.takesColor(property)) {
            return ColorValues.isColor(value)
                    || value.equalsIgnoreCase("currentColor")
                    || ((property.equals("fill") || property.equals("stroke"))
                            && PAINT.matcher(value).matches());
        }
        return switch (property) {
            case "opacity", "fill-opacity", "stroke-opacity", "stop-opacity", "flood-opacity" -> isLength(value);
            case "x", "y", "width", "height", "cx", "cy", "r", "rx", "ry" -> value.equals("auto") || isLength(value);
            case "stroke-width" -> length(value) >= 0;
            case "stroke-dashoffset" -> isLength(value);
            case "stroke-dasharray" ->
                value.equals("none") || Css.split(value, ", \t\r\n").stream().allMatch(dash -> length(dash) >= 0);
            case "stroke-linecap" -> value.matches("butt|round|square");
            case "stroke-linejoin" -> value.matches("miter|round|bevel");
            case "fill-rule", "clip-rule" -> value.matches("nonzero|evenodd");
            case "paint-order" ->
                value.length() < 40 && PAINT_ORDER.matcher(value).matches();
            case "font-size" -> isLength(value) || FONT_SIZE.matcher(value).matches();
            case "transform", "gradientTransform", "patternTransform" ->
                value.equals("none") || TransformList.isReadable(value);
            case "transform-origin" -> !value.contains("(");
            case "clip-path", "mask" -> value.equals("none") || value.startsWith("url(");
            default -> true;
        };
    }

    private static boolean isLength(String value) {
        return !Double.isNaN(length(value));
    }

    private static double length(String value) {
        return Lengths.resolve(value, 1, 1);
    }
}
