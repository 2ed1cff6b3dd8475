package org.imxicons.definition.drawing;

import java.util.ArrayList;
import java.util.List;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.definition.yaml.YamlNode;
import org.jspecify.annotations.Nullable;

/**
 * How a line or an area is drawn, with colours and snippets by name. Sizes are in the units
 * of an icon's canvas.
 *
 * @param side the side of the track that its offsets and marks are given for; empty if either
 * @param hidden whether it is off until it is asked for
 * @param level higher ones are drawn over lower ones
 */
public record PaintRule(
        boolean area,
        List<Pen> strokes,
        @Nullable Shading fill,
        @Nullable Shading hatch,
        List<Repeat> marks,
        @Nullable Caption label,
        List<Graduation> ticks,
        String side,
        boolean hidden,
        int level) {
    /**
     * One stroke.
     *
     * @param colors one, or several by which neighbours differ
     * @param casing the colour of an edge on both sides, which is {@code casingWidth} wide
     */
    public record Pen(
            List<Scalar> colors,
            double width,
            double opacity,
            List<Double> dashes,
            double offset,
            boolean round,
            @Nullable Scalar casing,
            double casingWidth) {}

    /** A fill; the last three are for a hatch. */
    public record Shading(List<Scalar> colors, double opacity, double width, double spacing, double angle) {}

    /** A snippet at {@code start}, {@code end} or both {@code ends}; if that is empty, {@code every} so many units. */
    public record Repeat(Scalar snippet, String at, double every) {}

    /** What is written on it: the first of some properties that an object has, or all of them in a template. */
    public record Caption(
            List<Scalar> keys, @Nullable Template template, List<Scalar> colors, double size, String prominence) {}

    /** A tick and a figure at each multiple of {@code every} among the measures that a property gives the points. */
    public record Graduation(Scalar key, double every, double length, String prominence) {}

    public static PaintRule of(YamlNode entry, boolean area) {
        List<Pen> strokes = new ArrayList<>();
        for (YamlNode stroke : entry.get("strokes").items()) {
            strokes.add(new Pen(
                    colors(stroke),
                    stroke.get("width").number(0.25),
                    stroke.get("opacity").number(1),
                    numbers(stroke.get("dashes")),
                    stroke.get("offset").number(),
                    stroke.get("cap").text().equals("round"),
                    stroke.get("casing").get("color").scalar(),
                    stroke.get("casing").get("width").number(0.2)));
        }
        List<Repeat> marks = new ArrayList<>();
        for (YamlNode mark : entry.get("marks").items()) {
            Scalar snippet = mark.get("snippet").scalar();
            if (snippet != null) {
                marks.add(new Repeat(
                        snippet, mark.get("at").text(), mark.get("every").number(8)));
            }
        }
        List<Graduation> ticks = new ArrayList<>();
        for (YamlNode tick : entry.get("ticks").items()) {
            Scalar key = tick.get("measures").scalar();
            if (key != null) {
                ticks.add(new Graduation(
                        key, tick.get("every").number(1), tick.get("length").number(2), prominence(tick)));
            }
        }
        YamlNode label = entry.get("label");
        Template template = Part.templateOf(label);
        return new PaintRule(
                area,
                List.copyOf(strokes),
                shading(entry.get("fill")),
                shading(entry.get("hatch")),
                List.copyOf(marks),
                label.kind() != YamlNode.Kind.MAP
                        ? null
                        : new Caption(
                                Part.keysOf(label, template),
                                template,
                                colors(label),
                                label.get("size").number(2.5),
                                prominence(label)),
                List.copyOf(ticks),
                entry.get("side").text(),
                entry.get("hidden").isTrue(),
                (int) entry.get("level").number());
    }

    /** Each list of colours in it. */
    public List<List<Scalar>> palettes() {
        List<List<Scalar>> all = new ArrayList<>();
        for (Pen stroke : strokes) {
            all.add(stroke.colors);
            if (stroke.casing != null) {
                all.add(List.of(stroke.casing));
            }
        }
        if (fill != null) {
            all.add(fill.colors);
        }
        if (hatch != null) {
            all.add(hatch.colors);
        }
        if (label != null) {
            all.add(label.colors);
        }
        return all;
    }

    /** In how many different colourings it comes. */
    public int shades() {
        int most = 1;
        for (List<Scalar> palette : palettes()) {
            most = Math.max(most, palette.size());
        }
        return most;
    }

    static List<Double> numbers(YamlNode list) {
        List<Double> numbers = new ArrayList<>();
        for (YamlNode item : list.items()) {
            numbers.add(item.number());
        }
        return List.copyOf(numbers);
    }

    private static @Nullable Shading shading(YamlNode node) {
        return node.kind() != YamlNode.Kind.MAP
                ? null
                : new Shading(
                        colors(node),
                        node.get("opacity").number(1),
                        node.get("width").number(0.15),
                        node.get("spacing").number(2),
                        node.get("angle").number(45));
    }

    private static List<Scalar> colors(YamlNode owner) {
        List<Scalar> colors = owner.get("color").scalars();
        return colors.isEmpty() ? List.of(new Scalar(IconStyle.PRIMARY, owner.place())) : colors;
    }

    private static String prominence(YamlNode owner) {
        return owner.get("prominence").isScalar() ? owner.get("prominence").text() : "normal";
    }
}
