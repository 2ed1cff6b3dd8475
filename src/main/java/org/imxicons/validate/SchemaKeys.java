package org.imxicons.validate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.imxicons.rule.Condition;
import org.imxicons.rule.PropertyPath;
import org.imxicons.vocabulary.Vocabulary;

/** The properties that objects of some paths can have, looked up the way that matching does. */
final class SchemaKeys {
    private final Vocabulary vocabulary;
    private final List<String> paths;
    private final Map<String, Optional<List<String>>> valuesByKey = new HashMap<>();

    SchemaKeys(Vocabulary vocabulary, List<String> paths) {
        this.vocabulary = vocabulary;
        this.paths = paths;
    }

    List<String> paths() {
        return paths;
    }

    /** Every key, those of the enclosing objects too. */
    List<String> names() {
        Set<String> names = new LinkedHashSet<>();
        paths.forEach(path -> names.addAll(vocabulary.keys(path).keySet()));
        parents().forEach(path -> vocabulary.keys(path).keySet().forEach(key -> names.add(Condition.PARENT + key)));
        return new ArrayList<>(names);
    }

    boolean has(String key) {
        return find(key).isPresent();
    }

    /** The key's enumeration; empty for free text. */
    List<String> values(String key) {
        return find(key).orElse(List.of());
    }

    private Optional<List<String>> find(String key) {
        return valuesByKey.computeIfAbsent(PropertyPath.of(key).bare(), this::lookUp);
    }

    private Optional<List<String>> lookUp(String bare) {
        boolean ofParent = bare.startsWith(Condition.PARENT);
        String wanted = ofParent ? bare.substring(Condition.PARENT.length()) : bare;
        Set<String> values = new LinkedHashSet<>();
        boolean found = false;
        for (String path : ofParent ? parents() : paths) {
            for (Map.Entry<String, List<String>> key :
                    vocabulary.keys(path, wanted).entrySet()) {
                if (key.getKey().equalsIgnoreCase(wanted)) {
                    found = true;
                    values.addAll(key.getValue());
                }
            }
        }
        return found ? Optional.of(List.copyOf(values)) : Optional.empty();
    }

    private Set<String> parents() {
        Set<String> parents = new LinkedHashSet<>();
        for (String path : paths) {
            if (path.contains(".")) {
                parents.add(path.substring(0, path.lastIndexOf('.')));
            }
        }
        return parents;
    }
}
