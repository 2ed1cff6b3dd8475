package org.imxicons.rule;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.imxicons.support.DottedNames;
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
    public Collection<String> stepsFrom(Collection<String> paths, Vocabulary vocabulary) {
        return List.of(STEP);
    }

    @Override
    public Reach reach(String step, Collection<String> from, Vocabulary vocabulary) {
        return new Reach(
                from.stream()
                        .filter(path -> path.contains("."))
                        .map(DottedNames::parent)
                        .distinct()
                        .toList(),
                true);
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
