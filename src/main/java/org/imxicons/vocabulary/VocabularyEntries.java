package org.imxicons.vocabulary;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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

    static Map<String, List<String>> of(Map<String, Object> tree) {
        Map<String, Type> byName = map(tree.get("types"), VocabularyEntries::type);
        VocabularyEntries made = new VocabularyEntries(byName);
        SortedSet<String> names = new TreeSet<>();
        byName.forEach((name, type) -> {
            made.entries.put(TYPE + name, type.words());
            names.addAll(type.attributes().keySet());
            names.addAll(type.elements().keySet());
        });
        map(tree.get("enumerations"), VocabularyEntries::strings)
                .forEach((name, values) -> made.entries.put(VALUES + name, values));
        made.addPaths(new TreeMap<>(map(tree.get("objects"), VocabularyEntries::strings)), new ArrayList<>());
        made.entries.put(TAGS, List.copyOf(made.tags));
        made.entries.put(NAMES, List.copyOf(names));
        return made.entries;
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

    private static Type type(Object node) {
        Map<String, Object> fields = map(node, field -> field);
        return new Type(
                strings(fields.get("includes")),
                map(fields.get("attributes"), String::valueOf),
                map(fields.get("elements"), String::valueOf),
                String.valueOf(fields.getOrDefault("text", "")));
    }

    private static <T> Map<String, T> map(@Nullable Object node, Function<Object, T> convert) {
        Map<String, T> converted = new HashMap<>();
        if (node instanceof Map<?, ?> entries) {
            entries.forEach((key, value) -> converted.put(String.valueOf(key), convert.apply(value)));
        }
        return converted;
    }

    private static List<String> strings(@Nullable Object node) {
        return node instanceof List<?> items
                ? items.stream().map(String::valueOf).sorted().toList()
                : List.of();
    }
}
