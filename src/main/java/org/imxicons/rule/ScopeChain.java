package org.imxicons.rule;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.imxicons.vocabulary.Vocabulary;

/** The steps at the start of a key, each with its scope. They lead to the subjects that the rest of the key is about. */
public record ScopeChain(List<Scope> scopes, List<String> steps) {
    /** Every scope that a key can go through. */
    public static final List<Scope> SCOPES = List.of(new ParentScope());

    /** Stays on the subject itself. */
    public static final ScopeChain EMPTY = new ScopeChain(List.of(), List.of());

    /**
     * The chains that a folded key without indexes starts with, shortest first. The first is always {@link #EMPTY},
     * because a caller may pass any key among an object's own properties.
     */
    public static List<ScopeChain> in(String key) {
        return in(key, SCOPES);
    }

    static List<ScopeChain> in(String key, List<Scope> known) {
        List<ScopeChain> chains = new ArrayList<>(List.of(EMPTY));
        for (int at = 0; at < chains.size(); at++) {
            ScopeChain chain = chains.get(at);
            for (Scope scope : known) {
                String step = scope.firstStepOf(chain.restOf(key));
                if (!step.isEmpty() && Collections.frequency(chain.scopes, scope) < scope.mostSteps()) {
                    chains.add(new ScopeChain(plus(chain.scopes, scope), plus(chain.steps, step)));
                }
            }
        }
        return chains;
    }

    public String prefix() {
        return String.join("", steps);
    }

    /** What follows this chain in a key that starts with it. */
    public String restOf(String key) {
        return key.substring(prefix().length());
    }

    /**
     * Gives the properties of the subjects that it reaches, under the keys that a caller would pass for them. Where a
     * step reaches several subjects, they are numbered like the repeats of a child.
     */
    public void forEachProperty(Subject from, BiConsumer<? super String, ? super String> action) {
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

    private void visit(Subject subject, int depth, String prefix, BiConsumer<? super String, ? super String> action) {
        if (depth == steps.size()) {
            subject.forEach((key, value) -> action.accept(prefix + key, value));
            return;
        }
        List<Subject> reached = scopes.get(depth).follow(subject, steps.get(depth));
        for (int i = 0; i < reached.size(); i++) {
            visit(reached.get(i), depth + 1, prefix + steps.get(depth) + (reached.size() > 1 ? i + "." : ""), action);
        }
    }

    private static <T> List<T> plus(List<T> list, T last) {
        List<T> longer = new ArrayList<>(list);
        longer.add(last);
        return longer;
    }
}
