package org.imxicons.rule;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.imxicons.vocabulary.Vocabulary;

/**
 * {@code ahead.TAG.KEY} and {@code behind.TAG.KEY} are properties of the nearest object with that tag along the track.
 * It has one more than its own: {@link Subject#METRES}.
 */
final class TrackScope implements Scope {
    static final String AHEAD = "ahead.";
    static final String BEHIND = "behind.";

    private static final int MOST_STEPS = 3;

    @Override
    public List<String> firstStepsOf(String key) {
        return Scopes.stepWithTag(key.startsWith(AHEAD) ? AHEAD : BEHIND, key);
    }

    @Override
    public Map<String, Subject> follow(Subject from, String step) {
        return from.alongTrack(Scopes.tagIn(step), step.startsWith(AHEAD))
                .map(nearest -> Map.of(step, nearest))
                .orElse(Map.of());
    }

    @Override
    public Collection<String> stepsFrom(Collection<String> paths, Vocabulary vocabulary) {
        return vocabulary.tags().stream()
                .flatMap(tag -> Stream.of(AHEAD + tag + ".", BEHIND + tag + "."))
                .toList();
    }

    @Override
    public Reach reach(String step, Collection<String> from, Vocabulary vocabulary) {
        List<String> paths = vocabulary.pathsEndingIn(Scopes.tagIn(step));
        return paths.isEmpty() || from.stream().noneMatch(vocabulary::hasPath)
                ? Reach.NOWHERE
                : new Reach(paths, false);
    }

    @Override
    public Map<String, List<String>> addedKeys() {
        return Map.of(Subject.METRES, List.of());
    }

    @Override
    public boolean reachesSeveral(String step) {
        return false;
    }

    @Override
    public int mostSteps() {
        return MOST_STEPS;
    }
}
