package org.imxicons.validate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.rule.Condition;
import org.imxicons.rule.PropertyPath;
import org.imxicons.rule.Rule;

/**
 * Finds the ties in one group of rules. One within a layer is an error. An overlay's rule wins one with a bundled rule,
 * and is told of that and of the bundled rules that hide it. Derivations are left out: whatever they add, an object
 * could also have stated.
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
    private final List<Scalar> names = new ArrayList<>();
    private final Map<Integer, Rivals> tied = new TreeMap<>();
    private final Definitions definitions;
    private final Findings findings;
    private int ties;

    private TieSearch(Definitions definitions, Findings findings) {
        this.definitions = definitions;
        this.findings = findings;
    }

    static Findings in(RuleGroup group, Definitions definitions) {
        TieSearch search = new TieSearch(definitions, new Findings());
        for (int i = 0; i < group.rules.size(); i++) {
            if (!group.rules.get(i).flawed()) {
                search.rules.add(group.rules.get(i));
                search.names.add(group.names.get(i));
            }
        }
        search.findTies();
        return search.findings;
    }

    private void findTies() {
        if (rules.size() < 2) {
            return;
        }
        Witnesses witnesses = new Witnesses(rules);
        RulePairs.forEachRival(rules, (first, second) -> {
            // Rules that lead to the same icon have nothing to fight over.
            if (!names.get(first).text().equals(names.get(second).text())) {
                checkPair(first, second, witnesses);
            }
            return ties < MOST_TIES_PER_PATH;
        });
        checkRepeats(witnesses);
        tied.forEach((own, rivals) -> findings.warning(
                rules.get(own).place(),
                names.get(own) + " ties with the bundled " + rivals + rivals.object() + "; yours wins"));
        for (int own = 0; own < rules.size(); own++) {
            if (rules.get(own).overlaid() && rules.get(own).weight() > 0 && isOwn(rules.get(own))) {
                checkHidden(own, witnesses);
            }
        }
    }

    private void checkPair(int first, int second, Witnesses witnesses) {
        Rule one = rules.get(first);
        Rule other = rules.get(second);
        Predicate<Rule> undecided = winner -> winner.rank() == Math.max(one.rank(), other.rank());
        Optional<Map<String, String>> object = witnesses.of(one, other, undecided);
        if (one.overlaid() != other.overlaid() && !(isOwn(one) && isOwn(other))) {
            if (object.isPresent()) {
                tied.computeIfAbsent(one.overlaid() ? first : second, own -> rivalsAt(object.get()))
                        .names()
                        .add(names.get(one.overlaid() ? second : first).text());
            }
        } else if (object.isPresent()) {
            reportTie(first, second, object.get());
        }
    }

    /**
     * Repeats of a child can satisfy rules that exclude each other on one child. The order decides between those, so this
     * is only a warning, and one pair for each key is enough.
     */
    private void checkRepeats(Witnesses witnesses) {
        Map<String, Integer> tries = new HashMap<>();
        for (int second = 1; second < rules.size(); second++) {
            Rule other = rules.get(second);
            String key = isOwn(other) ? repeatedKey(other) : "";
            for (int first = 0;
                    first < second && !key.isEmpty() && tries.getOrDefault(key, 0) < MOST_TRIES_PER_KEY;
                    first++) {
                Rule one = rules.get(first);
                if (one.rank() != other.rank()
                        || names.get(first).text().equals(names.get(second).text())) {
                    continue;
                }
                Predicate<Rule> undecided = winner -> winner.rank() == one.rank();
                Optional<Map<String, String>> object = witnesses.withRepeats(one, other, undecided);
                tries.merge(key, 1, Integer::sum);
                if (object.isPresent() && witnesses.of(one, other, undecided).isEmpty()) {
                    tries.put(key, MOST_TRIES_PER_KEY);
                    findings.warning(
                            other.place(),
                            pair(first, second) + " both hold where a child repeats, as when "
                                    + Witnesses.shown(object.get())
                                    + "; the one that is declared first wins, unless you give a priority");
                }
            }
        }
    }

    /** A stronger rule that asks about all of a rule's keys refines it. Any other takes its objects by surprise. */
    private void checkHidden(int own, Witnesses witnesses) {
        Rule rule = rules.get(own);
        Rivals rivals = null;
        for (int i = 0; i < rules.size(); i++) {
            Rule rival = rules.get(i);
            if (!rival.overlaid()
                    && rival.strength() > rule.strength()
                    && rule.priority() >= 0
                    && !keys(rival).containsAll(keys(rule))) {
                Optional<Map<String, String>> object = witnesses.of(rule, rival, winner -> !winner.overlaid());
                if (object.isPresent()) {
                    rivals = rivals == null ? rivalsAt(object.get()) : rivals;
                    rivals.names().add(names.get(i).text());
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
                object.isEmpty() ? ", which has no conditions either" : ", as when " + Witnesses.shown(object));
    }

    private void reportTie(int first, int second, Map<String, String> object) {
        ties++;
        Rule rule = rules.get(second);
        List<Condition> conditions = rules.get(first).conditions();
        String message = signatures(conditions).equals(signatures(rule.conditions()))
                ? "duplicate conditions: " + pair(first, second) + " both have "
                        + (object.isEmpty() ? "none" : Condition.shown(conditions))
                : pair(first, second) + " tie when " + Witnesses.shown(object)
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

    private static Set<String> keys(Rule rule) {
        Set<String> keys = new HashSet<>();
        for (Condition condition : rule.conditions()) {
            keys.add(condition.foldedKey());
        }
        return keys;
    }

    private static Set<String> signatures(Collection<Condition> conditions) {
        Set<String> signatures = new HashSet<>();
        for (Condition condition : conditions) {
            signatures.add(condition.signature());
        }
        return signatures;
    }
}
