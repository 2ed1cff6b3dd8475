package org.imxicons.rule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.imxicons.definition.settings.NameList;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.definition.yaml.CaseFolding;
import org.imxicons.vocabulary.Vocabulary;

/** {@code TAG.KEY} is a property of the sub-objects with that tag, and of the elements with it that extend the object. */
final class ChildScope implements Scope {
    /** No schema nests its objects so deep. */
    private static final int MOST_STEPS = 8;

    /** The tags of extensions as IMX spells them, by their step. */
    private final Map<String, String> extensions = new HashMap<>();

    ChildScope(NetworkSettings names) {
        List<String> tags = new ArrayList<>(names.extensions().keySet());
        for (NameList more : List.of(
                names.links().tags(), names.nodes().tags(), names.kilometres().tags())) {
            tags.addAll(more.names());
        }
        tags.forEach(tag -> extensions.put(CaseFolding.text(tag) + ".", tag));
    }

    @Override
    public List<String> firstStepsOf(String key) {
        return Scopes.startsWithKeyword(key) ? List.of() : Scopes.stepWithTag("", key);
    }

    @Override
    public Map<String, Subject> follow(Subject from, String step) {
        List<Subject> reached = from.subObjects(Scopes.tagIn(step));
        String extension = extensions.get(step);
        if (extension != null) {
            reached = new ArrayList<>(reached);
            reached.addAll(from.extensions(extension));
        }
        return reached.isEmpty() ? Map.of() : Scopes.numbered(step, childElements(from, step), reached);
    }

    /** The object may also have plain child elements with this tag. They keep their indexes, and so come first. */
    private static int childElements(Subject subject, String step) {
        int count = 0;
        for (String key : subject.keySet()) {
            if (key.regionMatches(true, 0, step, 0, step.length())) {
                count = Math.max(
                        count, 1 + Math.max(0, PropertyPath.of(key).indexes().get(0)));
            }
        }
        return count;
    }

    @Override
    public Map<String, List<String>> stepsFrom(String path, Vocabulary vocabulary) {
        return Map.of();
    }

    @Override
    public boolean reachesSeveral(String step) {
        return true;
    }

    @Override
    public int mostSteps() {
        return MOST_STEPS;
    }
}
