package org.imxicons.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import org.imxicons.definition.Condition;
import org.imxicons.definition.PropertyPath;
import org.imxicons.definition.Rule;
import org.imxicons.definition.Scalar;

/**
 * Finds the pairs of rules that might tie without trying every pair: rules that ask different values of one key cannot
 * hold together, so they are split by those values first.
 */
final class RulePairs {
    private static final int FEW = 4;

    private final List<Map<String, List<Scalar>>> valuesByKey = new ArrayList<>();
    private final BiPredicate<Integer, Integer> visitor;
    private final Set<List<Integer>> visited = new HashSet<>();
    private boolean stopped;

    private RulePairs(BiPredicate<Integer, Integer> visitor) {
        this.visitor = visitor;
    }

    /** Gives the positions of each such pair of equal strength, the earlier first, while the visitor says true. */
    static void forEachRival(List<Rule> rules, BiPredicate<Integer, Integer> visitor) {
        RulePairs pairs = new RulePairs(visitor);
        Map<Long, List<Integer>> byStrength = new TreeMap<>();
        for (Rule rule : rules) {
            byStrength
                    .computeIfAbsent(rule.strength(), first -> new ArrayList<>())
                    .add(pairs.valuesByKey.size());
            Map<String, List<Scalar>> values = new HashMap<>();
            for (Condition condition : rule.conditions()) {
                if (!condition.values().isEmpty()
                        && !PropertyPath.of(condition.key().text()).isOfAnyRepeat()) {
                    values.put(condition.foldedKey(), condition.values());
                }
            }
            pairs.valuesByKey.add(values);
        }
        byStrength.values().forEach(pairs::split);
    }

    /** Splits by the key that leaves the fewest pairs, as long as that halves them. */
    private void split(List<Integer> group) {
        List<List<Integer>> best = List.of(group);
        long fewest = pairsIn(best) / 2;
        for (String key : group.size() > FEW ? commonKeys(group) : List.<String>of()) {
            List<List<Integer>> parts = byValue(group, key);
            if (pairsIn(parts) <= fewest) {
                best = parts;
                fewest = pairsIn(parts);
            }
        }
        if (best.size() > 1) {
            best.forEach(this::split);
            return;
        }
        for (int second = 1; second < group.size() && !stopped; second++) {
            for (int first = 0; first < second && !stopped; first++) {
                if (visited.add(List.of(group.get(first), group.get(second)))) {
                    stopped = !visitor.test(group.get(first), group.get(second));
                }
            }
        }
    }

    /** The keys of which most rules ask certain values. */
    private List<String> commonKeys(List<Integer> group) {
        Map<String, Integer> uses = new TreeMap<>();
        group.forEach(rule -> valuesByKey.get(rule).keySet().forEach(key -> uses.merge(key, 1, Integer::sum)));
        uses.values().removeIf(count -> 2 * count <= group.size());
        return List.copyOf(uses.keySet());
    }

    /** A part per value. A rule that asks no certain value of the key is in every part. */
    private List<List<Integer>> byValue(List<Integer> group, String key) {
        Map<String, List<Integer>> parts = new LinkedHashMap<>();
        List<Integer> everywhere = new ArrayList<>();
        for (Integer rule : group) {
            List<Scalar> values = valuesByKey.get(rule).get(key);
            if (values == null) {
                everywhere.add(rule);
                parts.values().forEach(part -> part.add(rule));
            } else {
                values.stream()
                        .map(Scalar::folded)
                        .distinct()
                        .forEach(value -> parts.computeIfAbsent(value, first -> new ArrayList<>(everywhere))
                                .add(rule));
            }
        }
        return List.copyOf(parts.values());
    }

    private static long pairsIn(List<List<Integer>> parts) {
        return parts.stream()
                .mapToLong(part -> part.size() * (part.size() - 1L) / 2)
                .sum();
    }
}
