package org.imxicons.rule.index;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.imxicons.definition.yaml.CaseFolding;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.rule.Condition;
import org.imxicons.rule.PropertyPath;
import org.jspecify.annotations.Nullable;

/** A property that a path's rules look at, with the numbers of the conditions that each of its values satisfies. */
final class TestedProperty {
    private static final int SPARE_SPELLINGS = 128;
    private static final int[] NONE = {};

    final PropertyPath path;

    /** One of 64 bits, by which it is quickly seen that an object has no value for this property yet. */
    final long bit;

    private int[] byAnyValue = NONE;
    private final Map<String, int[]> byListedValue = new HashMap<>();

    /** The conditions that have to be tried on each new value, by their number. */
    private final Map<Integer, Condition> others = new LinkedHashMap<>();

    /** Null if the value makes no difference. */
    private @Nullable FoldedTable<int[]> table;

    TestedProperty(PropertyPath path, int position) {
        this.path = path;
        this.bit = 1L << position;
    }

    void add(Condition condition, int number) {
        int[] added = {number};
        if (condition instanceof Condition.AnyValue) {
            byAnyValue = concat(byAnyValue, added);
        } else if (condition instanceof Condition.OneOf) {
            for (Scalar value : condition.values()) {
                int[] known = byListedValue.getOrDefault(value.folded(), NONE);
                byListedValue.put(
                        value.folded(), Arrays.binarySearch(known, number) < 0 ? concat(known, added) : known);
            }
        } else {
            others.put(number, condition);
        }
    }

    /** To be called once all conditions have been added. */
    void seal() {
        int size = byListedValue.size() + others.size();
        table = size == 0 ? null : new FoldedTable<>(2 * size + SPARE_SPELLINGS, this::decide);
    }

    int[] satisfiedBy(String value) {
        return table == null ? byAnyValue : table.get(value);
    }

    private int[] decide(String value) {
        int[] numbers = concat(byAnyValue, byListedValue.getOrDefault(CaseFolding.text(value), NONE));
        for (Map.Entry<Integer, Condition> other : others.entrySet()) {
            numbers = other.getValue().holds(value) ? concat(numbers, new int[] {other.getKey()}) : numbers;
        }
        return numbers;
    }

    /** The result may be one of the two arrays, so it must not be changed. */
    static int[] concat(int[] first, int[] second) {
        if (first.length == 0 || second.length == 0) {
            return first.length == 0 ? second : first;
        }
        int[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }
}
