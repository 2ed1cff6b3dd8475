package org.imxicons.design.compare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.imxicons.compose.Engine;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.vocabulary.Vocabulary;

/** The paths and keys of one IMX version, folded. A version without a vocabulary has none. */
public final class VersionSchema {
    private final String version;
    private final Optional<Vocabulary> vocabulary;
    private final Set<String> extensions;
    private final Map<String, Map<String, List<String>>> keys = new HashMap<>();

    public VersionSchema(Engine engine, String version) {
        this.version = version;
        NetworkSettings names = engine.settings().network();
        extensions = Stream.concat(names.extensions().keySet().stream(), names.kilometres().tags().names().stream())
                .map(KeyPattern::fold)
                .collect(Collectors.toSet());
        vocabulary = engine.definitions()
                .vocabulary(engine.index(version).catalogue().version());
    }

    String version() {
        return version;
    }

    /** Whether a folded tag is that of an extension in some version. */
    boolean isExtension(String tag) {
        return extensions.contains(tag);
    }

    /** Each with its enumeration values; none for a path that the version lacks. */
    Map<String, List<String>> keysOf(String path) {
        return keys.computeIfAbsent(
                path,
                absent -> vocabulary.stream()
                        .flatMap(words -> words.pathsEndingIn(path).stream()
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
