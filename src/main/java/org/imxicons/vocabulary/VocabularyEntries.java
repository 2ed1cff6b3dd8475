package org.imxicons.vocabulary;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.imxicons.support.Lazy;
import org.jspecify.annotations.Nullable;

/** A vocabulary's file as lists of words by heading, so that a question needs only the few that concern it. */
final class VocabularyEntries {
    /** Before a type's name: its {@linkplain Type#words words}. */
    static final String TYPE = "type ";

    /** Before an enumeration's name: its values. */
    static final String VALUES = "values ";

    /** Before a path: its types. */
    static final String PATH = "path ";

    /** Before a tag in lower case: the paths that end in it. */
    static final String TAG = "tag ";

    /** Every tag in lower case that ends a path. */
    static final String TAGS = "tags";

    /** Before the tag of an extension: its types. */
    static final String EXTENSION = "extension ";

    /** The tag of every extension. */
    static final String EXTENSIONS = "extensions";

    /** One word if the vocabulary is {@linkplain Vocabulary#isDetailed detailed}, and otherwise none. */
    static final String DETAILED = "detailed";

    /** The name of every attribute and element. */
    static final String NAMES = "names";

    /** The content of a whole file. */
    final Map<String, Object> tree;

    /** Paths and tags. The other entries are made when they are asked for, as few are. */
    private final Map<String, List<String>> entries = new HashMap<>();

    private final Map<String, Type> byName = new HashMap<>();
    private final SortedSet<String> tags = new TreeSet<>();
    private final Map<List<String>, SortedMap<String, SortedSet<String>>> objectsByTypes = new HashMap<>();
    private final TypeTable types = new TypeTable(byName::get);
    private final Lazy<List<String>> names = new Lazy<>(this::findNames);
    private int paths;

    /** Takes over the types that this tree shares with an earlier one. */
    VocabularyEntries(Map<String, Object> tree, @Nullable VocabularyEntries earlier) {
        this.tree = tree;
        Map<String, Object> shared = earlier == null ? Map.of() : earlier.section(VocabularyTree.TYPES);
        section(VocabularyTree.TYPES).forEach((name, node) -> {
            Type type = earlier != null && node.equals(shared.get(name)) ? earlier.byName.get(name) : null;
            byName.put(name, type != null ? type : Type.of(VocabularyTree.map(node)));
        });
        Map<String, List<String>> objects = new TreeMap<>();
        section(VocabularyTree.OBJECTS).forEach((tag, node) -> objects.put(tag, sorted(node)));
        addPaths(objects, new ArrayList<>());
        entries.put(TAGS, List.copyOf(tags));
        objectsByTypes.clear();
        Map<String, Object> extensions = new TreeMap<>(section(VocabularyTree.EXTENSIONS));
        extensions.forEach((tag, node) -> entries.put(EXTENSION + tag, sorted(node)));
        entries.put(EXTENSIONS, List.copyOf(extensions.keySet()));
        entries.put(DETAILED, VocabularyTree.isDetailed(tree) ? List.of(DETAILED) : List.of());
    }

    /** No words under a heading that it lacks. */
    List<String> get(String heading) {
        if (heading.startsWith(TYPE)) {
            Type type = byName.get(heading.substring(TYPE.length()));
            return type == null ? List.of() : type.words();
        }
        if (heading.startsWith(VALUES)) {
            return sorted(section(VocabularyTree.ENUMERATIONS).get(heading.substring(VALUES.length())));
        }
        return heading.equals(NAMES) ? names.get() : entries.getOrDefault(heading, List.of());
    }

    Map<String, List<String>> all() {
        Map<String, List<String>> all = new HashMap<>(entries);
        all.put(NAMES, names.get());
        byName.forEach((name, type) -> all.put(TYPE + name, type.words()));
        section(VocabularyTree.ENUMERATIONS).forEach((name, values) -> all.put(VALUES + name, sorted(values)));
        return all;
    }

    private List<String> findNames() {
        Set<String> found = new HashSet<>();
        for (Type type : byName.values()) {
            found.addAll(type.attributes().keySet());
            found.addAll(type.elements().keySet());
        }
        return found.stream().sorted().toList();
    }

    private void addPaths(Map<String, ? extends Collection<String>> objects, List<String> parents) {
        objects.forEach((tag, typeNames) -> {
            if (Collections.frequency(parents, tag) < Vocabulary.OCCURRENCES) {
                parents.add(tag);
                Vocabulary.checkSize(paths++, parents.size());
                String path = String.join(".", parents);
                String folded = tag.toLowerCase(Locale.ROOT);
                tags.add(folded);
                entries.put(PATH + path, List.copyOf(typeNames));
                entries.computeIfAbsent(TAG + folded, first -> new ArrayList<>())
                        .add(path);
                addPaths(objectsByTypes.computeIfAbsent(List.copyOf(typeNames), types::objectsIn), parents);
                parents.remove(parents.size() - 1);
            }
        });
    }

    private Map<String, Object> section(String name) {
        return VocabularyTree.map(tree.get(name));
    }

    private static List<String> sorted(@Nullable Object node) {
        return VocabularyTree.strings(node).stream().sorted().toList();
    }
}
