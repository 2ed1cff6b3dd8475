package org.imxicons.rule;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.imxicons.vocabulary.Vocabulary;

/** {@code network.KEY} is something that the track network says of the object: a {@link NetworkFact}. */
final class NetworkScope implements Scope {
    static final String STEP = "network.";

    @Override
    public List<String> firstStepsOf(String key) {
        return key.startsWith(STEP) ? List.of(STEP) : List.of();
    }

    @Override
    public Map<String, Subject> follow(Subject from, String step) {
        Map<String, String> facts = new HashMap<>();
        from.networkFacts().forEach((fact, value) -> facts.put(fact.key, value));
        return Map.of(STEP, new Subject(facts, from.scopes()));
    }

    @Override
    public Collection<String> stepsFrom(Collection<String> paths, Vocabulary vocabulary) {
        return List.of(STEP);
    }

    @Override
    public Reach reach(String step, Collection<String> from, Vocabulary vocabulary) {
        // No object has this path, so there are only the added keys.
        return from.stream().anyMatch(vocabulary::hasPath) ? new Reach(List.of(STEP), true) : Reach.NOWHERE;
    }

    @Override
    public Map<String, List<String>> addedKeys() {
        Map<String, List<String>> keys = new HashMap<>();
        for (NetworkFact fact : NetworkFact.values()) {
            keys.put(fact.key, fact == NetworkFact.SIDE ? List.of("left", "right") : List.of());
        }
        return keys;
    }

    @Override
    public boolean reachesSeveral(String step) {
        return false;
    }

    @Override
    public int mostSteps() {
        return 1;
    }
}
