package org.imxicons.publish.qgis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.imxicons.support.CssColors;
import org.imxicons.svg.Svg;
import org.jspecify.annotations.Nullable;

/** One layer of a QGIS symbol, such as a stroke or a marker, as a project file spells it. */
final class SymbolLayer {
    private final String kind;
    private final StringBuilder options = new StringBuilder();
    private final Map<String, String> overrides = new LinkedHashMap<>();
    private @Nullable SymbolLayer inner;
    private String innerType = "";
    private int pass;

    SymbolLayer(String kind) {
        this.kind = kind;
    }

    /** A whole symbol, with its lowest layer first. Its rings run with the area on their right, as a paint expects. */
    static String symbol(String name, String type, List<SymbolLayer> layers) {
        StringBuilder xml = new StringBuilder("<symbol name=\"" + name + "\" type=\"" + type
                + "\" alpha=\"1\" clip_to_extent=\"1\" force_rhr=\"1\">\n");
        for (int i = 0; i < layers.size(); i++) {
            xml.append(layers.get(i).xml("@" + name + "@" + i));
        }
        return xml.append("</symbol>\n").toString();
    }

    /** The renderer of a map layer that draws all its features with one symbol. */
    static String renderer(String type, List<SymbolLayer> layers) {
        return "<renderer-v2 type=\"singleSymbol\"><symbols>\n" + symbol("0", type, layers)
                + "</symbols></renderer-v2>\n";
    }

    /** Expressions that take the place of settings, by the settings' names. */
    static String overrides(Map<String, String> expressions) {
        return expressions.entrySet().stream()
                .map(each -> "<Option name=\"" + each.getKey() + "\" type=\"Map\">" + option("active", "bool", "true")
                        + option("type", "int", "3") + option("expression", "QString", each.getValue()) + "</Option>\n")
                .collect(Collectors.joining(
                        "",
                        "<Option type=\"Map\">" + option("type", "QString", "collection")
                                + "<Option name=\"properties\" type=\"Map\">\n",
                        "</Option></Option>"));
    }

    /** A CSS colour as a project file spells it. */
    static String color(String css, double opacity) {
        int rgb = CssColors.rgb(css);
        long alpha = css.equals("none") ? 0 : Math.round(255 * opacity);
        return (rgb >> 16) + "," + (rgb >> 8 & 0xFF) + "," + (rgb & 0xFF) + "," + alpha;
    }

    SymbolLayer set(String name, String value) {
        options.append(option(name, "QString", value)).append('\n');
        return this;
    }

    SymbolLayer millimetres(String name, double size) {
        return set(name, Svg.number(size, 4)).set(name + "_unit", "MM");
    }

    SymbolLayer override(String name, String expression) {
        overrides.put(name, expression);
        return this;
    }

    /** Gives it the marker or line that it repeats. */
    SymbolLayer repeating(String type, SymbolLayer layer) {
        innerType = type;
        inner = layer;
        return this;
    }

    /** QGIS draws one pass for all features of a map layer before the next. */
    SymbolLayer inPass(int number) {
        pass = number;
        return this;
    }

    private String xml(String innerName) {
        return "<layer class=\"" + kind + "\" enabled=\"1\" pass=\"" + pass + "\">\n<Option type=\"Map\">\n" + options
                + "</Option>\n<data_defined_properties>" + overrides(overrides) + "</data_defined_properties>\n"
                + (inner == null ? "" : symbol(innerName, innerType, List.of(inner))) + "</layer>\n";
    }

    private static String option(String name, String type, String value) {
        return "<Option name=\"" + name + "\" type=\"" + type + "\" value=\"" + Svg.escape(value) + "\"/>";
    }
}
