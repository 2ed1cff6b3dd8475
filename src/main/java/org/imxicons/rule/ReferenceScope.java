package org.imxicons.rule;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
    public Map<String, List<String>> stepsFrom(String path, Vocabulary vocabulary) {
        return Map.of();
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
