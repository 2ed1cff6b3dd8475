package org.imxicons.rule.index;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.imxicons.definition.Stamp;
import org.imxicons.definition.Version.Derivation;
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
    private final Outcome[] outcomes;
    private final @Nullable Match constant;
    private final @Nullable MatchMemo memo;

    /** All that is needed once a rule has won. */
    private static final class Outcome {
        final Match plain;
        final RuleTree[] groups;
        final TestedProperty[] drawn;

        Outcome(IndexedIcon entry, RuleTree[] groups, TestedProperty[] drawn) {
            this.plain = new Match(entry, 0);
            this.groups = groups;
            this.drawn = drawn;
        }
    }

    PathIndex(List<Route> routes, List<Derivation> derivations) {
        this.routes = routes;
        List<Rule> own = new ArrayList<>();
        List<Rule> all = new ArrayList<>();
        List<String> drawnKeys = new ArrayList<>();
        Map<StampSet, RuleTree[]> stampSets = new HashMap<>();
        for (Route route : routes) {
            own.add(route.rule());
            drawnKeys.addAll(route.entry().drawnKeys());
            StampSet stamps = route.entry().stamps();
            if (stampSets.putIfAbsent(stamps, new RuleTree[stamps.groups().size()]) == null) {
                stamps.groups().forEach(group -> all.addAll(rulesOf(group)));
            }
        }
        all.addAll(own);
        table = new ConditionTable(all, drawnKeys, derivations);
        tree = RuleTree.of(own, table);
        for (Map.Entry<StampSet, RuleTree[]> set : stampSets.entrySet()) {
            for (int i = 0; i < set.getValue().length; i++) {
                List<Stamp> group = set.getKey().groups().get(i);
                set.getValue()[i] = RuleTree.of(rulesOf(group), table);
            }
        }
        outcomes = new Outcome[routes.size()];
        for (int i = 0; i < outcomes.length; i++) {
            IndexedIcon entry = routes.get(i).entry();
            TestedProperty[] drawn = new TestedProperty[entry.drawnKeys().size()];
            for (int at = 0; at < drawn.length; at++) {
                drawn[at] = table.property(entry.drawnKeys().get(at));
            }
            outcomes[i] = new Outcome(entry, stampSets.getOrDefault(entry.stamps(), new RuleTree[0]), drawn);
        }
        int drawing = 0;
        for (Outcome outcome : outcomes) {
            drawing += outcome.drawn.length > 0 ? 1 : 0;
        }
        // An icon that draws a value needs the full walk after all.
        memo = table.fitsBits() && !table.isEmpty() && 2 * drawing < outcomes.length ? new MatchMemo(table) : null;
        boolean looksAtNothing = table.isEmpty();
        constant = looksAtNothing ? outcomes[tree.winner(table.read(Map.of(), Map.of()))].plain : null;
    }

    /** The path as it is declared. */
    public String path() {
        return routes.get(0).rule().path().text();
    }

    public List<Route> routes() {
        return routes;
    }

    /** Whether some rule holds for every object, as it does in a valid set. */
    public boolean alwaysMatches() {
        return routes.stream().anyMatch(route -> route.rule().weight() == 0);
    }

    public Match match(Map<String, ?> properties, Map<String, ?> additional) {
        if (constant != null) {
            return constant;
        }
        if (memo == null || !additional.isEmpty()) {
            return match(table.read(properties, additional));
        }
        long satisfied = memo.satisfiedBy(properties);
        Match match = memo.get(satisfied);
        if (match == null) {
            match = match(table.read(properties, additional));
            if (match.entry().drawnKeys().isEmpty()) {
                memo.put(satisfied, match);
            }
        }
        return match;
    }

    private Match match(Facts facts) {
        Outcome outcome = outcomes[tree.winner(facts)];
        int[] choice = StampSet.NO_STAMPS;
        for (int i = 0; i < outcome.groups.length; i++) {
            int stamp = outcome.groups[i].winner(facts);
            if (stamp != RuleTree.NONE) {
                choice = choice.length == 0 ? new int[outcome.groups.length] : choice;
                choice[i] = stamp + 1;
            }
        }
        if (outcome.drawn.length == 0) {
            return choice.length == 0 ? outcome.plain : new Match(outcome.plain.entry(), choice, Match.NO_VALUES);
        }
        String[] values = new String[outcome.drawn.length];
        for (int i = 0; i < values.length; i++) {
            String given = facts.valueOf(outcome.drawn[i]);
            String value = given == null ? "" : given.strip();
            values[i] = value.substring(0, Math.min(value.length(), Match.LONGEST_VALUE));
        }
        return new Match(outcome.plain.entry(), choice, values);
    }

    /** How matching sees one object, for explaining it. */
    public View view(Map<String, ?> properties, Map<String, ?> additional) {
        return new View(table.read(properties, additional));
    }

    /** One object's properties after overriding and deriving. Two are equal where the path's rules see the same. */
    public final class View {
        private final Facts facts;
        private final List<Object> seen;

        private View(Facts facts) {
            this.facts = facts;
            this.seen = facts.seen();
        }

        public PathIndex rules() {
            return PathIndex.this;
        }

        public Match match() {
            return PathIndex.this.match(facts);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof View view && rules() == view.rules() && seen.equals(view.seen);
        }

        @Override
        public int hashCode() {
            return rules().hashCode() * 31 + seen.hashCode();
        }

        public Route winner() {
            return routes.get(tree.winner(facts));
        }

        /** The object's values for a condition of one of the path's rules or stamps: one for each repeat. */
        public List<String> values(Condition condition) {
            return facts.valuesOf(table.property(condition.key().text()));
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
