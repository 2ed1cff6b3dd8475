package org.imxicons.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.imxicons.definition.Condition;
import org.imxicons.definition.Findings;
import org.imxicons.definition.Rule;
import org.imxicons.definition.Scalar;
import org.imxicons.definition.Stamp;
import org.imxicons.match.ConditionTable;
import org.imxicons.match.PathIndex;
import org.imxicons.match.RuleTree;
import org.imxicons.match.VersionIndex;

/**
 * Exactly one rule wins for any object. Conditions have no negation, so two rules of equal weight can tie only if they
 * tie for an object that has just what both ask for; that object is built and resolved. Derivations are left out:
 * whatever they add, an object could also have stated.
 */
final class TieCheck {
    private static final int MOST_TIES_PER_PATH = 500;
    private static final int MOST_OBJECTS_PER_PAIR = 10_000;
    /** A value that no condition can list. */
    private static final String ANY_OTHER = Condition.ANY;

    private final List<Rule> rules = new ArrayList<>();
    private final List<Scalar> names = new ArrayList<>();
    private final Findings findings;
    private int ties;

    private TieCheck(Findings findings) {
        this.findings = findings;
    }

    static void run(VersionIndex index, Findings findings) {
        for (PathIndex path : index.pathIndexes()) {
            TieCheck check = new TieCheck(findings);
            path.routes()
                    .forEach(route ->
                            check.add(route.rule(), route.entry().icon().name()));
            check.findTies();
            if (!path.alwaysMatches() && !findings.mayBeInUnreadableFile(path.path())) {
                findings.error(
                        path.routes().get(0).rule().path().place(),
                        "path " + path.path() + " needs an icon without conditions, so that it always resolves");
            }
        }
        Map<List<String>, TieCheck> groups = new LinkedHashMap<>();
        for (Stamp stamp : index.catalogue().stamps()) {
            groups.computeIfAbsent(
                            List.of(stamp.rule().path().folded(), stamp.group()), first -> new TieCheck(findings))
                    .add(stamp.rule(), stamp.name());
        }
        groups.values().forEach(TieCheck::findTies);
    }

    private void add(Rule rule, Scalar name) {
        if (!rule.flawed()) {
            rules.add(rule);
            names.add(name);
        }
    }

    private void findTies() {
        ConditionTable table = new ConditionTable(rules, List.of(), List.of());
        RuleTree tree = RuleTree.of(rules, table);
        RulePairs.forEachRival(rules, (first, second) -> {
            // Rules that lead to the same icon have nothing to fight over.
            if (!names.get(first).equals(names.get(second))) {
                Condition.both(rules.get(first).conditions(), rules.get(second).conditions())
                        .flatMap(union -> undecided(union, rules.get(first).weight(), table, tree))
                        .ifPresent(object -> report(first, second, object));
            }
            return ties < MOST_TIES_PER_PATH;
        });
    }

    /** An object with just these conditions for which no heavier rule holds. */
    private Optional<Map<String, String>> undecided(
            List<Condition> union, int weight, ConditionTable table, RuleTree tree) {
        for (int attempt = 0; ; attempt++) {
            Map<String, String> object = new LinkedHashMap<>();
            int rest = attempt;
            for (Condition condition : union) {
                List<Scalar> values = condition.values();
                object.put(
                        condition.key().text(),
                        values.isEmpty()
                                ? ANY_OTHER
                                : values.get(rest % values.size()).text());
                rest /= Math.max(1, values.size());
            }
            if (rest > 0) {
                return Optional.empty();
            }
            int winner = tree.winner(table.read(object, Map.of()));
            // Past the limit a tie cannot be ruled out, so it is reported.
            if (winner != RuleTree.NONE && (rules.get(winner).weight() == weight || attempt == MOST_OBJECTS_PER_PAIR)) {
                return Optional.of(object);
            }
        }
    }

    private void report(int first, int second, Map<String, String> object) {
        ties++;
        String pair = names.get(second) + " and " + names.get(first) + " at "
                + rules.get(first).place();
        String properties = object.entrySet().stream()
                .map(property -> property.getKey() + "=" + property.getValue())
                .collect(Collectors.joining(", "));
        boolean same = signatures(rules.get(first).conditions())
                .equals(signatures(rules.get(second).conditions()));
        findings.error(
                rules.get(second).place(),
                same
                        ? "duplicate conditions: " + pair + " both have " + (object.isEmpty() ? "none" : properties)
                        : pair + " tie when " + properties + "; add a condition to one, or a rule for this case");
    }

    private static Set<String> signatures(Collection<Condition> conditions) {
        return conditions.stream().map(Condition::signature).collect(Collectors.toSet());
    }
}
