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
    private final ConditionTable table;
    private final RuleTree tree;
    private final Map<String, List<Condition>> byBareKey = new HashMap<>();
    private final Map<String, List<String>> examplesBySignature = new HashMap<>();

    /** The first repeat of a child that no rule names. */
    private int freeIndex;

    Counterexamples(List<Rule> rules) {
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

    /** An object without repeated children that satisfies both rules, and whose winner passes a test. */
    Optional<Map<String, String>> of(Rule first, Rule second, Predicate<Rule> winner) {
        return Conditions.both(first.conditions(), second.conditions()).flatMap(union -> find(union, winner));
    }

    /** An object that satisfies each rule with another repeat of a child, and whose winner passes a test. */
    Optional<Map<String, String>> withRepeats(Rule first, Rule second, Predicate<Rule> winner) {
        return Conditions.both(onRepeat(first, freeIndex), onRepeat(second, freeIndex + 1))
                .flatMap(union -> find(union, winner));
    }

    /** {@code key=value, key=value}. */
    static String shown(Map<String, String> object) {
        return object.entrySet().stream()
                .map(property -> property.getKey() + "=" + property.getValue())
                .collect(Collectors.joining(", "));
    }

    private static List<Condition> onRepeat(Rule rule, int index) {
        List<Condition> conditions = new ArrayList<>();
        for (Condition condition : rule.conditions()) {
            String key = condition.key().text();
            int dot = key.lastIndexOf('.');
            conditions.add(
                    PropertyPath.of(key).isOfAnyRepeat()
                            ? condition.on(new Scalar(
                                    key.substring(0, dot + 1) + index + key.substring(dot),
                                    condition.key().place()))
                            : condition);
        }
        return conditions;
    }

    private Optional<Map<String, String>> find(List<Condition> union, Predicate<Rule> test) {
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
            int winner = tree.winner(table.read(object, Map.of()));
            // Past the limit nothing can be ruled out, so it is reported.
            if (winner != RuleTree.NONE && (test.test(rules.get(winner)) || attempt == MOST_OBJECTS_PER_PAIR)) {
                return Optional.of(object);
            }
        }
        return Optional.empty();
    }
}
