package org.imxicons.design.compare;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Two things that answer to each other, or one that has no partner.
 *
 * @param <T> what is paired
 */
record Pairing<T>(@Nullable T before, @Nullable T after) {
    /** Beyond so many possible pairs, weighing each would take quadratic time. */
    private static final int MOST_WEIGHED = 2500;

    /** Pairs what has an equal signature, trying each kind in turn, and then what differs least. */
    static <T> List<Pairing<T>> byLikeness(
            List<T> before, List<T> after, List<Function<T, String>> signatures, ToIntBiFunction<T, T> differences) {
        List<Pairing<T>> pairs = new ArrayList<>();
        Set<T> old = new LinkedHashSet<>(before);
        Set<T> fresh = new LinkedHashSet<>(after);
        Consumer<Pairing<T>> take = pair -> {
            if (old.contains(pair.before) && fresh.remove(pair.after)) {
                old.remove(pair.before);
                pairs.add(pair);
            }
        };
        if (before.size() > 1 || after.size() > 1) {
            for (Function<T, String> signature : signatures) {
                equal(old, fresh, signature).forEach(take);
            }
            if ((long) old.size() * fresh.size() <= MOST_WEIGHED) {
                leastDifferentFirst(old, fresh, differences).forEach(take);
            }
        }
        pairs.addAll(byPosition(List.copyOf(old), List.copyOf(fresh)));
        return pairs;
    }

    /** Keeps the order. What both end in is paired from the end, so that one insertion is one difference. */
    static <T> List<Pairing<T>> inOrder(List<T> before, List<T> after, Function<T, String> signature) {
        int old = before.size();
        int fresh = after.size();
        while (old > 0
                && fresh > 0
                && signature.apply(before.get(old - 1)).equals(signature.apply(after.get(fresh - 1)))) {
            old--;
            fresh--;
        }
        List<Pairing<T>> pairs = byPosition(before.subList(0, old), after.subList(0, fresh));
        pairs.addAll(byPosition(before.subList(old, before.size()), after.subList(fresh, after.size())));
        return pairs;
    }

    private static <T> List<Pairing<T>> equal(Set<T> old, Set<T> fresh, Function<T, String> signature) {
        Map<String, Deque<T>> waiting = new HashMap<>();
        old.forEach(each -> waiting.computeIfAbsent(signature.apply(each), absent -> new ArrayDeque<>())
                .add(each));
        List<Pairing<T>> pairs = new ArrayList<>();
        for (T each : fresh) {
            Deque<T> equal = waiting.get(signature.apply(each));
            if (equal != null && !equal.isEmpty()) {
                pairs.add(new Pairing<>(equal.remove(), each));
            }
        }
        return pairs;
    }

    private static <T> List<Pairing<T>> leastDifferentFirst(
            Set<T> old, Set<T> fresh, ToIntBiFunction<T, T> differences) {
        Map<Integer, List<Pairing<T>>> weighed = new TreeMap<>();
        for (T before : old) {
            for (T after : fresh) {
                weighed.computeIfAbsent(differences.applyAsInt(before, after), absent -> new ArrayList<>())
                        .add(new Pairing<>(before, after));
            }
        }
        return weighed.values().stream().flatMap(List::stream).toList();
    }

    private static <T> List<Pairing<T>> byPosition(List<T> before, List<T> after) {
        List<Pairing<T>> pairs = new ArrayList<>();
        for (int i = 0; i < Math.max(before.size(), after.size()); i++) {
            pairs.add(new Pairing<>(i < before.size() ? before.get(i) : null, i < after.size() ? after.get(i) : null));
        }
        return pairs;
    }
}
