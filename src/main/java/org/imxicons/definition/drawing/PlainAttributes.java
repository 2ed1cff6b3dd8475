package org.imxicons.definition.drawing;

import com.github.weisj.jsvg.parser.LoaderContext;
import java.awt.Color;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.imxicons.svg.Box;
import org.imxicons.svg.Svg;
import org.imxicons.svg.SvgElement;

/** Keeps the attributes that draw, in the spelling that QGIS reads too: lengths without units, and colours in hex. */
record PlainAttributes(Box viewport, boolean blackIsPrimary) {
    private static final String PRIMARY = "$primary";
    private static final int DECIMALS = 6;

    private static final Set<String> PAINT = words("""
            transform opacity visibility clip-path clip-rule fill-opacity fill-rule stroke-opacity stroke-linecap
            stroke-linejoin stroke-miterlimit stop-opacity font-family font-size font-style font-weight text-anchor""");
    private static final Set<String> COLORS = words("fill stroke stop-color");
    private static final Set<String> PEN_LENGTHS = words("stroke-width stroke-dasharray stroke-dashoffset");
    private static final Set<String> LENGTHS = words("x y dx dy width height r rx ry cx cy x1 y1 x2 y2");
    private static final Set<String> GEOMETRY = words("d points offset clipPathUnits");
    private static final Set<String> GRADIENT =
            words("x1 y1 x2 y2 cx cy r fx fy gradientUnits gradientTransform spreadMethod");

    /** What SVG fills with by default. */
    String black() {
        return blackIsPrimary ? PRIMARY : "#000000";
    }

    /** {@code current} is the value of {@code currentColor}; without one that is the primary colour. */
    Map<String, String> of(SvgElement element, boolean withGeometry, String current) {
        Map<String, String> kept = new LinkedHashMap<>();
        element.attributes().forEach((name, stated) -> {
            String value = stated.strip();
            if (value.isEmpty() || value.equals("inherit") || (name.equals("clip-path") && value.equals("none"))) {
                return;
            }
            if (PEN_LENGTHS.contains(name) || (withGeometry && LENGTHS.contains(name))) {
                kept.put(name, value.equals("none") ? value : lengths(name, value));
            } else if (PAINT.contains(name) || (withGeometry && GEOMETRY.contains(name)) || name.startsWith("on")) {
                // An event handler stays, so that the checks on every snippet refuse it.
                kept.put(name, value);
            }
        });
        element.attributes().forEach((name, value) -> {
            if (COLORS.contains(name) && !value.strip().equals("inherit")) {
                putColor(name, value.strip().equalsIgnoreCase("currentColor") ? current : value.strip(), kept);
            }
        });
        return kept;
    }

    Map<String, String> ofGradient(SvgElement gradient) {
        Map<String, String> kept = new LinkedHashMap<>(gradient.attributes());
        kept.keySet().retainAll(GRADIENT);
        return kept;
    }

    double length(SvgElement element, String name, double otherwise) {
        return element.attribute(name).map(value -> pixels(name, value.strip())).orElse(otherwise);
    }

    private void putColor(String name, String value, Map<String, String> into) {
        Color color = value.isEmpty() || value.equals("none") || value.startsWith("url")
                ? null
                : LoaderContext.createDefault().paintParser().parseColor(value.toLowerCase(Locale.ROOT));
        if (color == null) {
            into.put(name, value.isEmpty() ? PRIMARY : value);
            return;
        }
        int rgb = color.getRGB() & 0xFFFFFF;
        into.put(
                name,
                blackIsPrimary && isBlack(color) && !name.equals("stop-color")
                        ? PRIMARY
                        : String.format(Locale.ROOT, "#%06x", rgb));
        if (color.getAlpha() < 255) {
            String key = name.replace("-color", "") + "-opacity";
            into.put(key, Svg.number(color.getAlpha() / 255.0 * Svg.pixels(into.getOrDefault(key, "1"))));
        }
    }

    /** Illustrator saves a printer's black as #231f20 or #1d1d1b. */
    private static boolean isBlack(Color color) {
        return Math.max(color.getRed(), Math.max(color.getGreen(), color.getBlue())) <= 0x24;
    }

    private String lengths(String name, String list) {
        return Arrays.stream(list.split("[\\s,]+", -1))
                .filter(length -> !length.isEmpty())
                .map(length -> Svg.number(pixels(name, length), DECIMALS))
                .collect(Collectors.joining(" "));
    }

    private double pixels(String name, String length) {
        if (!length.endsWith("%")) {
            return Svg.pixels(length);
        }
        double whole = name.contains("x") || name.equals("width")
                ? viewport.width()
                : name.contains("y") || name.equals("height")
                        ? viewport.height()
                        : Math.hypot(viewport.width(), viewport.height()) / Math.sqrt(2);
        return whole * Svg.pixels(length.substring(0, length.length() - 1)) / 100;
    }

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s+", -1));
    }
}
