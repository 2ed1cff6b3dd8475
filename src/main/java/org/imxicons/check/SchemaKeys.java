package org.imxicons.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.imxicons.definition.CaseFolding;
import org.imxicons.vocabulary.Vocabulary;

/** The properties that objects of some paths can have, looked up the way that matching does. */
final class SchemaKeys {
    private final Set<String> names = new LinkedHashSet<>();
    private final Map<String, Set<String>> valuesByKey = new HashMap<>();

    SchemaKeys(Vocabulary vocabulary, List<String> paths) {
        for (String path : paths) {
            vocabulary.keys(path).forEach((key, values) -> {
                names.add(key);
                valuesByKey
                        .computeIfAbsent(CaseFolding.key(key), first -> new LinkedHashSet<>())
                        .addAll(values);
            });
        }
    }

    List<String> names() {
        return new ArrayList<>(names);
    }

    boolean has(String key) {
        return valuesByKey.containsKey(withoutRepeats(key));
    }

    /** The key's enumeration; empty for free text. */
    List<String> values(String key) {
        return new ArrayList<>(valuesByKey.getOrDefault(withoutRepeats(key), Set.of()));
    }

    private static String withoutRepeats(String key) {
        return CaseFolding.key(key).replaceAll("\\.\\d+(?=\\.|$)", "");
    }
}
