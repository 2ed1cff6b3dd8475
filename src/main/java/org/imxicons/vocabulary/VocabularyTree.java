package org.imxicons.vocabulary;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The content of a vocabulary's file, as plain maps, lists and strings. A difference has the same shape: its maps and
 * lists add to those of the vocabulary that it extends, its strings replace, and {@code remove} says what goes first.
 */
final class VocabularyTree {
    static final String OBJECTS = "objects";
    static final String EXTENSIONS = "extensions";
    static final String TYPES = "types";
    static final String ENUMERATIONS = "enumerations";
    static final String REMOVE = "remove";
    static final String DETAILED = "detailed";
    static final List<String> SECTIONS = List.of(OBJECTS, EXTENSIONS, TYPES, ENUMERATIONS);

    private VocabularyTree() {}

    /**
     * These objects and extensions, with the types and enumerations that can be reached from them.
     *
     * @param extensions null for a vocabulary that is not {@linkplain Vocabulary#isDetailed detailed}
     */
    static Map<String, Object> of(
            Map<String, ? extends Collection<String>> objects,
            @Nullable Map<String, ? extends Collection<String>> extensions,
            TypeTable table,
            Function<String, @Nullable Collection<String>> valuesOf) {
        Map<String, Object> types = new TreeMap<>();
        Map<String, Object> enumerations = new TreeMap<>();
        Deque<String> waiting = new ArrayDeque<>();
        Map<String, Object> tree = new TreeMap<>(Map.of(TYPES, types, ENUMERATIONS, enumerations));
        tree.put(OBJECTS, roots(objects, waiting));
        if (extensions != null) {
            tree.put(EXTENSIONS, roots(extensions, waiting));
            tree.put(DETAILED, "true");
        }
        for (Set<String> seen = new HashSet<>(); !waiting.isEmpty(); ) {
            String name = waiting.remove();
            if (seen.add(name)) {
                Type type = table.byName().apply(name);
                Collection<String> values = valuesOf.apply(name);
                if (type != null) {
                    types.put(name, type.fields());
                    waiting.addAll(type.references());
                } else if (values != null && !values.isEmpty()) {
                    enumerations.put(name, List.copyOf(values));
                }
            }
        }
        return tree;
    }

    private static Map<String, Object> roots(Map<String, ? extends Collection<String>> byTag, Deque<String> waiting) {
        Map<String, Object> tags = new TreeMap<>();
        byTag.forEach((tag, names) -> {
            tags.put(tag, List.copyOf(names));
            waiting.addAll(names);
        });
        return tags;
    }

    static boolean isDetailed(Map<String, Object> tree) {
        return Boolean.parseBoolean(String.valueOf(tree.get(DETAILED)));
    }

    /** What turns one tree into another. */
    static Map<String, Object> difference(Map<String, Object> from, Map<String, Object> to) {
        Map<String, Object> difference = new TreeMap<>();
        List<List<String>> removed = new ArrayList<>();
        for (String section : SECTIONS) {
            Object added = added(map(from.get(section)), map(to.get(section)), List.of(section), removed);
            difference.put(section, map(added));
        }
        difference.put(REMOVE, removed);
        return difference;
    }

    /** A tree with a difference applied. What the difference leaves alone is shared, not copied. */
    static Map<String, Object> changed(Map<String, Object> tree, Map<String, Object> difference) {
        Map<String, Object> removals = new TreeMap<>();
        for (Object steps : difference.get(REMOVE) instanceof List<?> all ? all : List.of()) {
            mark(removals, strings(steps));
        }
        Map<String, Object> changed = new TreeMap<>();
        for (String section : SECTIONS) {
            Object kept = without(map(tree.get(section)), map(removals.get(section)));
            changed.put(section, joined(kept, map(difference.get(section))));
        }
        changed.put(DETAILED, String.valueOf(isDetailed(difference)));
        return changed;
    }

    /** A node's entries; none unless it is a map. */
    @SuppressWarnings("unchecked") // Every key in a tree is a string.
    static Map<String, Object> map(@Nullable Object node) {
        return node instanceof Map<?, ?> entries ? (Map<String, Object>) entries : Map.of();
    }

    /** A node's items; none unless it is a list. */
    static List<String> strings(@Nullable Object node) {
        List<String> strings = new ArrayList<>();
        for (Object item : node instanceof List<?> items ? items : List.of()) {
            strings.add(String.valueOf(item));
        }
        return strings;
    }

    /** What the second node has and the first lacks, or null. The steps to what it has lost go into a list. */
    private static @Nullable Object added(
            @Nullable Object from, Object to, List<String> steps, List<List<String>> removed) {
        if (from == null || to instanceof String) {
            return to.equals(from) ? null : to;
        }
        Set<String> lost =
                new TreeSet<>(to instanceof List ? strings(from) : map(from).keySet());
        lost.removeAll(to instanceof List ? new HashSet<>(strings(to)) : map(to).keySet());
        lost.forEach(name -> removed.add(below(steps, name)));
        if (to instanceof List) {
            Set<String> values = new TreeSet<>(strings(to));
            strings(from).forEach(values::remove);
            return values.isEmpty() ? null : List.copyOf(values);
        }
        Map<String, Object> entries = new TreeMap<>();
        new TreeMap<>(map(to)).forEach((name, node) -> {
            Object more = added(map(from).get(name), node, below(steps, name), removed);
            if (more != null) {
                entries.put(name, more);
            }
        });
        return entries.isEmpty() ? null : entries;
    }

    private static List<String> below(List<String> steps, String name) {
        List<String> longer = new ArrayList<>(steps);
        longer.add(name);
        return longer;
    }

    /** Files steps in a tree of maps, in which a string stands for all that is below it. */
    private static void mark(Map<String, Object> removals, List<String> steps) {
        if (steps.size() == 1) {
            removals.put(steps.get(0), REMOVE);
        } else if (!steps.isEmpty()
                && removals.computeIfAbsent(steps.get(0), first -> new TreeMap<>()) instanceof Map<?, ?> inner) {
            mark(map(inner), steps.subList(1, steps.size()));
        }
    }

    private static Object without(Object node, Map<String, Object> removals) {
        if (node instanceof List) {
            return strings(node).stream()
                    .filter(item -> !removals.containsKey(item))
                    .toList();
        }
        if (node instanceof String || removals.isEmpty()) {
            return node;
        }
        Map<String, Object> kept = new TreeMap<>(map(node));
        removals.forEach((name, inner) ->
                kept.computeIfPresent(name, (same, old) -> inner instanceof Map ? without(old, map(inner)) : null));
        return kept;
    }

    private static Object joined(Object node, Object more) {
        if (more instanceof List) {
            Set<String> all = new TreeSet<>(strings(node));
            all.addAll(strings(more));
            return List.copyOf(all);
        }
        if (!(more instanceof Map)) {
            return more;
        }
        Map<String, Object> all = new TreeMap<>(map(node));
        map(more).forEach((name, inner) -> all.merge(name, inner, VocabularyTree::joined));
        return all;
    }
}
