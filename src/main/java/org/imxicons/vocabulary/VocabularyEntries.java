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
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns a vocabulary's file into lists of words by heading, so that a question needs only the few that concern it. */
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

    /** The name of every attribute and element. */
    static final String NAMES = "names";

    private final Map<String, List<String>> entries = new HashMap<>();
    private final SortedSet<String> tags = new TreeSet<>();
    private final Map<List<String>, SortedMap<String, SortedSet<String>>> objectsByTypes = new HashMap<>();
    private final TypeTable types;
    private int paths;

    private VocabularyEntries(Map<String, Type> byName) {
        types = new TypeTable(byName::get);
    }

    /** With what was made for an earlier tree, of which it takes over the types that this one shares. */
    static Vocabulary.Source of(Map<String, Object> tree, Vocabulary.@Nullable Source earlier) {
        Map<String, Object> shared =
                VocabularyTree.map(earlier == null ? null : earlier.tree().get(VocabularyTree.TYPES));
        Map<String, Type> byName = new HashMap<>();
        VocabularyEntries made = new VocabularyEntries(byName);
        Set<String> names = new HashSet<>();
        VocabularyTree.map(tree.get(VocabularyTree.TYPES)).forEach((name, node) -> {
            Type type = earlier != null && node.equals(shared.get(name))
                    ? earlier.types().get(name)
                    : null;
            List<String> words =
                    earlier != null && type != null ? earlier.entries().get(TYPE + name) : null;
            type = type != null ? type : Type.of(VocabularyTree.map(node));
            byName.put(name, type);
            made.entries.put(TYPE + name, words != null ? words : type.words());
            names.addAll(type.attributes().keySet());
            names.addAll(type.elements().keySet());
        });
        section(tree, VocabularyTree.ENUMERATIONS, VocabularyEntries::strings)
                .forEach((name, values) -> made.entries.put(VALUES + name, values));
        made.addPaths(
                new TreeMap<>(section(tree, VocabularyTree.OBJECTS, VocabularyEntries::strings)), new ArrayList<>());
        made.entries.put(TAGS, List.copyOf(made.tags));
        made.entries.put(NAMES, List.copyOf(new TreeSet<>(names)));
        return new Vocabulary.Source(tree, byName, made.entries);
    }

    private void addPaths(Map<String, ? extends Collection<String>> objects, List<String> parents) {
        objects.forEach((tag, names) -> {
            if (Collections.frequency(parents, tag) < Vocabulary.OCCURRENCES) {
                parents.add(tag);
                Vocabulary.checkSize(paths++, parents.size());
                String path = String.join(".", parents);
                String folded = tag.toLowerCase(Locale.ROOT);
                tags.add(folded);
                entries.put(PATH + path, List.copyOf(names));
                entries.computeIfAbsent(TAG + folded, first -> new ArrayList<>())
                        .add(path);
                addPaths(objectsByTypes.computeIfAbsent(List.copyOf(names), types::objectsIn), parents);
                parents.remove(parents.size() - 1);
            }
        });
    }

    private static <T> Map<String, T> section(Map<String, Object> tree, String name, Function<Object, T> convert) {
        Map<String, T> converted = new HashMap<>();
        VocabularyTree.map(tree.get(name)).forEach((key, node) -> converted.put(key, convert.apply(node)));
        return converted;
    }

    private static List<String> strings(Object node) {
        return VocabularyTree.strings(node).stream().sorted().toList();
    }
}
