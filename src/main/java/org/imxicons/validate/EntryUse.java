package org.imxicons.validate;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.imxicons.definition.yaml.Place;
import org.imxicons.error.Finding;
import org.imxicons.rule.Condition;
import org.imxicons.support.Plural;

/**
 * The objects that one entry gets in some designs, and the reason if it gets none. An object is known by any value that
 * identifies it, so one that is offered twice counts once.
 */
public final class EntryUse {
    private static final int VALUES_SHOWN = 5;
    private static final int REASONS_SHOWN = 3;
    private static final int LONGEST_VALUE = 60;

    /** The conditions of a rule that an object fails, and whether the rule has others. */
    private record Miss(List<Condition> failed, boolean meetsOthers) {}

    /** Such as {@code icon} or {@code stamp}. */
    public final String kind;

    public final String name;
    public final Place place;

    /** The paths of its rules, in the designs' versions in which it holds. */
    final Set<String> paths = new LinkedHashSet<>();

    /** The designs' versions in which it does not hold. */
    final Set<String> versionsWithout = new LinkedHashSet<>();

    private final Set<Object> objects = new HashSet<>();

    /** The objects that meet all conditions and still do not get it, by the cause. */
    private final Map<String, Set<Object>> defeats = new TreeMap<>();

    /** The objects that fail the fewest conditions, each with its values for those. */
    private final Map<Miss, Map<Object, List<List<String>>>> closest = new LinkedHashMap<>();

    /** The objects of its path that its conditions were never tried on, by the cause. */
    private final Map<String, Set<Object>> untried = new TreeMap<>();

    /** How many findings it gives, if it is a check. */
    int findings;

    private int fewestFailed = Integer.MAX_VALUE;

    EntryUse(String kind, String name, Place place) {
        this.kind = kind;
        this.name = name;
        this.place = place;
    }

    void gets(Object object) {
        objects.add(object);
    }

    /** Notes an object that did not get it. The defeat says why, should the object meet every condition. */
    void misses(Object object, List<Condition> conditions, Function<Condition, List<String>> values, String defeat) {
        if (!objects.isEmpty()) {
            return;
        }
        List<Condition> failed = conditions.stream()
                .filter(condition -> values.apply(condition).stream().noneMatch(condition::holds))
                .toList();
        if (failed.isEmpty()) {
            defeats.computeIfAbsent(defeat, first -> new HashSet<>()).add(object);
        } else if (failed.size() <= fewestFailed) {
            closest.keySet().removeIf(miss -> miss.failed.size() > failed.size());
            fewestFailed = failed.size();
            closest.computeIfAbsent(new Miss(failed, failed.size() < conditions.size()), first -> new HashMap<>())
                    .put(object, failed.stream().map(values).toList());
        }
    }

    void isNotTriedOn(Object object, String cause) {
        untried.computeIfAbsent(cause, first -> new HashSet<>()).add(object);
    }

    public int count() {
        return objects.size();
    }

    public String message() {
        return kind + " " + name + " gets " + Plural.of(count(), "object")
                + (kind.equals("check") ? " and gives " + Plural.of(findings, "finding") : "");
    }

    /** Says why it gets no object; empty if it gets some. */
    public Optional<Finding> warning() {
        if (count() > 0) {
            return Optional.empty();
        }
        List<String> reasons = new ArrayList<>(reasons().limit(REASONS_SHOWN).toList());
        if (!versionsWithout.isEmpty()) {
            reasons.add("it does not hold in IMX " + String.join(" or ", versionsWithout) + ", which "
                    + (paths.isEmpty() ? "the designs have" : "some of the designs have"));
        }
        String message = kind + " " + name + " gets no object: " + String.join("; ", reasons);
        return Optional.of(new Finding(
                place.file(),
                place.line(),
                place.column(),
                Finding.Severity.WARNING,
                message.replaceAll("\\p{Cntrl}+", " ")));
    }

    private Stream<String> reasons() {
        if (!defeats.isEmpty()) {
            return mostFirst(defeats, Set::size)
                    .map(each -> "its conditions hold on " + objects(each.getValue()) + ", but " + each.getKey());
        } else if (!closest.isEmpty()) {
            return mostFirst(closest, Map::size)
                    .map(each -> describe(each.getKey(), each.getValue().values()));
        } else if (!untried.isEmpty()) {
            return mostFirst(untried, Set::size)
                    .map(each -> "it is not tried on " + objects(each.getValue()) + " " + each.getKey());
        }
        return paths.isEmpty()
                ? Stream.of()
                : Stream.of((versionsWithout.isEmpty() ? "the designs" : "the designs in which it holds")
                        + " have no object of path " + String.join(" or ", paths));
    }

    private static String describe(Miss miss, Collection<List<List<String>>> objects) {
        List<String> found = new ArrayList<>();
        for (Condition condition : miss.failed) {
            int position = found.size();
            Map<String, Long> counts = objects.stream()
                    .flatMap(object -> shown(object.get(position)))
                    .collect(groupingBy(value -> value, TreeMap::new, counting()));
            found.add(condition.key() + " is "
                    + mostFirst(counts, Long::intValue)
                            .limit(VALUES_SHOWN)
                            .map(each -> each.getKey() + " on " + each.getValue())
                            .collect(joining(", "))
                    + (counts.size() > VALUES_SHOWN
                            ? ", and " + Plural.of(counts.size() - VALUES_SHOWN, "other value")
                            : "")
                    + (condition.additional() ? ", as only a caller can add it" : ""));
        }
        return miss.failed.stream().map(Condition::toString).collect(joining(" and "))
                + (found.size() == 1 ? " fails on " : " fail on ") + objects(objects)
                + (miss.meetsOthers ? " that met the other conditions (" : " (") + String.join("; ", found) + ")";
    }

    private static Stream<String> shown(List<String> values) {
        return values.isEmpty()
                ? Stream.of("absent")
                : values.stream()
                        .map(String::strip)
                        .map(value -> value.length() > LONGEST_VALUE ? value.substring(0, LONGEST_VALUE) + "…" : value)
                        .map(value -> "'" + value + "'")
                        .distinct();
    }

    private static String objects(Collection<?> objects) {
        return Plural.of(objects.size(), "object");
    }

    private static <K, V> Stream<Map.Entry<K, V>> mostFirst(Map<K, V> map, Function<V, Integer> size) {
        return map.entrySet().stream().sorted(Comparator.comparingInt(each -> -size.apply(each.getValue())));
    }

    @Override
    public String toString() {
        return place + ":" + place.column() + ": use: " + message();
    }
}
