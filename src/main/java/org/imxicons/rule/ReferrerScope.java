package org.imxicons.rule;

import java.util.List;
import java.util.Map;
import org.imxicons.vocabulary.Vocabulary;

/** {@code referrer.TAG.KEY} is a property of the objects with that tag which name this one. */
final class ReferrerScope implements Scope {
    static final String WORD = "referrer.";

    private static final int MOST_STEPS = 3;

    @Override
    public List<String> firstStepsOf(String key) {
        return Scopes.stepWithTag(WORD, key);
    }

    @Override
    public Map<String, Subject> follow(Subject from, String step) {
        return Scopes.numbered(step, 0, from.referrers(Scopes.tagIn(step)));
    }

    @Override
    public Map<String, List<String>> stepsFrom(String path, Vocabulary vocabulary) {
        return Map.of();
    }

    @Override
    public boolean reachesSeveral(String step) {
        return true;
    }

    @Override
    public int mostSteps() {
        return MOST_STEPS;
    }
}
