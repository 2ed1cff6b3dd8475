package org.imxicons.rule.tie;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.rule.Condition;
import org.imxicons.rule.Conditions;
import org.imxicons.rule.PropertyPath;
import org.imxicons.rule.Rule;
import org.imxicons.rule.Scopes;

/**
 * Finds the ties in one group of rules. A tie between two of the user's rules is an error. An overlay's rule wins a tie
 * with a bundled rule, and gets a warning for that and for the bundled rules that hide it. Derivations are ignored,
 * because an object could also state any property that they would add.
 */
final class TieSearch {
    private static final int MOST_TIES_PER_PATH = 500;
    private static final int MOST_TRIES_PER_KEY = 10_000;

    /** A bundled icon or stamp whose rule holds together with an overlay's, and an object for which it does. */
    private record Overlap(String bundled, String object) {}

    private final List<NamedRule> rules;
    private final Definitions definitions;
    private final Scopes scopes;
    private final Counterexamples counterexamples;
    private final Findings findings = new Findings();

    /** For each of an overlay's rules, the bundled ones that it ties with. */
    private final IdentityHashMap<NamedRule, List<Overlap>> tiedWithBundled = new IdentityHashMap<>();

    private int ties;

    TieSearch(List<NamedRule> group, Definitions definitions) {
        this.definitions = definitions;
        scopes = new Scopes(definitions.settings().network());
        rules = group.stream().filter(each -> !each.rule().flawed()).toList();
        counterexamples =
                new Counterexamples(rules.stream().map(NamedRule::rule).toList(), scopes);
    }

    Findings run() {
        RivalRules earlier = new RivalRules();
        for (int at = 0; at < rules.size(); at++) {
            BitSet rivals = earlier.add(at, rules.get(at).rule());
            for (int i = rivals.nextSetBit(0); i >= 0 && ties < MOST_TIES_PER_PATH; i = rivals.nextSetBit(i + 1)) {
                checkPair(rules.get(i), rules.get(at));
            }
        }
        checkRepeats();
        for (NamedRule own : rules) {
            List<Overlap> tied = tiedWithBundled.get(own);
            if (tied != null) {
                findings.warning(own.rule().place(), own.name() + " ties with " + shown(tied) + "; yours wins");
            }
            if (own.rule().overlaid() && own.rule().weight() > 0 && own.rule().priority() >= 0 && isOwn(own)) {
                checkHidden(own.name(), own.rule());
            }
        }
        return findings;
    }

    private void checkPair(NamedRule first, NamedRule second) {
        // Rules that lead to the same icon cannot tie.
        String object = first.name().equals(second.name())
                ? null
                : counterexamples.tie(first.rule(), second.rule()).orElse(null);
        if (object == null) {
            return;
        }
        boolean overlaid = first.rule().overlaid();
        if (overlaid != second.rule().overlaid() && !(isOwn(first) && isOwn(second))) {
            tiedWithBundled
                    .computeIfAbsent(overlaid ? first : second, own -> new ArrayList<>())
                    .add(new Overlap((overlaid ? second : first).name(), object));
        } else {
            reportTie(first, second, object);
        }
    }

    private void reportTie(NamedRule first, NamedRule second, String object) {
        ties++;
        String conditions =
                object.isEmpty() ? "none" : Conditions.shown(first.rule().conditions());
        String message = setOf(first.rule(), Condition::signature).equals(setOf(second.rule(), Condition::signature))
                ? "duplicate conditions: " + pair(first, second) + " both have " + conditions
                : pair(first, second) + " tie when " + object + "; add a condition to one, or a rule for this case";
        if (isOwn(first) && isOwn(second)) {
            findings.error(second.rule().place(), message);
        } else {
            findings.warning(
                    (isOwn(first) ? first : second).rule().place(),
                    "with what you replace, rename or remove, " + message + "; until then " + first.name() + " wins");
        }
    }

    /**
     * Repeats of a child can satisfy rules that exclude each other on one child. The order decides between those, so this
     * is only a warning, and one pair for each key is enough.
     */
    private void checkRepeats() {
        Map<String, Integer> tries = new HashMap<>();
        for (int at = 1; at < rules.size(); at++) {
            NamedRule second = rules.get(at);
            String key = isOwn(second) ? repeatedKey(second.rule()) : "";
            for (int i = 0; i < at && !key.isEmpty() && tries.getOrDefault(key, 0) < MOST_TRIES_PER_KEY; i++) {
                NamedRule first = rules.get(i);
                if (first.rule().rank() != second.rule().rank() || first.name().equals(second.name())) {
                    continue;
                }
                Optional<String> object = counterexamples.tieWithRepeats(first.rule(), second.rule());
                tries.merge(key, 1, Integer::sum);
                if (object.isPresent()
                        && counterexamples.tie(first.rule(), second.rule()).isEmpty()) {
                    tries.put(key, MOST_TRIES_PER_KEY);
                    findings.warning(
                            second.rule().place(),
                            pair(first, second) + " both hold where a child repeats, as when " + object.get()
                                    + "; the one that is declared first wins, unless you give a priority");
                }
            }
        }
    }

    /** Warns of stronger bundled rules that take a rule's objects, unless they refine it by asking about all its keys. */
    private void checkHidden(String name, Rule rule) {
        Set<String> keys = setOf(rule, Condition::foldedKey);
        List<Overlap> hiding = new ArrayList<>();
        for (NamedRule each : rules) {
            Rule rival = each.rule();
            if (!rival.overlaid()
                    && rival.strength() > rule.strength()
                    && !setOf(rival, Condition::foldedKey).containsAll(keys)) {
                counterexamples
                        .wonByBundled(rule, rival)
                        .ifPresent(object -> hiding.add(new Overlap(each.name(), object)));
            }
        }
        if (!hiding.isEmpty()) {
            findings.warning(
                    rule.place(),
                    "heavier rules hide " + name + ": those of " + shown(hiding)
                            + "; to win over rules with more conditions, add priority: " + (rule.priority() + 1));
        }
    }

    private static String shown(List<Overlap> overlaps) {
        Overlap first = overlaps.get(0);
        boolean alone = overlaps.stream().allMatch(each -> each.bundled().equals(first.bundled()));
        return "the bundled " + first.bundled() + (alone ? "" : " and others")
                + (first.object().isEmpty() ? ", which has no conditions either" : ", as when " + first.object());
    }

    private boolean isOwn(NamedRule named) {
        return definitions.isUnchecked(named.rule().place());
    }

    private static String pair(NamedRule first, NamedRule second) {
        return second.name() + " and " + first.name() + " at " + first.rule().place();
    }

    /** A key that a rule asks of any repeat of a child; empty where there is none. */
    private String repeatedKey(Rule rule) {
        for (Condition condition : rule.conditions()) {
            if (scopes.lastRepeatIn(PropertyPath.of(condition.key().text())) >= 0) {
                return condition.foldedKey();
            }
        }
        return "";
    }

    private static Set<String> setOf(Rule rule, Function<Condition, String> aspect) {
        return Set.copyOf(rule.conditions().stream().map(aspect).toList());
    }
}
