package org.imxicons.rule.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.imxicons.rule.Rule;

/**
 * Rules filed by their conditions, one condition a level. A search follows only the conditions that an object
 * satisfies, so its cost depends on the object and hardly on the number of rules.
 */
public final class RuleTree {
    public static final int NONE = -1;

    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Filed(int index, long rank, int[] conditions) {}

    private final int rule;
    private final long rank;
    private final int[] conditions;
    private final RuleTree[] branches;
    private final long conditionBits;

    private RuleTree(List<Filed> rules, int depth) {
        Filed ending = null;
        Map<Integer, List<Filed>> byNextCondition = new TreeMap<>();
        for (Filed filed : rules) {
            if (filed.conditions().length > depth) {
                byNextCondition
                        .computeIfAbsent(filed.conditions()[depth], first -> new ArrayList<>())
                        .add(filed);
            } else if (ending == null || filed.rank() > ending.rank()) {
                ending = filed;
            }
        }
        rule = ending == null ? NONE : ending.index();
        rank = ending == null ? Long.MIN_VALUE : ending.rank();
        conditions = new int[byNextCondition.size()];
        branches = new RuleTree[conditions.length];
        int at = 0;
        for (Map.Entry<Integer, List<Filed>> branch : byNextCondition.entrySet()) {
            conditions[at] = branch.getKey();
            branches[at++] = new RuleTree(branch.getValue(), depth + 1);
        }
        conditionBits = bitsOf(conditions);
    }

    /** A tree of rules that the table was made for. */
    public static RuleTree of(List<Rule> rules, ConditionTable table) {
        List<Filed> filed = new ArrayList<>();
        for (Rule rule : rules) {
            filed.add(new Filed(filed.size(), rule.rank(), table.numbersOf(rule.conditions())));
        }
        return new RuleTree(filed, 0);
    }

    /** A tree of one rule, which has the conditions with these numbers. */
    static RuleTree ofOne(int[] conditions) {
        return new RuleTree(List.of(new Filed(0, 0, conditions)), 0);
    }

    /** The position of the first rule with the highest rank among those that hold, or {@link #NONE}. */
    public int winner(int[] satisfied) {
        return highest(satisfied, bitsOf(satisfied)).rule;
    }

    /** A bit for each of these conditions, modulo 64. The bits rule out most branches without a search. */
    static long bitsOf(int[] conditions) {
        long bits = 0;
        for (int condition : conditions) {
            bits |= 1L << condition;
        }
        return bits;
    }

    private RuleTree highest(int[] satisfied, long bits) {
        RuleTree best = this;
        for (int i = 0; (conditionBits & bits) != 0 && i < satisfied.length; i++) {
            int at = Arrays.binarySearch(conditions, satisfied[i]);
            if (at >= 0) {
                RuleTree found = branches[at].highest(satisfied, bits);
                if (found.rank > best.rank || (found.rank == best.rank && found.rule < best.rule)) {
                    best = found;
                }
            }
        }
        return best;
    }
}
