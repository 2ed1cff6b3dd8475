package org.imxicons.design;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The differences that a comparison does not count as changes.
 *
 * @param ignored for each key or pattern that the options leave out, the number of values that differ
 * @param tolerance the largest move that is no change, in metres
 * @param withinTolerance the number of geometries and measures that moved no further than that
 * @param inOneVersion for each key that the schema of one design's version lacks, the number of values that the other
 *     design states
 */
public record Omissions(
        Map<String, Integer> ignored, double tolerance, int withinTolerance, Map<String, Integer> inOneVersion) {
    /**
     * Omissions with their own copies of the maps, in the same order.
     *
     * @param ignored the number of values that differ, by the pattern that leaves them out
     * @param tolerance the largest move that is no change, in metres
     * @param withinTolerance the number of geometries and measures that moved no further than that
     * @param inOneVersion the number of values, by the key that one version lacks
     */
    public Omissions {
        ignored = Collections.unmodifiableMap(new LinkedHashMap<>(ignored));
        inOneVersion = Collections.unmodifiableMap(new LinkedHashMap<>(inOneVersion));
    }

    /**
     * What was left out, in words.
     *
     * @return a phrase for each reason, such as {@code 12 differences in Metadata.*}; none if nothing was left out and
     *     the options ask for that neither
     */
    public List<String> phrases() {
        List<String> phrases = new ArrayList<>();
        ignored.forEach((pattern, count) -> phrases.add(counted(count, "difference") + " in " + pattern));
        if (tolerance > 0) {
            phrases.add(counted(withinTolerance, "move") + " of at most "
                    + BigDecimal.valueOf(tolerance).stripTrailingZeros().toPlainString() + " m");
        }
        if (!inOneVersion.isEmpty()) {
            int values =
                    inOneVersion.values().stream().mapToInt(Integer::intValue).sum();
            phrases.add(counted(values, "value") + " of " + counted(inOneVersion.size(), "key")
                    + " that only one of the two IMX versions has");
        }
        return List.copyOf(phrases);
    }

    private static String counted(int count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }
}
