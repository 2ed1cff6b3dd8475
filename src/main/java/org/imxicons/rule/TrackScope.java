package org.imxicons.rule;

import java.util.List;
import java.util.Map;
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
    public Map<String, List<String>> stepsFrom(String path, Vocabulary vocabulary) {
        return Map.of();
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
