package org.imxicons.design;

import java.util.Arrays;
import java.util.List;
import org.imxicons.error.BadInputException;
import org.jspecify.annotations.Nullable;

/** What a comparison leaves out, and which situations it takes. Options are immutable: each method gives new ones. */
public final class CompareOptions {
    /** Leaves nothing out. */
    public static final CompareOptions DEFAULT = new CompareOptions(List.of(), 0, null, null);

    final List<String> ignored;
    final double tolerance;
    final @Nullable String oldSituation;
    final @Nullable String newSituation;

    private CompareOptions(
            List<String> ignored, double tolerance, @Nullable String oldSituation, @Nullable String newSituation) {
        this.ignored = ignored;
        this.tolerance = tolerance;
        this.oldSituation = oldSituation;
        this.newSituation = newSituation;
    }

    /**
     * Leaves keys out, with all that lies below them. Letter case, {@code @} and the numbers of repeated children do
     * not count.
     *
     * @param keys such as {@code name} or {@code Metadata.*}, in which {@code *} is any text
     * @return options that leave out these keys and no others
     */
    public CompareOptions withIgnored(String... keys) {
        return new CompareOptions(
                Arrays.stream(keys)
                        .map(String::strip)
                        .filter(key -> !key.isEmpty())
                        .distinct()
                        .toList(),
                tolerance,
                oldSituation,
                newSituation);
    }

    /**
     * Leaves out small moves: of coordinates, of heights, and of measures along a track.
     *
     * @param metres the largest move that is no change; 0 to see every move
     * @return options that differ only in that
     * @throws BadInputException if it is negative or no finite number
     */
    public CompareOptions withTolerance(double metres) {
        if (!(metres >= 0 && Double.isFinite(metres))) {
            throw new BadInputException("the tolerance must be 0 metres or more, not " + metres);
        }
        return new CompareOptions(ignored, metres, oldSituation, newSituation);
    }

    /**
     * Chooses a situation of the old design, where that has several.
     *
     * @param name {@code initial} or {@code new}, or a situation's whole name
     * @return options that differ only in that
     */
    public CompareOptions withOldSituation(String name) {
        return new CompareOptions(ignored, tolerance, name, newSituation);
    }

    /**
     * Chooses a situation of the new design, where that has several.
     *
     * @param name {@code initial} or {@code new}, or a situation's whole name
     * @return options that differ only in that
     */
    public CompareOptions withNewSituation(String name) {
        return new CompareOptions(ignored, tolerance, oldSituation, name);
    }
}
