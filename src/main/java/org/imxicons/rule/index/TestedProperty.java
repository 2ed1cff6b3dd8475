package org.imxicons.rule.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.imxicons.definition.yaml.CaseFolding;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.rule.Condition;
import org.imxicons.rule.PropertyPath;
import org.jspecify.annotations.Nullable;

/** A property that a path's rules look at, with the numbers of the conditions that each of its values satisfies. */
final class TestedProperty {
    private static final int SPARE_SPELLINGS = 128;

    /** A condition that no list of values decides. */
    private record Open(Condition condition, int number) {}

    final PropertyPath path;

    /** Its own among 64, by which an object's first value for it is known at a glance. */
    final long bit;

    private final Map<String, int[]> byValue = new HashMap<>();
    private final List<Open> open = new ArrayList<>();
    private int[] byAnyValue = {};
    private @Nullable FoldedTable<int[]> table;

    TestedProperty(PropertyPath path, int position) {
        this.path = path;
        this.bit = 1L << position;
    }

    void add(Condition condition, int number) {
        if (condition.isAny()) {
            byAnyValue = with(byAnyValue, number);
            byValue.replaceAll((value, numbers) -> with(numbers, number));
        } else if (condition.values().isEmpty()) {
            open.add(new Open(condition, number));
        }
        for (Scalar value : condition.values()) {
            byValue.put(value.folded(), with(byValue.getOrDefault(value.folded(), byAnyValue), number));
        }
    }

    /** Ends the adding. */
    void seal() {
        if (!byValue.isEmpty() || !open.isEmpty()) {
            table = new FoldedTable<>(2 * (byValue.size() + open.size()) + SPARE_SPELLINGS, this::decide);
        }
    }

    int[] satisfiedBy(String value) {
        return table == null ? byAnyValue : table.get(value);
    }

    /** A bit for each condition that a value satisfies. A blank one is absent. */
    long bitsOf(String value) {
        long bits = 0;
        for (int number : satisfiedBy(value)) {
            bits |= 1L << number;
        }
        return bits != 0 && value.isBlank() ? 0 : bits;
    }

    private int[] decide(String value) {
        int[] numbers = byValue.getOrDefault(CaseFolding.text(value), byAnyValue);
        for (Open each : open) {
            numbers = each.condition().holds(value) ? with(numbers, each.number()) : numbers;
        }
        return numbers;
    }

    private static int[] with(int[] numbers, int number) {
        if (numbers.length > 0 && numbers[numbers.length - 1] == number) {
            return numbers;
        }
        int[] longer = Arrays.copyOf(numbers, numbers.length + 1);
        longer[numbers.length] = number;
        return longer;
    }
}
