package org.imxicons.validate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.rule.Condition;
import org.imxicons.rule.Range;
import org.imxicons.rule.Rule;

/**
 * Finds the pairs of rules that might tie without trying every pair: rules that ask different values or ranges of one key
 * cannot hold together, so they are split by those first.
 */
final class RulePairs {
    private static final int FEW = 4;
    private static final int STRETCHES = 8;

    private final List<Map<String, List<Scalar>>> valuesByKey = new ArrayList<>();
    private final List<Map<String, Range>> rangesByKey = new ArrayList<>();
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
            Map<String, Range> ranges = new HashMap<>();
            for (Condition condition : rule.conditions()) {
                if (condition.range() != null) {
                    ranges.put(condition.foldedKey(), condition.range());
                }
                if (!condition.values().isEmpty()) {
                    values.put(condition.foldedKey(), condition.values());
                }
            }
            pairs.valuesByKey.add(values);
            pairs.rangesByKey.add(ranges);
        }
        byStrength.values().forEach(pairs::split);
    }

    /** Splits by the key that leaves the fewest pairs, as long as that halves them. */
    private void split(List<Integer> group) {
        List<List<Integer>> best = List.of(group);
        long fewest = pairsIn(best) / 2;
        List<List<List<Integer>>> splits = new ArrayList<>();
        if (group.size() > FEW) {
            commonKeys(group, valuesByKey).forEach(key -> splits.add(byValue(group, key)));
            commonKeys(group, rangesByKey).forEach(key -> splits.add(byRange(group, key)));
        }
        for (List<List<Integer>> parts : splits) {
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

    /** The keys of which most rules ask one kind of thing. */
    private static List<String> commonKeys(List<Integer> group, List<? extends Map<String, ?>> demands) {
        Map<String, Integer> uses = new TreeMap<>();
        group.forEach(rule -> demands.get(rule).keySet().forEach(key -> uses.merge(key, 1, Integer::sum)));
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

    /** A part for each of a few stretches of numbers. A rule that asks no range of the key is in every part. */
    private List<List<Integer>> byRange(List<Integer> group, String key) {
        List<Double> lows = new ArrayList<>();
        for (Integer rule : group) {
            Range range = rangesByKey.get(rule).get(key);
            lows.add(range == null ? Double.NEGATIVE_INFINITY : range.low());
        }
        Collections.sort(lows);
        List<List<Integer>> parts = new ArrayList<>();
        for (int i = 0; i < STRETCHES; i++) {
            double from = lows.get(i * lows.size() / STRETCHES);
            double to = i + 1 == STRETCHES ? Double.POSITIVE_INFINITY : lows.get((i + 1) * lows.size() / STRETCHES);
            List<Integer> part = new ArrayList<>(group);
            part.removeIf(rule -> {
                Range range = rangesByKey.get(rule).get(key);
                return from == to || (range != null && (range.high() < from || range.low() >= to));
            });
            parts.add(part);
        }
        return parts;
    }

    private static long pairsIn(List<List<Integer>> parts) {
        return parts.stream()
                .mapToLong(part -> part.size() * (part.size() - 1L) / 2)
                .sum();
    }
}
