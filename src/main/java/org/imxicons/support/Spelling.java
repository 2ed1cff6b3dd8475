package org.imxicons.support;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds the valid words that are nearest to a mistyped one. */
public final class Spelling {
    private static final int LONGEST_COMPARED = 100;
    private static final int RIVALS = 8;

    private Spelling() {}

    /** {@code "; did you mean 'X'?"} where a valid word is near enough for a typo, else nothing. */
    public static String hint(String typed, Collection<String> valid) {
        return meant(typed, valid).map(Spelling::suggestion).orElse("");
    }

    /** The words that end a message with what to write instead. */
    public static String suggestion(String word) {
        return "; did you mean '" + word + "'?";
    }

    /** The word that is near enough for a typo. Of two as near it is the longer, as a letter is more often left out. */
    public static Optional<String> meant(String typed, Collection<String> valid) {
        return nearest(typed, new HashSet<>(valid), RIVALS).stream()
                .filter(word -> distance(typed, word) <= Math.max(1, Math.min(4, (typed.length() + 1) / 3)))
                .min(Comparator.comparingInt((String word) -> distance(typed, word))
                        .thenComparingInt(word -> -word.length()));
    }

    /** The valid words, nearest first. */
    public static List<String> nearest(String typed, Collection<String> valid, int most) {
        record Scored(String word, int distance) {}
        return valid.stream()
                .map(word -> new Scored(word, distance(typed, word)))
                .sorted(Comparator.comparingInt(Scored::distance).thenComparing(Scored::word))
                .limit(most)
                .map(Scored::word)
                .toList();
    }

    /** Edits between two words, case aside; swapping two neighbours counts as one. */
    private static int distance(String first, String second) {
        char[] a = comparable(first);
        char[] b = comparable(second);
        int[][] edits = new int[a.length + 1][b.length + 1];
        for (int i = 0; i <= a.length; i++) {
            for (int j = 0; j <= b.length; j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int best = Math.min(edits[i - 1][j], edits[i][j - 1]) + 1;
                best = Math.min(best, edits[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                boolean swapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
                edits[i][j] = swapped ? Math.min(best, edits[i - 2][j - 2] + 1) : best;
            }
        }
        return edits[a.length][b.length];
    }

    private static char[] comparable(String word) {
        return word.substring(0, Math.min(word.length(), LONGEST_COMPARED))
                .toLowerCase(Locale.ROOT)
                .toCharArray();
    }
}
