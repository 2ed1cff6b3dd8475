package org.imxicons.definition;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A named drawing. Its anchors and label are in the icon's orientation, also where it was written upright.
 *
 * @param upright whether {@code svg} still has to be turned a quarter clockwise
 * @param length how far along +x the next part starts
 */
public record Snippet(
        Scalar name,
        boolean secondary,
        boolean upright,
        Scalar svg,
        double length,
        List<Anchor> anchors,
        @Nullable Label label) {
    /** A place for stamps and sub-objects. One that {@code grows} lengthens the snippet to hold them. */
    public record Anchor(String name, double x, double y, boolean grows) {}

    /** The box that lettering is fitted to, by its centre. */
    public record Label(double x, double y, double width, double height, Scalar color, boolean shorten) {}

    static Snippet of(Scalar name, YamlNode entry) {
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
                        box.get("shorten").isTrue());
        return new Snippet(
                name,
                entry.get("style").text().equals(IconStyle.SECONDARY),
                upright,
                entry.get("svg").scalar(new Scalar("", entry.place())),
                entry.get("length").number(),
                List.copyOf(anchors),
                label);
    }

    private static double x(YamlNode point, boolean upright) {
        return upright ? -point.get("y").number() : point.get("x").number();
    }

    private static double y(YamlNode point, boolean upright) {
        return point.get(upright ? "x" : "y").number();
    }
}
