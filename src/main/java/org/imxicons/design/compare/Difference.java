package org.imxicons.design.compare;

import org.jspecify.annotations.Nullable;

/**
 * A value that two objects do not share.
 *
 * @param key as the new object has it, or else the old one
 * @param pattern the one that leaves it out, or an empty string
 */
public record Difference(
        String key, @Nullable String before, @Nullable String after, Verdict verdict, String pattern) {
    /** What becomes of a difference. */
    public enum Verdict {
        CHANGE,
        IGNORED,
        WITHIN_TOLERANCE,
        IN_ONE_VERSION
    }

    static Difference change(String key, @Nullable String before, @Nullable String after) {
        return new Difference(key, before, after, Verdict.CHANGE, "");
    }

    public boolean isChange() {
        return verdict == Verdict.CHANGE;
    }
}
