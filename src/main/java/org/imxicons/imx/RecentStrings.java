package org.imxicons.imx;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Gives back an equal string that it has met lately, from a table of a fixed size. */
final class RecentStrings implements UnaryOperator<String> {
    /** Longer values are coordinates and lists, which do not repeat. */
    private static final int LONGEST = 80;

    private final @Nullable String[] table = new String[1 << 16];

    @Override
    public String apply(String value) {
        if (value.length() > LONGEST) {
            return value;
        }
        int hash = value.hashCode();
        int slot = (hash ^ (hash >>> 16)) & (table.length - 1);
        String known = table[slot];
        if (value.equals(known)) {
            return known;
        }
        table[slot] = value;
        return value;
    }
}
