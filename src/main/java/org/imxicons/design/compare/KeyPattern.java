package org.imxicons.design.compare;

import java.util.Locale;
import java.util.regex.Pattern;

/** A key in which {@code *} is any text. Letter case, {@code @} and the numbers of repeated children do not count. */
public final class KeyPattern {
    private static final Pattern REPEAT = Pattern.compile("\\.\\d+(?=\\.|$)");

    private final String text;
    private final String[] pieces;

    public KeyPattern(String text) {
        this.text = text;
        pieces = fold(text).split("\\*", -1);
    }

    /** A key as a schema has it, without the numbers of repeated children. */
    public static String withoutRepeats(String key) {
        return key.chars().anyMatch(Character::isDigit) ? REPEAT.matcher(key).replaceAll("") : key;
    }

    /** The form in which keys and names are compared. */
    public static String fold(String key) {
        return withoutRepeats(key).replace("@", "").toLowerCase(Locale.ROOT);
    }

    String text() {
        return text;
    }

    /** Whether it is the whole of a folded key, or its first steps. */
    boolean opens(String key) {
        for (int end = key.length(); end > 0; end = key.lastIndexOf('.', end - 1)) {
            if (matches(key.substring(0, end))) {
                return true;
            }
        }
        return false;
    }

    /** Whether it is the whole of a folded key, or its last steps. */
    boolean ends(String key) {
        for (int dot = key.length(); dot >= 0; ) {
            dot = key.lastIndexOf('.', dot - 1);
            if (matches(key.substring(dot + 1))) {
                return true;
            }
        }
        return false;
    }

    private boolean matches(String key) {
        if (pieces.length == 1 || !key.startsWith(pieces[0])) {
            return pieces.length == 1 && key.equals(pieces[0]);
        }
        int at = pieces[0].length();
        for (int i = 1; i < pieces.length - 1; i++) {
            at = key.indexOf(pieces[i], at);
            if (at < 0) {
                return false;
            }
            at += pieces[i].length();
        }
        String last = pieces[pieces.length - 1];
        return key.length() - last.length() >= at && key.endsWith(last);
    }
}
