package org.imxicons.definition.settings;

import java.util.List;
import java.util.Map;
import org.imxicons.definition.yaml.Scalar;

/**
 * The content of {@code compare.yaml}: what counts as a change, and how changes are drawn. Its schema explains each key.
 *
 * @param keys patterns of keys, by the way in which their values are compared
 */
public record CompareSettings(
        Looks looks, Replacements replacements, Map<String, List<String>> keys, Respelled respelled) {
    public record Looks(double unchangedOpacity, Look added, Look removed, Look changed) {}

    public record Look(Scalar color, String mark, List<Double> dashes) {}

    /** The metres within which an added object may take the place of a removed one. */
    public record Replacements(double named, double unnamed) {}

    /** Each inner list holds the names that the versions of IMX give to one thing. */
    public record Respelled(
            List<List<String>> tags,
            List<List<String>> names,
            List<List<String>> references,
            List<List<String>> values) {}
}
