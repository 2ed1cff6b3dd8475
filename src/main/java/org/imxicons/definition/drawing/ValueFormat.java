package org.imxicons.definition.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.definition.yaml.YamlNode;

/** Rewrites a value before it is drawn, by the first rewrite whose regular expression matches all of it. */
public record ValueFormat(Scalar name, List<Rewrite> rewrites) {
    public record Rewrite(Scalar match, Scalar show) {
        public Pattern pattern() {
            return Pattern.compile(match.text(), Pattern.CASE_INSENSITIVE);
        }
    }

    public static ValueFormat of(Scalar name, YamlNode list) {
        Scalar empty = new Scalar("", name.place());
        List<Rewrite> rewrites = new ArrayList<>();
        for (YamlNode rewrite : list.items()) {
            rewrites.add(new Rewrite(
                    rewrite.get("match").scalar(empty), rewrite.get("show").scalar(empty)));
        }
        return new ValueFormat(name, List.copyOf(rewrites));
    }
}
