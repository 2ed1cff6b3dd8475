package org.imxicons.rule.tie;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.rule.Condition;
import org.imxicons.rule.Range;
import org.imxicons.rule.Rule;

/**
 * Finds the rules that might tie with a rule, so that not every pair has to be tried. Only rules of equal strength can
 * tie, and not if they ask for different values or for separate ranges of one key. Rules are known by their position.
 */
final class RivalRules {
    private final Map<Long, BitSet> byStrength = new HashMap<>();

    /** The rules that list values for a key, and those that list one certain value for it. */
    private final Map<String, BitSet> byListedKey = new HashMap<>();

    private final Map<String, BitSet> byListedValue = new HashMap<>();

    /** For each key, the ranges that are asked of it, with the rules that ask them. */
    private final Map<String, List<Asked>> rangesByKey = new HashMap<>();

    private record Asked(int rule, Range range) {}

    /** Adds the next rule, and returns its rivals among the earlier ones. */
    BitSet add(int position, Rule rule) {
        BitSet equallyStrong = rulesUnder(byStrength, rule.strength());
        BitSet rivals = (BitSet) equallyStrong.clone();
        equallyStrong.set(position);
        for (Condition condition : rule.conditions()) {
            String key = condition.foldedKey();
            if (condition instanceof Condition.OneOf) {
                BitSet listingOthers = (BitSet) rulesUnder(byListedKey, key).clone();
                rulesUnder(byListedKey, key).set(position);
                for (Scalar value : condition.values()) {
                    BitSet listingThis = rulesUnder(byListedValue, key + "\n" + value.folded());
                    listingOthers.andNot(listingThis);
                    listingThis.set(position);
                }
                rivals.andNot(listingOthers);
            } else if (condition instanceof Condition.InRange) {
                Range range = condition.range();
                List<Asked> earlier = rangesByKey.computeIfAbsent(key, first -> new ArrayList<>());
                for (Asked asked : earlier) {
                    if (asked.range().high() < range.low() || asked.range().low() > range.high()) {
                        rivals.clear(asked.rule());
                    }
                }
                earlier.add(new Asked(position, range));
            }
        }
        return rivals;
    }

    private static <K> BitSet rulesUnder(Map<K, BitSet> index, K key) {
        return index.computeIfAbsent(key, first -> new BitSet());
    }
}
