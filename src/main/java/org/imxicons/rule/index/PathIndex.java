package org.imxicons.rule.index;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.imxicons.definition.entry.Stamp;
import org.imxicons.definition.version.Version.Derivation;
import org.imxicons.rule.Condition;
import org.imxicons.rule.Rule;
import org.jspecify.annotations.Nullable;

/** The rules of one path in one version, compiled for matching. */
public final class PathIndex {
    /** A rule and the icon that it leads to. */
    public record Route(Rule rule, IndexedIcon entry) {}

    private final List<Route> routes;
    private final ConditionTable table;
    private final RuleTree tree;
    private final List<Outcome> outcomes = new ArrayList<>();
    private final @Nullable Match constant;
    private final @Nullable MatchMemo memo;

    /** What is needed once a rule has won: its icon, a tree for each group of stamps, and the properties to draw. */
    private record Outcome(Match plain, List<RuleTree> stampGroups, List<TestedProperty> drawn) {}

    PathIndex(List<Route> routes, List<Derivation> derivations) {
        this.routes = List.copyOf(routes);
        List<Rule> iconRules = new ArrayList<>();
        List<Rule> all = new ArrayList<>();
        List<String> drawnKeys = new ArrayList<>();
        Map<StampSet, List<RuleTree>> stampTrees = new HashMap<>();
        for (Route route : routes) {
            iconRules.add(route.rule());
            drawnKeys.addAll(route.entry().drawnKeys());
            if (stampTrees.putIfAbsent(route.entry().stamps(), new ArrayList<>()) == null) {
                route.entry().stamps().groups().forEach(group -> all.addAll(rulesOf(group)));
                // An explanation tells which of these hold.
                all.addAll(rulesOf(route.entry().stamps().unplaced()));
            }
        }
        all.addAll(iconRules);
        table = new ConditionTable(all, drawnKeys, derivations);
        tree = RuleTree.of(iconRules, table);
        for (Map.Entry<StampSet, List<RuleTree>> stamps : stampTrees.entrySet()) {
            for (List<Stamp> group : stamps.getKey().groups()) {
                stamps.getValue().add(RuleTree.of(rulesOf(group), table));
            }
        }
        int drawing = 0;
        for (Route route : routes) {
            IndexedIcon entry = route.entry();
            drawing += entry.drawnKeys().isEmpty() ? 0 : 1;
            outcomes.add(new Outcome(
                    new Match(entry, 0),
                    stampTrees.getOrDefault(entry.stamps(), List.of()),
                    table.properties(entry.drawnKeys())));
        }
        constant = table.isEmpty() ? search(table.read(Map.of(), Map.of())) : null;
        // A match that draws a value cannot be remembered, so a memo is of no use where most icons draw one.
        memo = table.fitsBits() && constant == null && 2 * drawing < routes.size() ? new MatchMemo() : null;
    }

    /** The path as it is declared. */
    public String path() {
        return routes.get(0).rule().path().text();
    }

    public List<Route> routes() {
        return routes;
    }

    /** The match for an object. Only if its properties are a {@code Subject} are scopes followed. */
    public Match match(Map<String, ?> properties, Map<String, ?> additional) {
        if (constant != null) {
            return constant;
        }
        if (memo == null || !additional.isEmpty()) {
            return search(table.read(properties, additional));
        }
        long satisfied = table.satisfiedBits(properties);
        Match match = memo.get(satisfied);
        if (match == null) {
            match = search(table.read(properties, additional));
            if (match.entry().drawnKeys().isEmpty()) {
                memo.put(satisfied, match);
            }
        }
        return match;
    }

    private Match search(TestedValues values) {
        int[] satisfied = values.satisfied();
        Outcome outcome = outcomes.get(tree.winner(satisfied));
        int[] choice = StampSet.NO_STAMPS;
        for (int i = 0; i < outcome.stampGroups.size(); i++) {
            int stamp = outcome.stampGroups.get(i).winner(satisfied);
            if (stamp != RuleTree.NONE) {
                choice = choice.length == 0 ? new int[outcome.stampGroups.size()] : choice;
                choice[i] = stamp + 1;
            }
        }
        if (outcome.drawn.isEmpty()) {
            return choice.length == 0 ? outcome.plain : new Match(outcome.plain.entry(), choice, Match.NO_VALUES);
        }
        String[] texts = new String[outcome.drawn.size()];
        for (int i = 0; i < texts.length; i++) {
            String text = values.valueOf(outcome.drawn.get(i));
            texts[i] = text.substring(0, Math.min(text.length(), Match.LONGEST_VALUE));
        }
        return new Match(outcome.plain.entry(), choice, texts);
    }

    /** How matching sees one object, for explaining it. */
    public View view(Map<String, ?> properties, Map<String, ?> additional) {
        TestedValues values = table.read(properties, additional);
        return new View(this, search(values), tree.winner(values.satisfied()), values.byProperty());
    }

    /** One object's properties after overriding and deriving. Two are equal where the path's rules see the same. */
    public record View(PathIndex rules, Match match, int winningRoute, Map<?, List<String>> valuesByProperty) {
        public Route winner() {
            return rules.routes.get(winningRoute);
        }

        /** The object's values for a condition of one of the path's rules or stamps: one for each repeat. */
        public List<String> values(Condition condition) {
            return valuesByProperty.getOrDefault(
                    rules.table.property(condition.key().text()), List.of());
        }
    }

    private static List<Rule> rulesOf(List<Stamp> stamps) {
        List<Rule> rules = new ArrayList<>();
        for (Stamp stamp : stamps) {
            rules.add(stamp.rule());
        }
        return rules;
    }
}
