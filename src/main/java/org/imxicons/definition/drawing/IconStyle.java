package org.imxicons.definition.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.definition.yaml.YamlNode;
import org.imxicons.support.CssColors;

/**
 * A way to draw every icon.
 *
 * @param suffix the end of file names in this style
 * @param ownColor the primary colour before a status or a part changes it, which tells the ground that it is for
 * @param colors those that differ from the shared ones
 * @param entry its YAML
 */
public record IconStyle(
        Scalar name,
        Scalar suffix,
        Pen primary,
        Pen secondary,
        String ownColor,
        Map<String, String> colors,
        YamlNode entry) {
    /** The style that is used when none is asked for. */
    public static final String DEFAULT = "svg";

    public static final String PRIMARY = "primary";
    public static final String SECONDARY = "secondary";

    /** A colour and a width, as they are written into the SVG. */
    public record Pen(String color, String width) {
        static Pen of(YamlNode pen) {
            return new Pen(pen.get("color").text(), pen.get("width").text());
        }

        /** With the value of the shared colour that it names, behind any QGIS parameter of its own. */
        private Pen resolved(Set<String> names, UnaryOperator<String> colorByName) {
            String name = colorNameIn(color);
            if (!names.contains(name)) {
                return this;
            }
            String parameter = color.substring(0, color.indexOf(' ') + 1);
            String value = colorByName.apply(name);
            return new Pen(parameter.isEmpty() ? value : parameter + defaultOf(value), width);
        }
    }

    /** The names of the shared colours that it changes, with their places. */
    public List<Scalar> changedColors() {
        return entry.get("colors").entries().stream().map(YamlNode.Entry::key).toList();
    }

    /** The values that it gives those shared colours, with their places. */
    public List<Scalar> changedValues() {
        return entry.get("colors").entries().stream()
                .flatMap(color -> color.value().scalars().stream())
                .toList();
    }

    /** The colours of its pens as they are written, with their places. */
    public List<Scalar> penColors() {
        List<Scalar> stated = new ArrayList<>(entry.get(PRIMARY).get("color").scalars());
        stated.addAll(entry.get(SECONDARY).get("color").scalars());
        return stated;
    }

    /**
     * The name of the shared colour that a pen's colour refers to; empty for a colour of CSS. A word that CSS knows, such
     * as {@code red}, is a shared colour only with a {@code $} before it.
     */
    public static String colorNameIn(String penColor) {
        String word = defaultOf(penColor);
        return word.startsWith("$")
                ? word.substring(1)
                : word.startsWith("#") || word.isEmpty() || CssColors.isName(word) ? "" : word;
    }

    /** With values for the shared colours that its pens name. The primary pen takes that for a light ground. */
    public IconStyle withNamedPens(Map<String, Scalar> light, Map<String, Scalar> dark) {
        Pen first = primary.resolved(light.keySet(), color -> valueOf(color, light));
        Pen second = secondary.resolved(
                light.keySet(),
                color -> valueOf(
                        color, dark.containsKey(color) && CssColors.isLight(defaultOf(first.color)) ? dark : light));
        return new IconStyle(name, suffix, first, second, first.color, colors, entry);
    }

    private String valueOf(String color, Map<String, Scalar> shared) {
        return colors.getOrDefault(color, String.valueOf(shared.get(color)));
    }

    /** Whether its lines are light, so that it is meant for a dark ground. */
    public boolean isForDarkGround() {
        return CssColors.isLight(defaultOf(ownColor));
    }

    /** With both pens in another colour. */
    public IconStyle withPens(String color) {
        return new IconStyle(
                name, suffix, new Pen(color, primary.width), new Pen(color, secondary.width), ownColor, colors, entry);
    }

    /** With the defaults of its QGIS parameters in their place, for any other renderer. */
    public IconStyle withoutParameters() {
        Map<String, String> plain = new HashMap<>(colors);
        plain.replaceAll((color, value) -> defaultOf(value));
        return new IconStyle(
                name,
                suffix,
                new Pen(defaultOf(primary.color), defaultOf(primary.width)),
                new Pen(defaultOf(secondary.color), defaultOf(secondary.width)),
                ownColor,
                plain,
                entry);
    }

    /** A value without the QGIS parameter that may stand before it. */
    public static String defaultOf(String value) {
        return value.substring(value.indexOf(' ') + 1);
    }

    public static IconStyle of(Scalar name, YamlNode entry) {
        return new IconStyle(
                name,
                entry.get("suffix").scalar(new Scalar("-" + name, entry.place())),
                Pen.of(entry.get(PRIMARY)),
                Pen.of(entry.get(SECONDARY)),
                Pen.of(entry.get(PRIMARY)).color,
                entry.get("colors").texts(),
                entry);
    }
}
