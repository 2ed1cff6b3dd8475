package org.imxicons.validate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.imxicons.rule.PropertyPath;
import org.imxicons.rule.Scope;
import org.imxicons.rule.ScopeChain;
import org.imxicons.rule.Scopes;
import org.imxicons.vocabulary.Vocabulary;

/** The properties that objects of some paths can have, looked up through the scopes the way that matching does. */
final class SchemaKeys {
    private final Vocabulary vocabulary;
    private final List<String> paths;
    private final Supplier<Scopes> scopes;
    private final Map<String, Optional<List<String>>> valuesByKey = new HashMap<>();

    /** The scopes are asked for only where a key is not one of the objects' own. */
    SchemaKeys(Vocabulary vocabulary, List<String> paths, Supplier<Scopes> scopes) {
        this.vocabulary = vocabulary;
        this.paths = paths;
        this.scopes = scopes;
    }

    List<String> paths() {
        return paths;
    }

    /** The enumeration of a key, which is an empty list for free text. There is none if the schema lacks the key. */
    Optional<List<String>> valuesOf(String key) {
        return valuesByKey.computeIfAbsent(PropertyPath.of(key).bare(), this::lookUp);
    }

    /** Whether a key ends in one that a derivation sets, after steps that the schema allows. */
    boolean isDerived(String key, Set<String> derivedKeys) {
        String bare = PropertyPath.of(key).bare();
        return derivedKeys.contains(PropertyPath.of(key).unscoped())
                || scopes.get().chainsIn(bare).stream()
                        .anyMatch(chain -> derivedKeys.contains(chain.restOf(bare))
                                && !chain.reach(paths, vocabulary).paths().isEmpty());
    }

    /** The words that end the message about a key that the schema lacks; empty if there is nothing to say. */
    String hintFor(String key) {
        return new KeyHint(vocabulary, scopes.get(), paths, key).text();
    }

    private Optional<List<String>> lookUp(String bare) {
        List<List<String>> found = declarations(bare, paths, Map.of(), vocabulary);
        for (ScopeChain chain : found.isEmpty() ? scopes.get().chainsIn(bare) : List.<ScopeChain>of()) {
            Scope.Reach reach = chain.reach(paths, vocabulary);
            if (reach.equals(Scope.Reach.UNKNOWN)) {
                found.add(List.of());
            } else if (!reach.paths().isEmpty()) {
                found.addAll(declarations(chain.restOf(bare), reach.paths(), chain.addedKeys(), vocabulary));
            }
        }
        if (found.isEmpty()) {
            return Optional.empty();
        }
        // Where one kind of object has free text under the key, any value can occur.
        return Optional.of(
                found.contains(List.of())
                        ? List.of()
                        : found.stream().flatMap(List::stream).distinct().toList());
    }

    /** The enumeration of a key, once for each of these paths that has it, and once if it is among the added keys. */
    static List<List<String>> declarations(
            String key, Collection<String> paths, Map<String, List<String>> added, Vocabulary vocabulary) {
        List<Map<String, List<String>>> tables = new ArrayList<>(List.of(added));
        paths.forEach(path -> tables.add(vocabulary.keys(path, key)));
        List<List<String>> found = new ArrayList<>();
        for (Map<String, List<String>> table : tables) {
            table.forEach((name, values) -> {
                if (name.equalsIgnoreCase(key)) {
                    found.add(values);
                }
            });
        }
        return found;
    }
}
