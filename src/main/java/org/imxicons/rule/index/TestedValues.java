package org.imxicons.rule.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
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
        final int source;

        @Nullable
        Value next;

        Value(Target target, String text, int source, @Nullable Value next) {
            this.target = target;
            this.text = text;
            this.source = source;
            this.next = next;
        }
    }

    private final FoldedTable<Target[]> targetsByKey;
    private @Nullable Value first;
    private int source;
    private boolean hasRepeats;

    TestedValues(FoldedTable<Target[]> targetsByKey) {
        this.targetsByKey = targetsByKey;
    }

    @Override
    public void accept(@Nullable String key, @Nullable Object value) {
        if (key != null && value != null) {
            for (Target target : targetsByKey.get(key)) {
                String text = value instanceof String given ? given : textOf(value);
                if (!text.isBlank()) {
                    add(target, text);
                }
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

    /** The values of each property, in the order of their repeats. */
    Map<TestedProperty, List<String>> byProperty() {
        List<Value> values = new ArrayList<>();
        for (Value value = first; value != null; value = value.next) {
            values.add(value);
        }
        values.sort(Comparator.comparing(value -> value.target.key()));
        return values.stream()
                .collect(Collectors.groupingBy(
                        value -> value.target.property(),
                        Collectors.mapping(value -> value.text, Collectors.toList())));
    }

    /** The numbers of the satisfied conditions, each once. */
    public int[] satisfied() {
        int[] all = {};
        for (Value value = first; value != null; value = value.next) {
            all = TestedProperty.concat(all, value.target.property().satisfiedBy(value.text));
        }
        return hasRepeats ? Arrays.stream(all).distinct().toArray() : all;
    }

    /** Tables and JSON parsers often hold the number 2 as 2.0. */
    private static String textOf(Object value) {
        return value instanceof Number number && number.doubleValue() == (double) number.longValue()
                ? Long.toString(number.longValue())
                : value.toString();
    }

    /** Adds a value, and removes those that it replaces. */
    private void add(Target target, String text) {
        Value kept = null;
        for (Value old = first; old != null; old = old.next) {
            boolean sameProperty = old.target.property() == target.property();
            if (!sameProperty || (old.source == source && !old.target.key().equals(target.key()))) {
                hasRepeats |= sameProperty;
                kept = old;
            } else if (old.source == source && text.compareTo(old.text) >= 0) {
                // Of two spellings of one key the lesser value counts, so that a map's order never matters.
                return;
            } else if (kept == null) {
                first = old.next;
            } else {
                kept.next = old.next;
            }
        }
        first = new Value(target, text, source, first);
    }
}
