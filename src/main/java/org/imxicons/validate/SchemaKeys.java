package org.imxicons.validate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.imxicons.rule.PropertyPath;
import org.imxicons.rule.Scope;
import org.imxicons.rule.ScopeChain;
import org.imxicons.rule.Scopes;
import org.imxicons.vocabulary.Vocabulary;

/** The properties that objects of some paths can have, looked up the way that matching does. */
final class SchemaKeys {
    private final Vocabulary vocabulary;
    private final List<String> paths;
    private final Scopes scopes;
    private final Map<String, Optional<List<String>>> valuesByKey = new HashMap<>();

    SchemaKeys(Vocabulary vocabulary, List<String> paths, Scopes scopes) {
        this.scopes = scopes;
        this.vocabulary = vocabulary;
        this.paths = paths;
    }

    List<String> paths() {
        return paths;
    }

    /** The keys to suggest for a misspelt one: the objects' own, and those that are one step of a scope away. */
    List<String> names() {
        Set<String> names = new LinkedHashSet<>();
        paths.forEach(path -> names.addAll(vocabulary.keys(path).keySet()));
        for (Scope scope : scopes.all()) {
            for (String path : paths) {
                scope.stepsFrom(path, vocabulary)
                        .forEach((step, reached) -> reached.stream()
                                .flatMap(other -> vocabulary.keys(other).keySet().stream())
                                .forEach(key -> names.add(step + key)));
            }
        }
        return new ArrayList<>(names);
    }

    /** The enumeration of a key, which is an empty list for free text. There is none if the schema lacks the key. */
    Optional<List<String>> valuesOf(String key) {
        return valuesByKey.computeIfAbsent(PropertyPath.of(key).bare(), this::lookUp);
    }

    private Optional<List<String>> lookUp(String bare) {
        Set<String> values = new LinkedHashSet<>();
        boolean found = false;
        for (ScopeChain chain : scopes.chainsIn(bare)) {
            String wanted = chain.restOf(bare);
            for (String path : chain.pathsFrom(paths, vocabulary)) {
                for (Map.Entry<String, List<String>> key :
                        vocabulary.keys(path, wanted).entrySet()) {
                    if (key.getKey().equalsIgnoreCase(wanted)) {
                        found = true;
                        values.addAll(key.getValue());
                    }
                }
            }
        }
        return found ? Optional.of(List.copyOf(values)) : Optional.empty();
    }
}
