package org.imxicons.match;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.imxicons.definition.Rule;
import org.imxicons.definition.Stamp;
import org.imxicons.definition.Version.Derivation;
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

    /** All that is needed once a rule has won. */
    private static final class Outcome {
        final Match plain;
        final StampGroup[] groups;
        final TestedProperty[] drawn;

        Outcome(IndexedIcon entry, StampGroup[] groups, TestedProperty[] drawn) {
            this.plain = new Match(entry, 0);
            this.groups = groups;
            this.drawn = drawn;
        }
    }

    private record StampGroup(RuleTree tree, int digits) {}

    PathIndex(List<Route> routes, List<Derivation> derivations) {
        this.routes = routes;
        List<Rule> own = new ArrayList<>();
        List<Rule> all = new ArrayList<>();
        List<String> drawnKeys = new ArrayList<>();
        Map<StampSet, StampGroup[]> stampSets = new HashMap<>();
        for (Route route : routes) {
            own.add(route.rule());
            drawnKeys.addAll(route.entry().drawnKeys());
            StampSet stamps = route.entry().stamps();
            if (stampSets.putIfAbsent(stamps, new StampGroup[stamps.groups().size()]) == null) {
                stamps.groups().forEach(group -> all.addAll(rulesOf(group)));
            }
        }
        all.addAll(own);
        table = new ConditionTable(all, drawnKeys, derivations);
        tree = RuleTree.of(own, table);
        for (Map.Entry<StampSet, StampGroup[]> set : stampSets.entrySet()) {
            for (int i = 0; i < set.getValue().length; i++) {
                List<Stamp> group = set.getKey().groups().get(i);
                set.getValue()[i] = new StampGroup(RuleTree.of(rulesOf(group), table), group.size() + 1);
            }
        }
        outcomes = new Outcome[routes.size()];
        for (int i = 0; i < outcomes.length; i++) {
            IndexedIcon entry = routes.get(i).entry();
            TestedProperty[] drawn = new TestedProperty[entry.drawnKeys().size()];
            for (int at = 0; at < drawn.length; at++) {
                drawn[at] = table.key(entry.drawnKeys().get(at));
            }
            outcomes[i] = new Outcome(entry, stampSets.getOrDefault(entry.stamps(), new StampGroup[0]), drawn);
        }
        boolean looksAtNothing = table.isEmpty() && outcomes[0].groups.length == 0;
        constant = looksAtNothing ? outcomes[0].plain : null;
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
        Facts facts = table.read(properties, additional);
        Outcome outcome = outcomes[tree.winner(facts)];
        int choice = 0;
        int scale = 1;
        for (StampGroup group : outcome.groups) {
            choice += scale * (group.tree().winner(facts) + 1);
            scale *= group.digits();
        }
        if (outcome.drawn.length == 0) {
            return choice == 0 ? outcome.plain : new Match(outcome.plain.entry(), choice);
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

    /** One object's properties after overriding and deriving. */
    public final class View {
        private final Facts facts;

        private View(Facts facts) {
            this.facts = facts;
        }

        public Route winner() {
            return routes.get(tree.winner(facts));
        }

        public Optional<String> value(String foldedKey) {
            return Optional.ofNullable(facts.valueOf(table.key(foldedKey)));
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
