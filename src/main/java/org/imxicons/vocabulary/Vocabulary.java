package org.imxicons.vocabulary;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.imxicons.error.BadInputException;
import org.jspecify.annotations.Nullable;

/** The object paths, property keys and enumeration values of one IMX version. Immutable; every answer is sorted. */
public final class Vocabulary {
    private static final int MAX_ENTRIES = 100_000;
    private static final int MAX_DEPTH = 100;
    /** A type that holds itself is followed into itself once. */
    private static final int OCCURRENCES = 2;

    /** Topography, such as a tree, has its point in GML 3. */
    private static final List<String> POINT_TAGS = List.of("gml:Point", "gml3:Point");

    private final TypeTable types;
    private final Map<String, List<String>> enumerations;
    private final SortedMap<String, Collection<String>> typesByPath = new TreeMap<>();

    private Vocabulary(Map<String, Object> tree) {
        types = new TypeTable(map(tree.get("types"), Vocabulary::type));
        enumerations = map(tree.get("enumerations"), Vocabulary::strings);
        addPaths(map(tree.get("objects"), Vocabulary::strings), new ArrayList<>());
    }

    /**
     * The vocabulary in a file that fits {@code vocabulary.schema.json}, given as plain maps, lists and strings. A name
     * that refers to nothing counts as free text.
     */
    public static Vocabulary of(Map<String, Object> tree) {
        return new Vocabulary(tree);
    }

    /** Every object path, such as {@code Signal.IlluminatedSign}. */
    public List<String> paths() {
        return List.copyOf(typesByPath.keySet());
    }

    /** The paths that can have a point of their own. */
    public List<String> pointPaths() {
        return paths().stream().filter(this::canBePoint).toList();
    }

    /** The paths whose last steps are these, in any letter case. */
    public List<String> pathsEndingIn(String ending) {
        return typesByPath.keySet().stream()
                .filter(path -> {
                    int start = path.length() - ending.length();
                    return path.regionMatches(true, start, ending, 0, ending.length())
                            && (start == 0 || path.charAt(start - 1) == '.');
                })
                .toList();
    }

    /**
     * Each property key of a path, without {@code @} or repeat indexes, with its enumeration values: none for free
     * text. A path that is not among {@link #paths()} has no keys.
     */
    public Map<String, List<String>> keys(String path) {
        Map<String, List<String>> keys = new TreeMap<>();
        new KeyWalk(keys).add("", types.content(typesByPath.getOrDefault(path, List.of())));
        return Collections.unmodifiableMap(keys);
    }

    private boolean canBePoint(String path) {
        List<String> location = types.child(typesByPath.getOrDefault(path, List.of()), "Location");
        List<String> geometry = types.child(location, "GeographicLocation");
        return POINT_TAGS.stream().anyMatch(tag -> !types.child(geometry, tag).isEmpty());
    }

    private void addPaths(Map<String, ? extends Collection<String>> objects, List<String> parents) {
        objects.forEach((tag, names) -> {
            if (Collections.frequency(parents, tag) < OCCURRENCES) {
                parents.add(tag);
                checkSize(typesByPath.size(), parents.size());
                typesByPath.put(String.join(".", parents), names);
                addPaths(types.objectsIn(names), parents);
                parents.remove(parents.size() - 1);
            }
        });
    }

    private static void checkSize(int entries, int depth) {
        if (entries > MAX_ENTRIES || depth > MAX_DEPTH) {
            throw new BadInputException("the vocabulary has more than " + MAX_ENTRIES
                    + " paths or keys, or nests more than " + MAX_DEPTH + " deep");
        }
    }

    /** Flattens one object's content, stopping at sub-objects. */
    private final class KeyWalk {
        private final Map<String, List<String>> keys;
        private final List<String> enclosing = new ArrayList<>();
        private int visited;

        KeyWalk(Map<String, List<String>> keys) {
            this.keys = keys;
        }

        void add(String prefix, List<Type> content) {
            for (Type type : content) {
                type.attributes().forEach((attribute, name) -> put(prefix + attribute, name));
                type.elements().forEach((tag, name) -> addElement(prefix + tag, tag, name));
            }
        }

        private void addElement(String key, String tag, String name) {
            checkSize(++visited + keys.size(), enclosing.size());
            List<Type> content = types.content(Set.of(name));
            if (content.isEmpty()) {
                put(key, name);
            } else if (!Type.isObject(tag, content) && Collections.frequency(enclosing, name) < OCCURRENCES) {
                content.stream().map(Type::text).filter(text -> !text.isEmpty()).forEach(text -> put(key, text));
                enclosing.add(name);
                add(key + ".", content);
                enclosing.remove(enclosing.size() - 1);
            }
        }

        private void put(String key, String enumeration) {
            keys.merge(key, enumerations.getOrDefault(enumeration, List.of()), Vocabulary::either);
        }
    }

    /** What a key allows when it is declared twice. Free text allows everything. */
    private static List<String> either(List<String> some, List<String> others) {
        return some.isEmpty() || others.isEmpty()
                ? List.of()
                : Stream.concat(some.stream(), others.stream())
                        .distinct()
                        .sorted()
                        .toList();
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
