package org.imxicons.definition.yaml;

import java.util.Locale;
import java.util.StringJoiner;

/** Removes the differences in spelling that matching ignores. */
public final class CaseFolding {
    private CaseFolding() {}

    /** Without letter case and surrounding space. */
    public static String text(String text) {
        return text.strip().toLowerCase(Locale.ROOT);
    }

    /** As {@link #text} for each dotted part of a key or path, and without the part's leading {@code @}. */
    public static String key(String key) {
        StringJoiner parts = new StringJoiner(".");
        for (String part : key.split("\\.", -1)) {
            String folded = text(part);
            parts.add(folded.startsWith("@") ? folded.substring(1) : folded);
        }
        return parts.toString();
    }
}
