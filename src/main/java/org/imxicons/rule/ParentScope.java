package org.imxicons.rule;

import java.util.List;
import java.util.Map;
import org.imxicons.vocabulary.Vocabulary;

/** {@code parent.KEY} is a property of the enclosing object. */
final class ParentScope implements Scope {
    static final String STEP = "parent.";

    @Override
    public List<String> firstStepsOf(String key) {
        return key.startsWith(STEP) ? List.of(STEP) : List.of();
    }

    @Override
    public Map<String, Subject> follow(Subject from, String step) {
        return from.parent().map(parent -> Map.of(STEP, parent)).orElse(Map.of());
    }

    @Override
    public Map<String, List<String>> stepsFrom(String path, Vocabulary vocabulary) {
        int dot = path.lastIndexOf('.');
        return dot < 0 ? Map.of() : Map.of(STEP, List.of(path.substring(0, dot)));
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
