package org.imxicons.vocabulary;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Types by name, and the walks over them. A name that is not in the table has no content. */
record TypeTable(Function<String, @Nullable Type> byName) {
    /** The named types and all that they include. */
    List<Type> content(Collection<String> names) {
        return content(names, new HashSet<>(names));
    }

    /** These names, and those of all the types that they include. */
    Set<String> withIncluded(Collection<String> names) {
        Set<String> seen = new HashSet<>(names);
        content(names, seen);
        return seen;
    }

    private List<Type> content(Collection<String> names, Set<String> seen) {
        List<Type> content = new ArrayList<>();
        for (Deque<String> waiting = new ArrayDeque<>(names); !waiting.isEmpty(); ) {
            Type type = byName.apply(waiting.remove());
            if (type != null) {
                content.add(type);
                for (String included : type.includes()) {
                    if (seen.add(included)) {
                        waiting.add(included);
                    }
                }
            }
        }
        return content;
    }

    /** The nearest objects inside these types, through any collection elements: each tag with its types. */
    SortedMap<String, SortedSet<String>> objectsIn(Collection<String> names) {
        return nearest(names, Type::isObject);
    }

    /** The nearest elements inside these types that pass a test of their tag and content: each tag with its types. */
    SortedMap<String, SortedSet<String>> nearest(Collection<String> names, BiPredicate<String, List<Type>> wanted) {
        SortedMap<String, SortedSet<String>> objects = new TreeMap<>();
        Set<String> seen = new HashSet<>(names);
        for (Deque<Type> waiting = new ArrayDeque<>(content(names)); !waiting.isEmpty(); ) {
            waiting.remove().elements().forEach((tag, name) -> {
                List<Type> content = content(List.of(name));
                if (wanted.test(tag, content)) {
                    objects.computeIfAbsent(tag, unused -> new TreeSet<>()).add(name);
                } else if (seen.add(name)) {
                    waiting.addAll(content);
                }
            });
        }
        return objects;
    }

    /** The types of the child elements with this tag. */
    List<String> child(Collection<String> names, String tag) {
        List<String> children = new ArrayList<>();
        for (Type type : content(names)) {
            if (type.elements().containsKey(tag)) {
                children.add(type.elements().get(tag));
            }
        }
        return children;
    }
}
