package org.imxicons.rule.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The few properties of one object that its path's rules look at, and the conditions that they satisfy. */
public final class Facts implements BiConsumer<@Nullable String, @Nullable Object> {
    private static final int USUAL = 12;

    private final FoldedTable<KeyUse> table;

    /** A {@link KeyUse} and its value, in turn. */
    private Object[] given = new Object[2 * USUAL];

    private int size;
    private int overridable;
    private long givenBits;

    /** Whether a value was replaced, so that what it satisfied must be forgotten. */
    private boolean stale;

    int[] satisfied = new int[USUAL];
    int satisfiedCount;

    /** A bit for each satisfied condition, modulo 64, by which most branches are ruled out at a glance. */
    long satisfiedBits;

    Facts(FoldedTable<KeyUse> table) {
        this.table = table;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // The stand-in is one instance.
    public void accept(@Nullable String name, @Nullable Object value) {
        KeyUse use = name == null ? KeyUse.NONE : table.get(name);
        if (use != KeyUse.NONE && value != null) {
            set(use, value instanceof String text ? text : textOf(value));
        }
    }

    /** From here on a property that was given already is overridden. */
    void nextSource() {
        overridable = size;
    }

    /** The value of the first repeat. */
    @Nullable
    String valueOf(TestedProperty property) {
        int first = -1;
        for (int at = 0; at < size; at += 2) {
            if (use(at).property() == property
                    && (first < 0 || use(at).given().compareTo(use(first).given()) < 0)) {
                first = at;
            }
        }
        return first < 0 ? null : value(first);
    }

    /** The value of each repeat, sorted. */
    List<String> valuesOf(TestedProperty property) {
        List<String> values = new ArrayList<>();
        for (int at = 0; at < size; at += 2) {
            if (use(at).property() == property) {
                values.add(value(at));
            }
        }
        values.sort(null);
        return values;
    }

    /** Each property with the value of each of its repeats, in a fixed order. */
    List<Object> seen() {
        List<Integer> order = new ArrayList<>();
        for (int at = 0; at < size; at += 2) {
            order.add(at);
        }
        order.sort((one, other) -> use(one).given().compareTo(use(other).given()));
        List<Object> seen = new ArrayList<>();
        for (int at : order) {
            seen.add(use(at).property());
            seen.add(value(at));
        }
        return seen;
    }

    /** Brings the satisfied conditions up to date. */
    void evaluate() {
        if (stale) {
            stale = false;
            satisfiedCount = 0;
            satisfiedBits = 0;
            for (int at = 0; at < size; at += 2) {
                satisfy(use(at).property().satisfiedBy(value(at)));
            }
        }
    }

    boolean satisfies(int[] conditions) {
        for (int condition : conditions) {
            if (!isSatisfied(condition)) {
                return false;
            }
        }
        return true;
    }

    private boolean isSatisfied(int condition) {
        if ((satisfiedBits & (1L << condition)) != 0) {
            for (int at = 0; at < satisfiedCount; at++) {
                if (satisfied[at] == condition) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Tables and JSON parsers often hold the number 2 as 2.0. */
    private static String textOf(Object value) {
        return value instanceof Number number && number.doubleValue() == (double) number.longValue()
                ? Long.toString(number.longValue())
                : value.toString();
    }

    private void set(KeyUse first, String value) {
        if (value.isBlank()) {
            return;
        }
        for (KeyUse use = first; use != null; use = use.next()) {
            TestedProperty property = use.property();
            if ((givenBits & property.bit) == 0 || makeRoom(use, value)) {
                givenBits |= property.bit;
                if (size == given.length) {
                    given = Arrays.copyOf(given, 2 * size);
                }
                given[size++] = use;
                given[size++] = value;
                satisfy(property.satisfiedBy(value));
            }
        }
    }

    /** Drops what a value replaces, and tells whether the value counts. */
    private boolean makeRoom(KeyUse use, String value) {
        for (int at = size - 2; at >= 0; at -= 2) {
            boolean overridden = at < overridable;
            if (use(at).property() == use.property()
                    && (overridden || use(at).given().equals(use.given()))) {
                // Of two spellings of one key the lesser value counts, so that a map's order never matters.
                if (!overridden && value.compareTo(value(at)) >= 0) {
                    return false;
                }
                System.arraycopy(given, at + 2, given, at, size - at - 2);
                size -= 2;
                overridable -= overridden ? 2 : 0;
                stale = true;
            }
        }
        return true;
    }

    private void satisfy(int[] conditions) {
        for (int condition : conditions) {
            if (!isSatisfied(condition)) {
                if (satisfiedCount == satisfied.length) {
                    satisfied = Arrays.copyOf(satisfied, 2 * satisfiedCount);
                }
                satisfied[satisfiedCount++] = condition;
                satisfiedBits |= 1L << condition;
            }
        }
    }

    private KeyUse use(int at) {
        return (KeyUse) given[at];
    }

    private String value(int at) {
        return (String) given[at + 1];
    }
}
