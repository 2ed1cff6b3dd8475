package org.imxicons.rule;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.imxicons.vocabulary.Vocabulary;

/** {@code referrer.TAG.KEY} is a property of the objects with that tag which name this one. */
final class ReferrerScope implements Scope {
    static final String WORD = "referrer.";

    private static final int MOST_STEPS = 3;

    private final ReferenceScope references;

    ReferrerScope(ReferenceScope references) {
        this.references = references;
    }

    @Override
    public List<String> firstStepsOf(String key) {
        return Scopes.stepWithTag(WORD, key);
    }

    @Override
    public Map<String, Subject> follow(Subject from, String step) {
        return Scopes.numbered(step, 0, from.referrers(Scopes.tagIn(step)));
    }

    @Override
    public Collection<String> stepsFrom(Collection<String> paths, Vocabulary vocabulary) {
        return vocabulary.tags().stream().map(tag -> WORD + tag + ".").toList();
    }

    @Override
    public Reach reach(String step, Collection<String> from, Vocabulary vocabulary) {
        Set<String> paths = new TreeSet<>();
        boolean stated = false;
        for (String path : vocabulary.pathsEndingIn(Scopes.tagIn(step))) {
            for (List<String> named : references.of(path, vocabulary).values()) {
                if (from.stream().anyMatch(named::contains)) {
                    paths.add(path);
                    stated |= ReferenceScope.isStated(named, vocabulary);
                }
            }
        }
        return paths.isEmpty() ? Reach.NOWHERE : new Reach(paths, stated);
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
