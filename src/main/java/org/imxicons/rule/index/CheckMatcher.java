package org.imxicons.rule.index;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.imxicons.definition.drawing.Template;
import org.imxicons.definition.entry.Check;
import org.imxicons.definition.version.Version.Derivation;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.rule.Condition;
import org.imxicons.rule.Rule;

/**
 * Decides whether an object fails a check, and words the finding. Its conditions are read in steps, so that a costly
 * key under {@code expect} is worked out only where {@code when} holds, and one in the message only for a finding.
 */
public final class CheckMatcher {
    /**
     * What a finding says.
     *
     * @param mismatch the value found and the value expected for each condition that fails
     */
    public record Wording(String message, String mismatch) {}

    private record AllOf(ConditionTable table, RuleTree tree) {
        boolean hold(Map<String, ?> own, Map<String, ?> found) {
            return table.isEmpty() || tree.winner(table.read(own, found).satisfied()) != RuleTree.NONE;
        }
    }

    private final Check check;
    private final List<Condition> expected;
    private final AllOf when;
    private final AllOf expect;
    private final Template message;
    private final List<String> quotedKeys = new ArrayList<>();
    private final ConditionTable quoted;

    public CheckMatcher(Check check, List<Derivation> derivations) {
        this.check = check;
        expected = check.expect();
        when = allOf(check.when(), derivations);
        expect = allOf(expected, derivations);
        message = check.message().orElseGet(() -> Template.of(new Scalar("", check.place())));
        expected.forEach(condition -> quotedKeys.add(condition.key().text()));
        message.keys().forEach(key -> quotedKeys.add(key.text()));
        quoted = new ConditionTable(List.of(), quotedKeys, derivations);
    }

    public Check check() {
        return check;
    }

    /** The keys under {@code expect} and in the message. The objects that they reach are involved in a finding. */
    public List<String> quotedKeys() {
        return List.copyOf(quotedKeys);
    }

    /** An object's values for one of the conditions under {@code when}. */
    public List<String> valuesFor(Condition condition, Map<String, ?> own) {
        ConditionTable table = when.table();
        return table.read(own, Map.of())
                .byProperty()
                .getOrDefault(table.property(condition.key().text()), List.of());
    }

    /**
     * Whether there is a finding, given an object's properties and the values that an inspection found. Without
     * {@code expect}, all that an inspection reports is one.
     */
    public boolean fails(Map<String, ?> own, Map<String, ?> found) {
        return when.hold(own, found) && (expected.isEmpty() || !expect.hold(own, found));
    }

    /** The words for an object that fails. A message that would quote the absent value gives way to the mismatch. */
    public Wording word(Map<String, ?> own, Map<String, ?> found) {
        TestedValues values = quoted.read(own, found);
        Map<TestedProperty, List<String>> byProperty = values.byProperty();
        List<String> demands = new ArrayList<>();
        List<String> mismatches = new ArrayList<>();
        boolean quotesAbsent = false;
        for (Condition condition : expected) {
            TestedProperty property = quoted.property(condition.key().text());
            List<String> given = byProperty.getOrDefault(property, List.of());
            if (given.stream().noneMatch(condition::holds)) {
                demands.add(demandOf(condition));
                mismatches.add(condition.key() + " is " + (given.isEmpty() ? "absent" : String.join(", ", given))
                        + ", expected " + demandOf(condition));
                quotesAbsent |= given.isEmpty()
                        && message.keys().stream().anyMatch(key -> property.equals(quoted.property(key.text())));
            }
        }
        String mismatch = String.join("; ", mismatches);
        String text = quotesAbsent
                ? ""
                : message.fill(key -> key.equalsIgnoreCase(Check.EXPECTED)
                        ? String.join(" and ", demands)
                        : values.valueOf(quoted.property(key)));
        String plain = mismatch.isEmpty() ? check.description() : mismatch;
        return new Wording(!text.isEmpty() ? text : plain.isEmpty() ? "fails " + check.name() : plain, mismatch);
    }

    /** What a condition asks for, in words that can follow "expected". */
    private static String demandOf(Condition condition) {
        String values = condition.values().stream().map(Scalar::text).collect(Collectors.joining(" or "));
        if (condition instanceof Condition.InRange) {
            return condition.range().inWords() + (values.isEmpty() ? "" : ", but not " + values);
        }
        return condition instanceof Condition.OneOf
                ? values
                : "a value" + (values.isEmpty() ? "" : " other than " + values);
    }

    private AllOf allOf(List<Condition> conditions, List<Derivation> derivations) {
        List<Rule> rules = List.of(new Rule(check.name(), conditions, 0, false, false, false, check.place()));
        ConditionTable table = new ConditionTable(rules, List.of(), derivations);
        return new AllOf(table, RuleTree.of(rules, table));
    }
}
