package org.imxicons.rule.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.imxicons.definition.Version.Derivation;
import org.imxicons.rule.Condition;
import org.imxicons.rule.PropertyPath;
import org.imxicons.rule.Rule;

/** Numbers the distinct conditions of some rules, so that one walk over an object's properties decides them all. */
public final class ConditionTable {
    private static final int SPARE_SPELLINGS = 512;

    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Derived(int[] when, Map<String, String> set) {}

    /** By their key without indexes. */
    private final Map<String, List<TestedProperty>> properties = new HashMap<>();

    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<Derived> derived = new ArrayList<>();
    private final FoldedTable<KeyUse> table;
    private int count;
    private boolean asksForParent;

    /**
     * A table for these rules.
     *
     * @param drawnKeys the keys of properties whose values are wanted as well
     * @param derivations of which a later one overrides an earlier one
     */
    public ConditionTable(Collection<Rule> rules, Collection<String> drawnKeys, List<Derivation> derivations) {
        for (Rule rule : rules) {
            numbersOf(rule.conditions());
        }
        for (String key : drawnKeys) {
            property(key);
        }
        for (Derivation derivation : derivations) {
            add(derivation, "");
            if (asksForParent) {
                add(derivation, Condition.PARENT);
            }
        }
        for (List<TestedProperty> same : properties.values()) {
            for (TestedProperty property : same) {
                property.seal();
            }
        }
        table = new FoldedTable<>(2 * count + SPARE_SPELLINGS, this::useOf);
    }

    /** Additional properties override the object's own, and derived ones override both. */
    public Facts read(Map<String, ?> own, Map<String, ?> additional) {
        Facts facts = new Facts(table);
        relevant(own).forEach(facts);
        if (!additional.isEmpty()) {
            facts.nextSource();
            additional.forEach(facts);
        }
        facts.evaluate();
        for (int i = 0; i < derived.size(); i++) {
            if (facts.satisfies(derived.get(i).when())) {
                derive(facts);
                break;
            }
        }
        return facts;
    }

    /** No derivation sees what another sets. */
    private void derive(Facts facts) {
        List<Derived> holding = new ArrayList<>();
        for (Derived each : derived) {
            if (facts.satisfies(each.when())) {
                holding.add(each);
            }
        }
        for (Derived each : holding) {
            facts.nextSource();
            each.set().forEach(facts);
        }
        facts.evaluate();
    }

    /** Without the parent's, where no rule asks for those. */
    Map<String, ?> relevant(Map<String, ?> own) {
        return !asksForParent && own instanceof WithParent both ? both.own : own;
    }

    FoldedTable<KeyUse> keys() {
        return table;
    }

    /** Whether each condition has a bit of its own, short of the last. */
    boolean fitsBits() {
        return numbers.size() < Long.SIZE;
    }

    boolean isEmpty() {
        return count == 0;
    }

    /** The property with this key. It is added while the table is made, and only looked up afterwards. */
    TestedProperty property(String key) {
        PropertyPath path = PropertyPath.of(key);
        for (TestedProperty known : properties.getOrDefault(path.bare(), List.of())) {
            if (known.path.indexes().equals(path.indexes())) {
                return known;
            }
        }
        TestedProperty added = new TestedProperty(path, count++);
        properties.computeIfAbsent(path.bare(), first -> new ArrayList<>()).add(added);
        asksForParent |= path.bare().startsWith(Condition.PARENT);
        return added;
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
                property(condition.key().text()).add(condition, next);
            }
        }
        Arrays.sort(found);
        return found;
    }

    /** Adds a derivation for the object itself or for its parent, where it sets something that is looked at. */
    private void add(Derivation derivation, String prefix) {
        Map<String, String> set = new LinkedHashMap<>();
        for (Map.Entry<String, String> entry : derivation.set().entrySet()) {
            if (properties.containsKey(PropertyPath.of(prefix + entry.getKey()).bare())) {
                set.put(prefix + entry.getKey(), entry.getValue());
            }
        }
        if (!set.isEmpty()) {
            List<Condition> when = new ArrayList<>();
            for (Condition condition : derivation.when()) {
                when.add(condition.on(prefix + condition.key()));
            }
            derived.add(new Derived(numbersOf(when), set));
        }
    }

    private KeyUse useOf(String key) {
        PropertyPath given = PropertyPath.of(key);
        KeyUse use = null;
        for (TestedProperty property : properties.getOrDefault(given.bare(), List.of())) {
            use = property.path.covers(given) ? new KeyUse(property, given, use) : use;
        }
        return use == null ? KeyUse.NONE : use;
    }
}
