package org.imxicons.design.compare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.imxicons.compose.Engine;
import org.imxicons.vocabulary.Vocabulary;

/** The paths and keys of one IMX version, folded. A version without a vocabulary has none. */
public final class VersionSchema {
    private final String version;
    private final Optional<Vocabulary> vocabulary;
    private final Map<String, Map<String, List<String>>> keys = new HashMap<>();

    public VersionSchema(Engine engine, String version) {
        this.version = version;
        vocabulary = engine.definitions()
                .vocabulary(engine.index(version).catalogue().version());
    }

    String version() {
        return version;
    }

    /** The keys of a path, and those of the extensions with these tags as if they were its children. */
    Map<String, List<String>> keysOf(String path, Set<String> extensions) {
        Map<String, List<String>> all = new HashMap<>(keysOf(path));
        for (String tag : extensions) {
            keysOf(tag).forEach((key, values) -> all.putIfAbsent(tag + "." + key, values));
        }
        return all;
    }

    /** Each with its enumeration values; none for a path or an extension that the version lacks. */
    Map<String, List<String>> keysOf(String path) {
        return keys.computeIfAbsent(
                path,
                absent -> vocabulary.stream()
                        .flatMap(words -> Stream.concat(words.pathsEndingIn(path).stream(), words.extensions().stream())
                                .filter(path::equalsIgnoreCase)
                                .flatMap(known -> words.keys(known).entrySet().stream()))
                        .collect(Collectors.toMap(
                                key -> GmlValue.withOneStep(KeyPattern.fold(key.getKey())),
                                key -> key.getValue().stream()
                                        .map(KeyPattern::fold)
                                        .toList(),
                                (first, second) -> first)));
    }
}
