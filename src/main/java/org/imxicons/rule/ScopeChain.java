package org.imxicons.rule;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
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

    /** Where the schema allows it to lead from objects with these paths. */
    public Scope.Reach reach(Collection<String> start, Vocabulary vocabulary) {
        Scope.Reach reach = new Scope.Reach(start, true);
        for (int depth = 0; depth < steps.size() && !reach.paths().isEmpty(); depth++) {
            reach = scopes.get(depth).reach(steps.get(depth), reach.paths(), vocabulary);
        }
        return reach;
    }

    /** The keys that its last step adds to those of the schema, each with its possible values. */
    public Map<String, List<String>> addedKeys() {
        return scopes.isEmpty() ? Map.of() : scopes.get(scopes.size() - 1).addedKeys();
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
