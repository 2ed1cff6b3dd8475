package org.imxicons.rule;

import java.util.List;
import java.util.Map;
import org.imxicons.vocabulary.Vocabulary;

/** {@code parent.KEY} is a property of the enclosing object. */
final class ParentScope implements Scope {
    private static final String STEP = "parent.";

    @Override
    public String firstStepOf(String key) {
        return key.startsWith(STEP) ? STEP : "";
    }

    @Override
    public List<Subject> follow(Subject from, String step) {
        return from.parent().map(List::of).orElse(List.of());
    }

    @Override
    public Map<String, List<String>> stepsFrom(String path, Vocabulary vocabulary) {
        int dot = path.lastIndexOf('.');
        return dot < 0 ? Map.of() : Map.of(STEP, List.of(path.substring(0, dot)));
    }

    @Override
    public boolean reachesSeveral() {
        return false;
    }

    @Override
    public int mostSteps() {
        return 1;
    }
}
