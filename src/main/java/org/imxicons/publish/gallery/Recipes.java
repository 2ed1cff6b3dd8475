package org.imxicons.publish.gallery;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.imxicons.definition.entry.Stamp;
import org.imxicons.definition.version.Version.Derivation;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.rule.Condition;
import org.imxicons.rule.Conditions;
import org.imxicons.rule.Range;
import org.imxicons.rule.Rule;
import org.imxicons.rule.index.IndexedIcon;
import org.imxicons.rule.index.Match;
import org.imxicons.rule.index.PathIndex;
import org.imxicons.rule.index.VersionIndex;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * For each icon of a version an object that gets it, and what to add to that for each stamp, tried on the matcher. The
 * page only puts these together, and is told which keys could change the outcome so that it knows when it may not.
 */
final class Recipes {
    /** A value for a property that only has to be present. */
    private static final String ANY_VALUE = "1";

    private record Given(String key, String value, boolean additional) {}

    private final VersionIndex index;
    private final List<Derivation> derivations;
    private final Map<PathIndex, List<Map<String, Condition>>> conditionsByPath = new HashMap<>();

    Recipes(VersionIndex index) {
        this.index = index;
        derivations = index.catalogue().derivations();
    }

    /** The first of an icon's rules that an object can win by; an empty node where there is none. */
    ObjectNode of(IndexedIcon entry) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        for (Rule rule : entry.icon().rules()) {
            PathIndex rules =
                    index.rulesFor(rule.path().text(), entry.icon().geometry()).orElseThrow();
            Map<String, Given> object = objectFor(entry, rule, List.of(), rules);
            if (object != null && !rule.path().text().equals(Rule.ANY_PATH)) {
                write(json.put("path", rule.path().text()), object.values());
                addStamps(json, entry, rule, rules, object);
                break;
            }
        }
        return json;
    }

    private void addStamps(ObjectNode json, IndexedIcon entry, Rule rule, PathIndex rules, Map<String, Given> object) {
        Set<String> decisive = decisiveKeys(rules, object);
        Map<String, Integer> groupsByKey = new HashMap<>();
        for (List<Stamp> group : entry.stamps().groups()) {
            keysOf(group).forEach(key -> groupsByKey.merge(key, 1, Integer::sum));
        }
        ObjectNode stamps = json.putObject("stamps");
        for (List<Stamp> group : entry.stamps().groups()) {
            for (Stamp stamp : group) {
                Map<String, Given> stamped = objectFor(entry, rule, List.of(stamp), rules);
                if (stamped != null) {
                    stamped.entrySet().removeAll(object.entrySet());
                    // Two stamps that both bear on other rules may do together what neither does alone.
                    boolean entangled = stamped.keySet().stream()
                            .anyMatch(key -> object.containsKey(key)
                                    || decisive.contains(key)
                                    || groupsByKey.getOrDefault(key, 0) > 1);
                    write(stamps.putObject(stamp.name().text()).put("entangled", entangled), stamped.values());
                }
            }
        }
        decisive.addAll(groupsByKey.keySet());
        decisive.forEach(json.putArray("decisive")::add);
        decisive.retainAll(entry.drawnKeys());
        decisive.forEach(key -> addTests(json.withObjectProperty("tests").putArray(key), key, entry, rules));
    }

    /** Every condition on a key that is also drawn. With these the page can put a typed value in place of ours. */
    private void addTests(ArrayNode tests, String key, IndexedIcon entry, PathIndex rules) {
        Stream.of(
                        rules.routes().stream().map(route -> route.rule().conditions()),
                        entry.stamps().groups().stream()
                                .flatMap(List::stream)
                                .map(stamp -> stamp.rule().conditions()),
                        derivations.stream().map(Derivation::when))
                .flatMap(lists -> lists.flatMap(List::stream))
                .filter(condition -> condition.foldedKey().equals(key))
                .map(Recipes::test)
                .distinct()
                .forEach(tests::add);
    }

    private static ObjectNode test(Condition condition) {
        ObjectNode test = JsonNodeFactory.instance.objectNode();
        condition.values().stream().map(Scalar::folded).forEach(test.putArray("values")::add);
        Range range = condition.range();
        if (Double.isFinite(range.low())) {
            test.put("low", range.low()).put("withLow", range.withLow());
        }
        return Double.isFinite(range.high()) ? test.put("high", range.high()).put("withHigh", range.withHigh()) : test;
    }

    /** The keys of which another value, or any value, could give the object another icon. */
    private Set<String> decisiveKeys(PathIndex rules, Map<String, Given> object) {
        Set<String> keys = new TreeSet<>();
        for (Map<String, Condition> conditions : conditionsByPath.computeIfAbsent(rules, this::conditionsOf)) {
            List<String> failed = new ArrayList<>();
            object.forEach((key, given) -> {
                Condition condition = conditions.get(key);
                if (condition != null && !condition.holds(given.value())) {
                    failed.add(key);
                }
            });
            // A rule that the object fails stays out of reach while those keys keep their values.
            keys.addAll(failed);
            conditions.forEach((key, condition) -> {
                if (failed.isEmpty() && !(object.containsKey(key) && condition instanceof Condition.AnyValue)) {
                    keys.add(key);
                }
            });
        }
        return keys;
    }

    private List<Map<String, Condition>> conditionsOf(PathIndex rules) {
        List<Map<String, Condition>> all = new ArrayList<>();
        for (PathIndex.Route route : rules.routes()) {
            List<Condition> conditions = route.rule().conditions();
            all.add(byKey(conditions));
            all.add(byKey(Derivation.asStated(conditions, derivations)));
        }
        return all;
    }

    private Set<String> keysOf(List<Stamp> group) {
        Set<String> keys = new HashSet<>();
        for (Stamp stamp : group) {
            keys.addAll(byKey(stamp.rule().conditions()).keySet());
            keys.addAll(byKey(Derivation.asStated(stamp.rule().conditions(), derivations))
                    .keySet());
        }
        return keys;
    }

    /** By folded key; null where what a rule and some stamps ask for gives anything else. */
    private @Nullable Map<String, Given> objectFor(IndexedIcon entry, Rule rule, List<Stamp> stamps, PathIndex rules) {
        Map<String, Given> object = new LinkedHashMap<>();
        Map<String, String> properties = new HashMap<>();
        for (Condition condition :
                Derivation.asStated(IndexedIcon.conditions(rule, stamps).orElse(List.of()), derivations)) {
            String value = !(condition instanceof Condition.OneOf) && condition.holds(ANY_VALUE)
                    ? ANY_VALUE
                    : Conditions.shownValues(condition).get(0);
            object.put(condition.foldedKey(), new Given(condition.key().text(), value, condition.additional()));
            properties.put(condition.foldedKey(), value);
        }
        Match match = rules.match(properties, Map.of());
        return match.entry() == entry && match.stamps().equals(stamps) ? object : null;
    }

    private static Map<String, Condition> byKey(List<Condition> conditions) {
        Map<String, Condition> byKey = new HashMap<>();
        conditions.forEach(condition -> byKey.put(condition.foldedKey(), condition));
        return byKey;
    }

    private static void write(ObjectNode owner, Collection<Given> properties) {
        ArrayNode list = owner.putArray("properties");
        for (Given given : properties) {
            list.addObject().put("key", given.key()).put("value", given.value()).put("additional", given.additional());
        }
    }
}
