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
        Looks looks,
        Replacements replacements,
        Levels levels,
        Turns turns,
        Map<String, List<String>> keys,
        Respelled respelled) {
    public record Looks(double unchangedOpacity, QuietMark quiet, Look added, Look removed, Look changed) {}

    /** The mark of a change that is not the design's. Its size is a part of the full size. */
    public record QuietMark(double size, double opacity) {}

    public record Look(Scalar color, String mark, List<Double> dashes) {}

    /** The metres within which an added object may take the place of a removed one. */
    public record Replacements(double named, double unnamed) {}

    /** The patterns of the keys whose changes are not the design's, and the values that stand for "not known". */
    public record Levels(List<String> bookkeeping, List<String> format, List<String> placeholders) {}

    /** The least degrees that are a turn: between two stated azimuths, and between directions that were worked out. */
    public record Turns(double stated, double derived) {}

    /** Each inner list holds the names that the versions of IMX give to one thing. */
    public record Respelled(
            List<List<String>> tags,
            List<List<String>> names,
            List<List<String>> references,
            List<List<String>> values) {}
}
