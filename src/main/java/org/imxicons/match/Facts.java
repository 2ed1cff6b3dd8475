package org.imxicons.match;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The few properties of one object that its path's rules look at, and the conditions that they satisfy. */
public final class Facts implements BiConsumer<@Nullable String, @Nullable Object> {
    private static final int USUAL = 10;

    private final FoldedTable<TestedProperty> table;
    private TestedProperty[] keys = new TestedProperty[USUAL];
    private String[] values = new String[USUAL];
    private int count;
    private int overridable;

    int[] satisfied = new int[USUAL];
    int satisfiedCount;
    /** A bit for each satisfied condition, modulo 64, by which most branches are ruled out at a glance. */
    long satisfiedBits;

    Facts(FoldedTable<TestedProperty> table) {
        this.table = table;
    }

    @Override
    public void accept(@Nullable String name, @Nullable Object value) {
        TestedProperty key = name == null ? TestedProperty.UNUSED : table.get(name);
        if (key != TestedProperty.UNUSED && value != null) {
            String text = value instanceof String given ? given : textOf(value);
            if (!text.isBlank()) {
                set(key, text);
            }
        }
    }

    /** From here on a key that was given already is overridden. */
    void nextSource() {
        overridable = count;
    }

    @Nullable
    String valueOf(TestedProperty key) {
        int at = indexOf(key);
        return at < count ? values[at] : null;
    }

    /** Works out which conditions hold. */
    void evaluate() {
        satisfiedCount = 0;
        satisfiedBits = 0;
        for (int i = 0; i < count; i++) {
            for (int number : keys[i].satisfiedBy(values[i])) {
                if (satisfiedCount == satisfied.length) {
                    satisfied = Arrays.copyOf(satisfied, 2 * satisfiedCount);
                }
                satisfied[satisfiedCount++] = number;
                satisfiedBits |= 1L << number;
            }
        }
    }

    boolean satisfies(int[] conditions) {
        for (int condition : conditions) {
            int at = 0;
            while (at < satisfiedCount && satisfied[at] != condition) {
                at++;
            }
            if (at == satisfiedCount) {
                return false;
            }
        }
        return true;
    }

    /** Tables and JSON parsers often hold the number 2 as 2.0. */
    private static String textOf(Object value) {
        return value instanceof Number number && number.doubleValue() == (double) number.longValue()
                ? Long.toString(number.longValue())
                : value.toString();
    }

    private void set(TestedProperty key, String value) {
        int at = indexOf(key);
        if (at == count) {
            if (count == keys.length) {
                keys = Arrays.copyOf(keys, 2 * count);
                values = Arrays.copyOf(values, 2 * count);
            }
            keys[count++] = key;
            values[at] = value;
        } else if (at < overridable || value.compareTo(values[at]) < 0) {
            // Of two spellings of one key the lesser value counts, so that a map's order never matters.
            values[at] = value;
        }
    }

    private int indexOf(TestedProperty key) {
        int at = 0;
        while (at < count && keys[at] != key) {
            at++;
        }
        return at;
    }
}
