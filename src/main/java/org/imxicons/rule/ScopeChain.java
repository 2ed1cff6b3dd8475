package org.imxicons.rule;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.imxicons.vocabulary.Vocabulary;

/** The steps at the start of a key, each with its scope. They lead to the subjects that the rest of the key is about. */
public record ScopeChain(List<Scope> scopes, List<String> steps) {
    /** Stays on the subject itself. */
    public static final ScopeChain EMPTY = new ScopeChain(List.of(), List.of());

    ScopeChain then(Scope scope, String step) {
        return new ScopeChain(plus(scopes, scope), plus(steps, step));
    }

    public String prefix() {
        return String.join("", steps);
    }

    /** What follows this chain in a key that starts with it. */
    public String restOf(String key) {
        return key.substring(prefix().length());
    }

    /** Gives the subjects that it reaches, each with the prefix under which a caller would pass its properties. */
    public void forEachSubject(Subject from, BiConsumer<String, Subject> action) {
        visit(from, 0, "", action);
    }

    /** The paths that it can reach, according to the schema, from objects with these paths. */
    public Collection<String> pathsFrom(Collection<String> start, Vocabulary vocabulary) {
        Collection<String> paths = start;
        for (int depth = 0; depth < steps.size(); depth++) {
            Set<String> reached = new LinkedHashSet<>();
            for (String path : paths) {
                for (Map.Entry<String, List<String>> step :
                        scopes.get(depth).stepsFrom(path, vocabulary).entrySet()) {
                    reached.addAll(step.getKey().equalsIgnoreCase(steps.get(depth)) ? step.getValue() : List.of());
                }
            }
            paths = reached;
        }
        return paths;
    }

    private void visit(Subject subject, int depth, String prefix, BiConsumer<String, Subject> action) {
        if (depth == steps.size()) {
            action.accept(prefix, subject);
        } else {
            scopes.get(depth)
                    .follow(subject, steps.get(depth))
                    .forEach((step, reached) -> visit(reached, depth + 1, prefix + step, action));
        }
    }

    private static <T> List<T> plus(List<T> list, T last) {
        List<T> longer = new ArrayList<>(list);
        longer.add(last);
        return longer;
    }
}
