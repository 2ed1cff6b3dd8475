package org.imxicons.rule.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.imxicons.definition.version.Version.Derivation;
import org.imxicons.definition.yaml.CaseFolding;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.rule.Condition;
import org.imxicons.rule.PropertyPath;
import org.imxicons.rule.Rule;
import org.imxicons.rule.Subject;
import org.imxicons.rule.index.TestedValues.Target;
import org.jspecify.annotations.Nullable;

/** Numbers the distinct conditions of some rules, so that one walk over an object's properties decides them all. */
public final class ConditionTable {
    private static final int SPARE_SPELLINGS = 512;
    static final Target[] NO_TARGETS = {};
    static final String PARENT = "parent.";

    /** A derivation, whose conditions are a tree of one rule. */
    private record Derived(RuleTree when, Map<String, String> set) {}

    /** By their key without indexes. */
    private final Map<String, List<TestedProperty>> properties = new HashMap<>();

    /** The keys of the rules and the drawn values. Those of the derivations' own conditions are not among them. */
    private final Set<String> derivableKeys;

    private final List<Derivation> derivations;
    private final boolean mayHaveScopes;

    /** Made when the first subject comes, because that brings the scopes. Threads that race only repeat the work. */
    private volatile @Nullable ScopedProperties scoped;

    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<Derived> derived = new ArrayList<>();
    private final FoldedTable<Target[]> targetsByKey;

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
        properties(drawnKeys);
        this.derivations = derivations;
        derivableKeys = Set.copyOf(properties.keySet());
        for (Derivation derivation : derivations) {
            add(derivation, "");
            add(derivation, PARENT);
        }
        mayHaveScopes = properties.keySet().stream().anyMatch(key -> key.contains("."));
        for (List<TestedProperty> same : properties.values()) {
            for (TestedProperty property : same) {
                property.seal();
            }
        }
        targetsByKey = new FoldedTable<>(2 * properties.size() + SPARE_SPELLINGS, this::targetsOf);
    }

    /** An object's values. Additional properties override its own, and derived ones override both. */
    public TestedValues read(Map<String, ?> own, Map<String, ?> additional) {
        TestedValues values = new TestedValues(targetsByKey);
        forEachProperty(own, values);
        if (!additional.isEmpty()) {
            values.nextSource();
            additional.forEach(values);
        }
        if (!derived.isEmpty()) {
            // Taken once, so that no derivation sees what another sets.
            int[] satisfied = values.satisfied();
            for (Derived each : derived) {
                if (each.when().winner(satisfied) != RuleTree.NONE) {
                    values.nextSource();
                    each.set().forEach(values);
                }
            }
        }
        return values;
    }

    /** The key under which a {@link MatchMemo} keeps an object's match. */
    long satisfiedBits(Map<String, ?> own) {
        MatchMemo.Walk walk = new MatchMemo.Walk(targetsByKey);
        forEachProperty(own, walk);
        return walk.satisfied;
    }

    private void forEachProperty(Map<String, ?> own, BiConsumer<@Nullable String, @Nullable Object> action) {
        own.forEach(action);
        if (mayHaveScopes && own instanceof Subject subject) {
            ScopedProperties related = scoped;
            if (related == null || !related.scopes.isFor(subject.scopes().names())) {
                related = new ScopedProperties(subject.scopes(), properties.keySet(), derivableKeys, derivations);
                scoped = related;
            }
            related.forEach(subject, action);
        }
    }

    /** What the derivations set on a subject, by folded key. */
    Map<String, String> derivedFor(Subject subject) {
        TestedValues values = new TestedValues(targetsByKey);
        forEachProperty(subject, values);
        int[] satisfied = values.satisfied();
        Map<String, String> set = new HashMap<>();
        for (Derived each : derived) {
            if (each.when().winner(satisfied) != RuleTree.NONE) {
                each.set().forEach((key, value) -> set.put(CaseFolding.key(key), value));
            }
        }
        return set;
    }

    /** Whether each condition has a bit of its own in a {@code long}, short of the last. */
    boolean fitsBits() {
        return numbers.size() < Long.SIZE;
    }

    boolean isEmpty() {
        return properties.isEmpty();
    }

    /** The property with this key. It is added while the table is made, and only looked up afterwards. */
    TestedProperty property(String key) {
        PropertyPath path = PropertyPath.of(key);
        for (TestedProperty known : properties.getOrDefault(path.bare(), List.of())) {
            if (known.path.indexes().equals(path.indexes())) {
                return known;
            }
        }
        TestedProperty added = new TestedProperty(path, properties.size());
        properties.computeIfAbsent(path.bare(), first -> new ArrayList<>()).add(added);
        return added;
    }

    List<TestedProperty> properties(Collection<String> keys) {
        List<TestedProperty> found = new ArrayList<>();
        for (String key : keys) {
            found.add(property(key));
        }
        return found;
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

    /** Adds a derivation for the subjects that a prefix leads to, if it sets a property that is looked at. */
    private void add(Derivation derivation, String prefix) {
        Map<String, String> set = new LinkedHashMap<>();
        for (Map.Entry<String, String> entry : derivation.set().entrySet()) {
            if (derivableKeys.contains(PropertyPath.of(prefix + entry.getKey()).bare())) {
                set.put(prefix + entry.getKey(), entry.getValue());
            }
        }
        if (!set.isEmpty()) {
            List<Condition> when = new ArrayList<>();
            for (Condition condition : derivation.when()) {
                when.add(condition.on(
                        new Scalar(prefix + condition.key(), condition.key().place())));
            }
            derived.add(new Derived(RuleTree.ofOne(numbersOf(when)), set));
        }
    }

    /** A key can have several, because rules may ask both for a certain repeat and for any. */
    private Target[] targetsOf(String key) {
        PropertyPath given = PropertyPath.of(key);
        List<Target> targets = new ArrayList<>();
        for (TestedProperty property : properties.getOrDefault(given.bare(), List.of())) {
            if (property.path.covers(given)) {
                targets.add(new Target(property, given));
            }
        }
        return targets.toArray(NO_TARGETS);
    }
}
