package org.imxicons.definition.drawing;

import java.util.ArrayList;
import java.util.List;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.definition.yaml.YamlNode;
import org.jspecify.annotations.Nullable;

/**
 * A stage in an object's life, and how it shows on any symbol.
 *
 * @param values those of the status property that mean it
 * @param color takes the place of both pens, and of a line's colours
 * @param strike the colour of a stroke through a point's symbol
 * @param dashes for the strokes of a line or an area
 */
public record Status(
        String name,
        String title,
        List<Scalar> values,
        double opacity,
        @Nullable Scalar color,
        @Nullable Scalar strike,
        List<Double> dashes) {
    /** Those under {@code stages} in the settings of {@code statuses.yaml}. */
    public static List<Status> all(YamlNode settings) {
        List<Status> all = new ArrayList<>();
        for (YamlNode.Entry stage : settings.get("stages").entries()) {
            YamlNode look = stage.value();
            all.add(new Status(
                    stage.key().text(),
                    look.get("title").scalar(stage.key()).text(),
                    look.get("values").scalars(),
                    look.get("opacity").number(1),
                    look.get("color").scalar(),
                    look.get("strike").scalar(),
                    PaintRule.numbers(look.get("dashes"))));
        }
        return List.copyOf(all);
    }

    /** Whether it changes a picture at all. */
    public boolean shows() {
        return opacity < 1 || color != null || strike != null || !dashes.isEmpty();
    }
}
