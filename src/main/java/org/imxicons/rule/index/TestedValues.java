package org.imxicons.rule.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import org.imxicons.rule.PropertyPath;
import org.jspecify.annotations.Nullable;

/** One object's values for the few properties that its path's rules look at, and the conditions that they satisfy. */
public final class TestedValues implements BiConsumer<@Nullable String, @Nullable Object> {
    /** A property that a key of an object gives a value to. The key itself tells the repeats of a child apart. */
    record Target(TestedProperty property, PropertyPath key) {}

    /** A link in a list, which costs less to build for every object than a collection does. */
    private static final class Value {
        final Target target;
        final String text;
        final int[] satisfied;
        final int source;

        @Nullable
        Value next;

        Value(Target target, String text, int source, @Nullable Value next) {
            this.target = target;
            this.text = text;
            this.satisfied = target.property().satisfiedBy(text);
            this.source = source;
            this.next = next;
        }
    }

    private final FoldedTable<Target[]> targetsByKey;
    private @Nullable Value first;
    private int source;

    /** The {@linkplain TestedProperty#bit bits} of the properties that have a value. */
    private long givenBits;

    private boolean hasRepeats;

    TestedValues(FoldedTable<Target[]> targetsByKey) {
        this.targetsByKey = targetsByKey;
    }

    @Override
    public void accept(@Nullable String key, @Nullable Object value) {
        if (key != null && value != null) {
            for (Target target : targetsByKey.get(key)) {
                add(target, value instanceof String text ? text : textOf(value));
            }
        }
    }

    /** Makes the values that follow override those that were given so far. */
    void nextSource() {
        source++;
    }

    /** The value of the first repeat, without surrounding space; empty if the object lacks the property. */
    String valueOf(TestedProperty property) {
        Value found = null;
        for (Value value = first; value != null; value = value.next) {
            if (value.target.property() == property
                    && (found == null || value.target.key().compareTo(found.target.key()) < 0)) {
                found = value;
            }
        }
        return found == null ? "" : found.text.strip();
    }

    /** The value of each repeat, sorted. */
    List<String> valuesOf(TestedProperty property) {
        List<String> texts = new ArrayList<>();
        for (Value value = first; value != null; value = value.next) {
            if (value.target.property() == property) {
                texts.add(value.text);
            }
        }
        texts.sort(null);
        return texts;
    }

    /** A list that is equal for two objects only if the rules see the same values in both. */
    List<Object> fingerprint() {
        List<Value> values = new ArrayList<>();
        for (Value value = first; value != null; value = value.next) {
            values.add(value);
        }
        values.sort(Comparator.comparing(value -> value.target.key()));
        List<Object> fingerprint = new ArrayList<>();
        values.forEach(value -> fingerprint.addAll(List.of(value.target.property(), value.text)));
        return fingerprint;
    }

    /** A bit for the number of each satisfied condition, modulo 64. */
    long satisfiedBits() {
        long bits = 0;
        for (Value value = first; value != null; value = value.next) {
            for (int condition : value.satisfied) {
                bits |= 1L << condition;
            }
        }
        return bits;
    }

    /** The numbers of the satisfied conditions, each once. */
    int[] satisfied() {
        int[] all = {};
        for (Value value = first; value != null; value = value.next) {
            all = TestedProperty.concat(all, value.satisfied);
        }
        return hasRepeats ? Arrays.stream(all).distinct().toArray() : all;
    }

    /** Tables and JSON parsers often hold the number 2 as 2.0. */
    private static String textOf(Object value) {
        return value instanceof Number number && number.doubleValue() == (double) number.longValue()
                ? Long.toString(number.longValue())
                : value.toString();
    }

    private void add(Target target, String text) {
        long bit = target.property().bit;
        if (!text.isBlank() && ((givenBits & bit) == 0 || makeRoom(target, text))) {
            givenBits |= bit;
            first = new Value(target, text, source, first);
        }
    }

    /** Removes the values that a new one replaces, and tells whether the new one counts. */
    private boolean makeRoom(Target target, String text) {
        Value kept = null;
        for (Value old = first; old != null; old = old.next) {
            boolean sameProperty = old.target.property() == target.property();
            if (!sameProperty || (old.source == source && !old.target.key().equals(target.key()))) {
                hasRepeats |= sameProperty;
                kept = old;
            } else if (old.source == source && text.compareTo(old.text) >= 0) {
                // Of two spellings of one key the lesser value counts, so that a map's order never matters.
                return false;
            } else if (kept == null) {
                first = old.next;
            } else {
                kept.next = old.next;
            }
        }
        return true;
    }
}
