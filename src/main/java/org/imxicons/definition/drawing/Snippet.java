package org.imxicons.definition.drawing;

import java.util.ArrayList;
import java.util.List;
import org.imxicons.definition.yaml.Place;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.definition.yaml.YamlNode;
import org.jspecify.annotations.Nullable;

/**
 * A named drawing. Its anchors, label and pivot are in the icon's orientation, also where it was written upright.
 *
 * @param upright whether {@code svg} still has to be turned a quarter clockwise
 * @param length how far along +x the next part starts
 * @param side the side of the track that it is drawn for, {@code left} or {@code right}; empty if either
 * @param pivot for a pictogram that stays upright on a map, the point about which it is turned back
 * @param replaced the bundled snippet of its name, where it is an overlay's that replaces that
 * @param entry its YAML
 */
public record Snippet(
        Scalar name,
        boolean secondary,
        boolean upright,
        Scalar svg,
        double length,
        List<Anchor> anchors,
        @Nullable Label label,
        String side,
        @Nullable Pivot pivot,
        @Nullable Snippet replaced,
        YamlNode entry) {
    /** The anchors that every icon has round its drawing, on a path where no icon declares one of that name. */
    public static final List<String> OUTER_ANCHORS = List.of("above", "below", "beside", "beside-left");

    /** A place for stamps and sub-objects. One that {@code grows} lengthens the snippet to hold them. */
    public record Anchor(String name, double x, double y, boolean grows) {}

    public record Pivot(double x, double y) {}

    /**
     * The box that lettering is fitted to, by its centre.
     *
     * @param lines how many the text may take
     * @param turns {@code quarter}, {@code half} or {@code none}; empty to go by the shape of the text
     */
    public record Label(
            double x, double y, double width, double height, Scalar color, boolean shorten, int lines, String turns) {
        /** One line on the x axis, which no file declares. */
        public static Label plain(double x, double width, double height) {
            return new Label(x, 0, width, height, new Scalar(IconStyle.PRIMARY, new Place("", 1, 1)), false, 1, "");
        }
    }

    public static Snippet of(Scalar name, YamlNode entry) {
        boolean upright = entry.get("upright").isTrue();
        List<Anchor> anchors = new ArrayList<>();
        for (YamlNode.Entry anchor : entry.get("anchors").entries()) {
            YamlNode at = anchor.value();
            anchors.add(new Anchor(
                    anchor.key().text(),
                    x(at, upright),
                    y(at, upright),
                    at.get("grows").isTrue()));
        }
        YamlNode box = entry.get("label");
        Label label = box.kind() != YamlNode.Kind.MAP
                ? null
                : new Label(
                        x(box, upright),
                        y(box, upright),
                        box.get("width").number(),
                        box.get("height").number(),
                        box.get("color").scalar(new Scalar(IconStyle.PRIMARY, box.place())),
                        box.get("shorten").isTrue(),
                        (int) box.get("lines").number(1),
                        box.get("turns").text());
        YamlNode pivot = entry.get("pivot");
        return new Snippet(
                name,
                entry.get("style").text().equals(IconStyle.SECONDARY),
                upright,
                entry.get("svg").scalar(new Scalar("", entry.place())),
                entry.get("length").number(),
                List.copyOf(anchors),
                label,
                entry.get("side").text(),
                entry.get("stays").isScalar() ? new Pivot(x(pivot, upright), y(pivot, upright)) : null,
                null,
                entry);
    }

    /** This snippet of an overlay, in place of a bundled one. */
    public Snippet replacing(Snippet bundled) {
        return new Snippet(name, secondary, upright, svg, length, anchors, label, side, pivot, bundled, entry);
    }

    /** The snippet of this name without the overlay. */
    public Snippet original() {
        return replaced == null ? this : replaced;
    }

    private static double x(YamlNode point, boolean upright) {
        return upright ? -point.get("y").number() : point.get("x").number();
    }

    private static double y(YamlNode point, boolean upright) {
        return point.get(upright ? "x" : "y").number();
    }
}
