package org.imxicons.design.compare;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How the keys of one kind of object in one version answer to those of its kind in another. Keys are folded. */
final class KeyTranslation {
    /** Whether the two paths are one kind of object. */
    final boolean sameKind;

    final boolean sameVersion;

    private final Set<String> known = new HashSet<>();
    private final Set<String> enumerations = new HashSet<>();
    private final Set<String> inOneVersion = new HashSet<>();
    private final Map<String, Set<String>> valuesOfOneVersion = new HashMap<>();
    private final Map<String, String> respelled = new HashMap<>();
    private final Map<String, String> gathered = new HashMap<>();

    /** @param extensions the folded tags of the extensions that either object has */
    KeyTranslation(
            CompareRules rules,
            VersionSchema before,
            String oldPath,
            VersionSchema after,
            String newPath,
            Set<String> extensions) {
        Map<String, List<String>> oldKeys = before.keysOf(oldPath, extensions);
        Map<String, List<String>> newKeys = after.keysOf(newPath, extensions);
        known.addAll(oldKeys.keySet());
        known.addAll(newKeys.keySet());
        Stream.of(oldKeys, newKeys)
                .flatMap(keys -> keys.entrySet().stream())
                .filter(key -> !key.getValue().isEmpty())
                .forEach(key -> enumerations.add(key.getKey()));
        sameVersion = before.version().equals(after.version());
        boolean noChoice =
                before.keysOf(newPath).isEmpty() || after.keysOf(oldPath).isEmpty();
        sameKind = oldPath.equalsIgnoreCase(newPath)
                || (!sameVersion && noChoice && rules.usualTag(oldPath).equals(rules.usualTag(newPath)));
        if (sameKind
                && !before.keysOf(oldPath).isEmpty()
                && !after.keysOf(newPath).isEmpty()) {
            known.stream()
                    .filter(key -> oldKeys.containsKey(key) != newKeys.containsKey(key))
                    .forEach(inOneVersion::add);
            gather(rules.references, oldKeys.keySet(), newKeys.keySet());
            respell(rules.names, oldKeys, newKeys);
            oldKeys.forEach((key, values) ->
                    findValuesOfOneVersion(key, values, newKeys.getOrDefault(shared(key), List.of()), rules.values));
        }
    }

    /** The folded form that a key of either file has on both sides. */
    String common(String statedKey) {
        String key = KeyPattern.fold(statedKey);
        return listOf(key).orElse(shared(key));
    }

    /** Whether both versions list the values of a key, and only one of them has this value. */
    boolean isValueOfOneVersion(String key, String value) {
        return valuesOfOneVersion.getOrDefault(shared(key), Set.of()).contains(KeyPattern.fold(value));
    }

    /** The key under which both objects' values are compared. */
    String shared(String key) {
        return respelled.getOrDefault(key, key);
    }

    /** The list of references that a key is part of, where the versions divide that list in different ways. */
    Optional<String> listOf(String key) {
        return Optional.ofNullable(gathered.get(key));
    }

    boolean isInOneVersion(String key) {
        return inOneVersion.contains(key);
    }

    boolean isKnown(String key) {
        return known.contains(key);
    }

    /** Whether a version lists its values, under this key or under the one that it is respelled as. */
    boolean isEnumeration(String key) {
        return enumerations.contains(key);
    }

    private void findValuesOfOneVersion(
            String key, List<String> old, List<String> fresh, CompareRules.Synonyms values) {
        if (!old.isEmpty() && !fresh.isEmpty() && !old.equals(fresh)) {
            Set<String> inBoth = old.stream().map(values::usual).collect(Collectors.toCollection(HashSet::new));
            inBoth.retainAll(fresh.stream().map(values::usual).toList());
            valuesOfOneVersion.put(
                    shared(key),
                    Stream.concat(old.stream(), fresh.stream())
                            .filter(value -> !inBoth.contains(values.usual(value)))
                            .collect(Collectors.toSet()));
        }
    }

    private void gather(CompareRules.Synonyms references, Set<String> oldKeys, Set<String> newKeys) {
        known.stream()
                .filter(references.firstOfRow()::containsKey)
                .collect(Collectors.groupingBy(references::usual))
                .forEach((list, keys) -> {
                    if (!Collections.disjoint(keys, inOneVersion)
                            && !Collections.disjoint(keys, oldKeys)
                            && !Collections.disjoint(keys, newKeys)) {
                        keys.forEach(key -> gathered.put(key, list));
                        keys.forEach(inOneVersion::remove);
                    }
                });
    }

    private void respell(
            CompareRules.Synonyms names, Map<String, List<String>> oldKeys, Map<String, List<String>> newKeys) {
        Map<String, List<String>> onlyNew = newKeys.keySet().stream()
                .filter(inOneVersion::contains)
                .sorted(names.order())
                .collect(Collectors.groupingBy(key -> usual(key, names)));
        for (String key : oldKeys.keySet().stream()
                .filter(inOneVersion::contains)
                .sorted(names.order())
                .toList()) {
            for (String twin : onlyNew.getOrDefault(usual(key, names), List.of())) {
                if (inOneVersion.contains(twin)
                        && meanTheSame(oldKeys.getOrDefault(key, List.of()), newKeys.getOrDefault(twin, List.of()))) {
                    respelled.put(key, twin);
                    if (isEnumeration(key) || isEnumeration(twin)) {
                        Collections.addAll(enumerations, key, twin);
                    }
                    inOneVersion.removeAll(Set.of(key, twin));
                    break;
                }
            }
        }
    }

    /** A name has passed from one enumeration to another, so two must share most values of the shorter. */
    private static boolean meanTheSame(List<String> some, List<String> others) {
        int shorter = Math.min(some.size(), others.size());
        return shorter == 0 || 2 * some.stream().filter(others::contains).count() > shorter;
    }

    private static String usual(String key, CompareRules.Synonyms names) {
        String steps = "." + key + ".";
        for (String name : names.firstOfRow().keySet()) {
            if (name.contains(".")) {
                steps = steps.replace("." + name + ".", "." + names.usual(name) + ".");
            }
        }
        return Arrays.stream(steps.split("\\.", -1)).map(names::usual).collect(Collectors.joining("."));
    }
}
