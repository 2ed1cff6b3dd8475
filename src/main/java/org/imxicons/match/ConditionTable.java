package org.imxicons.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.imxicons.definition.CaseFolding;
import org.imxicons.definition.Condition;
import org.imxicons.definition.Rule;
import org.imxicons.definition.Version.Derivation;

/** Numbers the distinct conditions of some rules, so that one walk over an object's properties decides them all. */
public final class ConditionTable {
    private static final int SPARE_SPELLINGS = 512;

    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Derived(int[] when, Map<String, String> set) {}

    private final Map<String, TestedProperty> keys = new HashMap<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<Derived> derived = new ArrayList<>();
    private final FoldedTable<TestedProperty> table;

    /**
     * A table for these rules.
     *
     * @param drawnKeys the folded keys of properties whose values are wanted as well
     */
    public ConditionTable(Collection<Rule> rules, Collection<String> drawnKeys, List<Derivation> derivations) {
        for (Rule rule : rules) {
            numbersOf(rule.conditions());
        }
        for (String key : drawnKeys) {
            keys.putIfAbsent(key, new TestedProperty());
        }
        for (Derivation derivation : derivations) {
            boolean matters = false;
            for (String key : derivation.set().keySet()) {
                matters |= keys.containsKey(CaseFolding.key(key));
            }
            if (matters) {
                derived.add(new Derived(numbersOf(derivation.when()), derivation.set()));
            }
        }
        for (TestedProperty key : keys.values()) {
            key.seal();
        }
        table = new FoldedTable<>(2 * keys.size() + SPARE_SPELLINGS, name -> key(CaseFolding.key(name)));
    }

    /** Additional properties override the object's own, and derived ones override both. */
    public Facts read(Map<String, ?> properties, Map<String, ?> additional) {
        Facts facts = new Facts(table);
        properties.forEach(facts);
        if (!additional.isEmpty()) {
            facts.nextSource();
            additional.forEach(facts);
        }
        facts.evaluate();
        boolean changed = false;
        for (int i = 0; i < derived.size(); i++) {
            if (facts.satisfies(derived.get(i).when())) {
                facts.nextSource();
                derived.get(i).set().forEach(facts);
                changed = true;
            }
        }
        if (changed) {
            facts.evaluate();
        }
        return facts;
    }

    boolean isEmpty() {
        return keys.isEmpty();
    }

    TestedProperty key(String folded) {
        return keys.getOrDefault(folded, TestedProperty.UNUSED);
    }

    /** In rising order. */
    int[] numbersOf(List<Condition> conditions) {
        int[] found = new int[conditions.size()];
        for (int i = 0; i < found.length; i++) {
            Condition condition = conditions.get(i);
            int next = numbers.size();
            Integer known = numbers.putIfAbsent(condition.signature(), next);
            found[i] = known == null ? next : known;
            if (known == null) {
                keys.computeIfAbsent(condition.foldedKey(), key -> new TestedProperty())
                        .add(condition, next);
            }
        }
        Arrays.sort(found);
        return found;
    }
}
