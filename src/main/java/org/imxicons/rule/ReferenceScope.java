package org.imxicons.rule;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.imxicons.definition.settings.NameList;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.definition.yaml.CaseFolding;
import org.imxicons.vocabulary.Vocabulary;

/**
 * {@code gantryRef.KEY} is a property of the object that a reference names. The reference may stand in a child element,
 * and may be a list.
 */
final class ReferenceScope implements Scope {
    private static final int MOST_STEPS = 3;

    private final NameList endings;
    private final List<String> stepEndings;

    ReferenceScope(NetworkSettings names) {
        endings = names.references().endings();
        stepEndings = endings.names().stream()
                .map(ending -> CaseFolding.key(ending) + ".")
                .toList();
    }

    @Override
    public List<String> firstStepsOf(String key) {
        List<String> steps = new ArrayList<>();
        for (int dot = key.indexOf('.'); dot >= 0 && !Scopes.startsWithKeyword(key); dot = key.indexOf('.', dot + 1)) {
            String step = key.substring(0, dot + 1);
            if (stepEndings.stream().anyMatch(step::endsWith)) {
                steps.add(step);
            }
        }
        return steps;
    }

    @Override
    public Map<String, Subject> follow(Subject from, String step) {
        // The puics of a reference that repeats are numbered on, as if they were one list.
        Map<String, List<String>> puicsByStep = new LinkedHashMap<>();
        from.forEach((key, value) -> {
            PropertyPath path = endings.hasEndingOf(key) ? PropertyPath.of(key) : null;
            if (path != null && step.equals(path.bare() + ".")) {
                String reference =
                        path.hasIndexAt(path.indexes().size() - 1) ? key.substring(0, key.lastIndexOf('.')) : key;
                puicsByStep
                        .computeIfAbsent(reference + ".", first -> new ArrayList<>())
                        .addAll(NameList.words(value));
            }
        });
        Map<String, Subject> reached = new LinkedHashMap<>();
        puicsByStep.forEach((written, puics) -> {
            for (int i = 0; i < puics.size(); i++) {
                String numbered = written + i + ".";
                from.named(puics.get(i)).ifPresent(object -> reached.put(numbered, object));
            }
        });
        return reached;
    }

    @Override
    public Collection<String> stepsFrom(Collection<String> paths, Vocabulary vocabulary) {
        Set<String> steps = new TreeSet<>();
        paths.forEach(path -> of(path, vocabulary).keySet().forEach(key -> steps.add(key + ".")));
        return steps;
    }

    @Override
    public Reach reach(String step, Collection<String> from, Vocabulary vocabulary) {
        Set<String> paths = new TreeSet<>();
        for (String path : from) {
            of(path, vocabulary)
                    .forEach((key, named) -> paths.addAll(step.equalsIgnoreCase(key + ".") ? named : List.of()));
        }
        return new Reach(paths, isStated(paths, vocabulary));
    }

    /** The references of a path that a key can follow, each with the paths that it may name. */
    Map<String, List<String>> of(String path, Vocabulary vocabulary) {
        Map<String, List<String>> references = new HashMap<>(vocabulary.references(path));
        if (!vocabulary.isDetailed()) {
            vocabulary.keys(path).keySet().forEach(key -> references.put(key, vocabulary.paths()));
        }
        references.keySet().removeIf(key -> stepEndings.stream().noneMatch((CaseFolding.key(key) + ".")::endsWith));
        return references;
    }

    /** Whether the schema narrows down what a reference names. */
    static boolean isStated(Collection<String> named, Vocabulary vocabulary) {
        return named.size() < vocabulary.paths().size();
    }

    @Override
    public boolean reachesSeveral(String step) {
        return isList(step);
    }

    @Override
    public int mostSteps() {
        return MOST_STEPS;
    }

    /** IMX gives a list of references a name in the plural, such as {@code PassageRefs}. */
    private static boolean isList(String step) {
        return step.endsWith("s.");
    }
}
