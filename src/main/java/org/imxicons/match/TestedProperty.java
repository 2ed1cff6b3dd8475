package org.imxicons.match;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.imxicons.definition.CaseFolding;
import org.imxicons.definition.Condition;
import org.imxicons.definition.Scalar;
import org.jspecify.annotations.Nullable;

/** A property that a path's rules look at, with the numbers of the conditions that each of its values satisfies. */
final class TestedProperty {
    /** Stands for every property that no rule looks at. */
    static final TestedProperty UNUSED = new TestedProperty();

    private static final int SPARE_SPELLINGS = 128;

    private final Map<String, int[]> byValue = new HashMap<>();
    private int[] byAnyValue = {};
    private @Nullable FoldedTable<int[]> table;

    void add(Condition condition, int number) {
        if (condition.values().isEmpty()) {
            byAnyValue = with(byAnyValue, number);
            byValue.replaceAll((value, numbers) -> with(numbers, number));
        }
        for (Scalar value : condition.values()) {
            byValue.put(value.folded(), with(byValue.getOrDefault(value.folded(), byAnyValue), number));
        }
    }

    /** Ends the adding. */
    void seal() {
        if (!byValue.isEmpty()) {
            table = new FoldedTable<>(
                    2 * byValue.size() + SPARE_SPELLINGS,
                    value -> byValue.getOrDefault(CaseFolding.text(value), byAnyValue));
        }
    }

    int[] satisfiedBy(String value) {
        return table == null ? byAnyValue : table.get(value);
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
