package org.imxicons.rule.tie;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.rule.Condition;
import org.imxicons.rule.Conditions;
import org.imxicons.rule.PropertyPath;
import org.imxicons.rule.Rule;

/**
 * Finds the ties in one group of rules. A tie between two of the user's rules is an error. An overlay's rule wins a tie
 * with a bundled rule, and gets a warning for that and for the bundled rules that hide it. Derivations are ignored,
 * because an object could also state any property that they would add.
 */
final class TieSearch {
    private static final int MOST_TIES_PER_PATH = 500;
    private static final int MOST_TRIES_PER_KEY = 10_000;

    /** The bundled icons or stamps that a rule meets, and an object for which it meets the first. */
    private record Rivals(List<String> names, String object) {
        @Override
        public String toString() {
            List<String> distinct = names.stream().distinct().toList();
            return distinct.get(0) + (distinct.size() == 1 ? "" : " and others");
        }
    }

    private final List<Rule> rules = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final Map<Integer, Rivals> tied = new TreeMap<>();
    private final Definitions definitions;
    private final Counterexamples counterexamples;
    private final Findings findings = new Findings();
    private int ties;

    private TieSearch(RuleGroup group, Definitions definitions) {
        this.definitions = definitions;
        for (int i = 0; i < group.rules().size(); i++) {
            if (!group.rules().get(i).flawed()) {
                rules.add(group.rules().get(i));
                names.add(group.names.get(i).text());
            }
        }
        counterexamples = new Counterexamples(rules);
    }

    static Findings in(RuleGroup group, Definitions definitions) {
        TieSearch search = new TieSearch(group, definitions);
        search.findTies();
        return search.findings;
    }

    private void findTies() {
        RivalRules earlier = new RivalRules();
        for (int second = 0; second < rules.size() && ties < MOST_TIES_PER_PATH; second++) {
            BitSet rivals = earlier.add(second, rules.get(second));
            for (int first = rivals.nextSetBit(0);
                    first >= 0 && ties < MOST_TIES_PER_PATH;
                    first = rivals.nextSetBit(first + 1)) {
                // Rules that lead to the same icon cannot tie.
                if (!names.get(first).equals(names.get(second))) {
                    checkPair(first, second);
                }
            }
        }
        checkRepeats();
        tied.forEach((own, rivals) -> findings.warning(
                rules.get(own).place(),
                names.get(own) + " ties with the bundled " + rivals + rivals.object() + "; yours wins"));
        for (int own = 0; own < rules.size(); own++) {
            if (rules.get(own).overlaid() && rules.get(own).weight() > 0 && isOwn(rules.get(own))) {
                checkHidden(own);
            }
        }
    }

    private void checkPair(int first, int second) {
        Rule one = rules.get(first);
        Rule other = rules.get(second);
        Predicate<Rule> undecided = winner -> winner.rank() == Math.max(one.rank(), other.rank());
        Optional<Map<String, String>> object = counterexamples.of(one, other, undecided);
        if (object.isEmpty()) {
            return;
        }
        if (one.overlaid() != other.overlaid() && !(isOwn(one) && isOwn(other))) {
            tied.computeIfAbsent(one.overlaid() ? first : second, own -> rivalsAt(object.get()))
                    .names()
                    .add(names.get(one.overlaid() ? second : first));
        } else {
            reportTie(first, second, object.get());
        }
    }

    /**
     * Repeats of a child can satisfy rules that exclude each other on one child. The order decides between those, so this
     * is only a warning, and one pair for each key is enough.
     */
    private void checkRepeats() {
        Map<String, Integer> tries = new HashMap<>();
        for (int second = 1; second < rules.size(); second++) {
            Rule other = rules.get(second);
            String key = isOwn(other) ? repeatedKey(other) : "";
            for (int first = 0;
                    first < second && !key.isEmpty() && tries.getOrDefault(key, 0) < MOST_TRIES_PER_KEY;
                    first++) {
                Rule one = rules.get(first);
                if (one.rank() != other.rank() || names.get(first).equals(names.get(second))) {
                    continue;
                }
                Predicate<Rule> undecided = winner -> winner.rank() == one.rank();
                Optional<Map<String, String>> object = counterexamples.withRepeats(one, other, undecided);
                tries.merge(key, 1, Integer::sum);
                if (object.isPresent()
                        && counterexamples.of(one, other, undecided).isEmpty()) {
                    tries.put(key, MOST_TRIES_PER_KEY);
                    findings.warning(
                            other.place(),
                            pair(first, second) + " both hold where a child repeats, as when "
                                    + Counterexamples.shown(object.get())
                                    + "; the one that is declared first wins, unless you give a priority");
                }
            }
        }
    }

    /** Warns of stronger bundled rules that take a rule's objects, unless they refine it by asking about all its keys. */
    private void checkHidden(int own) {
        Rule rule = rules.get(own);
        Rivals rivals = null;
        for (int i = 0; i < rules.size(); i++) {
            Rule rival = rules.get(i);
            if (!rival.overlaid()
                    && rival.strength() > rule.strength()
                    && rule.priority() >= 0
                    && !setOf(rival, Condition::foldedKey).containsAll(setOf(rule, Condition::foldedKey))) {
                Optional<Map<String, String>> object = counterexamples.of(rule, rival, winner -> !winner.overlaid());
                if (object.isPresent()) {
                    rivals = rivals == null ? rivalsAt(object.get()) : rivals;
                    rivals.names().add(names.get(i));
                }
            }
        }
        if (rivals != null) {
            findings.warning(
                    rule.place(),
                    "heavier rules hide " + names.get(own) + ": those of the bundled " + rivals + rivals.object()
                            + "; to win over rules with more conditions, add priority: " + (rule.priority() + 1));
        }
    }

    private static Rivals rivalsAt(Map<String, String> object) {
        return new Rivals(
                new ArrayList<>(),
                object.isEmpty() ? ", which has no conditions either" : ", as when " + Counterexamples.shown(object));
    }

    private void reportTie(int first, int second, Map<String, String> object) {
        ties++;
        Rule rule = rules.get(second);
        String message = setOf(rules.get(first), Condition::signature).equals(setOf(rule, Condition::signature))
                ? "duplicate conditions: " + pair(first, second) + " both have "
                        + (object.isEmpty()
                                ? "none"
                                : Conditions.shown(rules.get(first).conditions()))
                : pair(first, second) + " tie when " + Counterexamples.shown(object)
                        + "; add a condition to one, or a rule for this case";
        if (isOwn(rule) && isOwn(rules.get(first))) {
            findings.error(rule.place(), message);
        } else {
            findings.warning(
                    rules.get(isOwn(rules.get(first)) ? first : second).place(),
                    "with what you replace, rename or remove, " + message + "; until then " + names.get(first)
                            + " wins");
        }
    }

    private boolean isOwn(Rule rule) {
        return definitions.isUnchecked(rule.place());
    }

    private String pair(int first, int second) {
        return names.get(second) + " and " + names.get(first) + " at "
                + rules.get(first).place();
    }

    /** A key that a rule asks of any repeat of a child; empty where there is none. */
    private static String repeatedKey(Rule rule) {
        for (Condition condition : rule.conditions()) {
            if (PropertyPath.of(condition.key().text()).isOfAnyRepeat()) {
                return condition.foldedKey();
            }
        }
        return "";
    }

    private static Set<String> setOf(Rule rule, Function<Condition, String> aspect) {
        return rule.conditions().stream().map(aspect).collect(Collectors.toSet());
    }
}
