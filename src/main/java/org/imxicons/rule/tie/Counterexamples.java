package org.imxicons.rule.tie;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.rule.Condition;
import org.imxicons.rule.Conditions;
import org.imxicons.rule.PropertyPath;
import org.imxicons.rule.Rule;
import org.imxicons.rule.Scopes;
import org.imxicons.rule.index.ConditionTable;
import org.imxicons.rule.index.RuleTree;

/**
 * Builds objects for which two rules both hold. Adding properties never makes a condition fail, so if two rules tie for
 * any object, they tie for one that has only the properties that they ask for. The values of each key fall into a few
 * classes that the rules can tell apart, and one value of each class is tried.
 */
final class Counterexamples {
    private static final int MOST_OBJECTS_PER_PAIR = 10_000;

    private final List<Rule> rules;
    private final Scopes scopes;
    private final ConditionTable table;
    private final RuleTree tree;
    private final Map<String, List<Condition>> byBareKey = new HashMap<>();
    private final Map<String, List<String>> examplesBySignature = new HashMap<>();

    /** The first repeat of a child that no rule names. */
    private int freeIndex;

    Counterexamples(List<Rule> rules, Scopes scopes) {
        this.scopes = scopes;
        this.rules = rules;
        table = new ConditionTable(rules, List.of(), List.of());
        tree = RuleTree.of(rules, table);
        for (Rule rule : rules) {
            for (Condition condition : rule.conditions()) {
                PropertyPath path = PropertyPath.of(condition.key().text());
                byBareKey
                        .computeIfAbsent(path.bare(), first -> new ArrayList<>())
                        .add(condition);
                freeIndex = Math.max(freeIndex, Collections.max(path.indexes()) + 1);
            }
        }
    }

    /** An object without repeated children for which both rules hold, and no stronger one does. */
    Optional<String> tie(Rule first, Rule second) {
        long rank = Math.max(first.rank(), second.rank());
        return find(first.conditions(), second.conditions(), winner -> winner.rank() == rank);
    }

    /** The same for two rules of equal rank, where each holds for another repeat of a child. */
    Optional<String> tieWithRepeats(Rule first, Rule second) {
        return find(
                onRepeat(first, freeIndex), onRepeat(second, freeIndex + 1), winner -> winner.rank() == first.rank());
    }

    /** An object for which both rules hold, and a bundled rule wins. */
    Optional<String> wonByBundled(Rule first, Rule second) {
        return find(first.conditions(), second.conditions(), winner -> !winner.overlaid());
    }

    private List<Condition> onRepeat(Rule rule, int index) {
        List<Condition> conditions = new ArrayList<>();
        for (Condition condition : rule.conditions()) {
            String key = condition.key().text();
            PropertyPath path = PropertyPath.of(key);
            int name = scopes.lastRepeatIn(path);
            conditions.add(
                    name < 0
                            ? condition
                            : condition.on(new Scalar(
                                    path.withIndex(key, name, index),
                                    condition.key().place())));
        }
        return conditions;
    }

    /** An object that satisfies both lists and whose winner passes a test, written as {@code key=value, key=value}. */
    private Optional<String> find(List<Condition> some, List<Condition> others, Predicate<Rule> test) {
        List<Condition> union = Conditions.both(some, others).orElse(null);
        if (union == null) {
            return Optional.empty();
        }
        List<List<String>> examples = new ArrayList<>();
        for (Condition condition : union) {
            List<Condition> rivals = byBareKey.getOrDefault(
                    PropertyPath.of(condition.key().text()).bare(), List.of());
            examples.add(
                    condition instanceof Condition.OneOf
                            ? Conditions.shownValues(condition)
                            : examplesBySignature.computeIfAbsent(
                                    condition.signature(), first -> Conditions.examples(condition, rivals)));
        }
        for (int attempt = 0; !examples.contains(List.of()); attempt++) {
            Map<String, String> object = new LinkedHashMap<>();
            int rest = attempt;
            for (int i = 0; i < union.size(); i++) {
                List<String> values = examples.get(i);
                object.put(union.get(i).key().text(), values.get(rest % values.size()));
                rest /= values.size();
            }
            if (rest > 0) {
                break;
            }
            int winner = tree.winner(table.read(object, Map.of()).satisfied());
            // Past the limit nothing can be ruled out, so it is reported.
            if (winner != RuleTree.NONE && (test.test(rules.get(winner)) || attempt == MOST_OBJECTS_PER_PAIR)) {
                return Optional.of(
                        object.entrySet().stream().map(Object::toString).collect(Collectors.joining(", ")));
            }
        }
        return Optional.empty();
    }
}
