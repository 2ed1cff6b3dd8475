package org.imxicons.rule;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.imxicons.definition.settings.NameList;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.definition.yaml.CaseFolding;
import org.imxicons.support.DottedNames;
import org.imxicons.vocabulary.Vocabulary;

/** {@code TAG.KEY} is a property of the sub-objects with that tag, and of the elements with it that extend the object. */
final class ChildScope implements Scope {
    /** No schema nests its objects so deep. */
    private static final int MOST_STEPS = 8;

    /** The tags of extensions as IMX spells them, by their step. */
    private final Map<String, String> extensions = new HashMap<>();

    private final NetworkSettings names;

    ChildScope(NetworkSettings names) {
        this.names = names;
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
    public Collection<String> stepsFrom(Collection<String> paths, Vocabulary vocabulary) {
        Set<String> steps = new TreeSet<>();
        Set<String> parents = Set.copyOf(paths);
        for (String path : vocabulary.paths()) {
            if (parents.contains(DottedNames.parent(path))) {
                steps.add(DottedNames.last(path) + ".");
            }
        }
        for (String tag : extensions.values()) {
            extension(tag, paths, vocabulary).paths().forEach(spelled -> steps.add(spelled + "."));
        }
        return steps;
    }

    @Override
    public Reach reach(String step, Collection<String> from, Vocabulary vocabulary) {
        List<String> paths = vocabulary.pathsEndingIn(Scopes.tagIn(step)).stream()
                .filter(path -> from.contains(DottedNames.parent(path)))
                .toList();
        String tag = extensions.get(step);
        return tag == null || !paths.isEmpty() ? new Reach(paths, true) : extension(tag, from, vocabulary);
    }

    /** An extension is reached from the objects that the key which attaches it may name. */
    private Reach extension(String declared, Collection<String> from, Vocabulary vocabulary) {
        if (!vocabulary.isDetailed()) {
            return Reach.UNKNOWN;
        }
        String tag = declared;
        for (String spelled : vocabulary.extensions()) {
            tag = spelled.equalsIgnoreCase(declared) ? spelled : tag;
        }
        Map<String, List<String>> references = vocabulary.references(tag);
        for (String key : names.extendedObjectKeys(tag).names()) {
            List<String> named = references.getOrDefault(key.replace("@", ""), List.of());
            if (from.stream().anyMatch(named::contains)) {
                return new Reach(List.of(tag), ReferenceScope.isStated(named, vocabulary));
            }
        }
        return Reach.NOWHERE;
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
