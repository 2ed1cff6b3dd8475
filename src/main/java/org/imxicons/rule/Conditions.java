package org.imxicons.rule;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.definition.yaml.YamlNode;
import org.imxicons.rule.Condition.AnyValue;
import org.imxicons.rule.Condition.InRange;
import org.imxicons.rule.Condition.NoneOf;
import org.imxicons.rule.Condition.OneOf;

/** Reads conditions, combines them, and finds values that satisfy them. */
public final class Conditions {
    private Conditions() {}

    /** The conditions in a map such as {@code when}. */
    public static List<Condition> read(YamlNode map, boolean additional) {
        List<Condition> conditions = new ArrayList<>();
        for (YamlNode.Entry entry : map.entries()) {
            conditions.add(read(entry.key(), additional, entry.value()));
        }
        return conditions;
    }

    private static Condition read(Scalar key, boolean additional, YamlNode demand) {
        List<Scalar> refused = demand.get("not").scalars();
        Optional<Range> range = Range.of(demand);
        if (range.isPresent()) {
            return new InRange(key, additional, range.get(), refused);
        }
        if (!refused.isEmpty()) {
            return new NoneOf(key, additional, refused);
        }
        List<Scalar> listed = demand.scalars();
        boolean any = listed.isEmpty();
        for (Scalar value : listed) {
            any |= value.folded().equals(Condition.ANY);
        }
        return any ? new AnyValue(key, additional) : new OneOf(key, additional, listed);
    }

    /** Conditions for a message, with commas between them. */
    public static String shown(List<Condition> conditions) {
        return String.join(", ", conditions.stream().map(Condition::toString).toList());
    }

    /** The values that a condition lists, or else one that satisfies it: {@code *}, unless it asks for a number. */
    public static List<String> shownValues(Condition condition) {
        List<String> examples = examples(condition, List.of());
        return condition instanceof OneOf || examples.isEmpty() ? examples : examples.subList(0, 1);
    }

    /**
     * A few values that satisfy a condition and represent all that do. The rivals are conditions on the same key: for
     * any satisfying value, one of the examples fails every rival that this value fails.
     */
    public static List<String> examples(Condition condition, Collection<Condition> rivals) {
        List<String> examples = new ArrayList<>();
        if (condition instanceof OneOf) {
            for (Scalar value : condition.values()) {
                examples.add(value.text());
            }
            return examples;
        }
        Set<String> named = new HashSet<>();
        Set<String> refused = new LinkedHashSet<>();
        TreeSet<Double> bounds = new TreeSet<>();
        List<Condition> all = new ArrayList<>(rivals);
        all.add(condition);
        for (Condition rival : all) {
            rival.values().forEach(value -> named.add(value.folded()));
            if (!(rival instanceof OneOf)) {
                rival.values().forEach(value -> refused.add(value.text()));
            }
            bounds.addAll(rival.range().bounds());
        }
        examples.add(Condition.ANY);
        // Text fails every range, so numbers are needed only where the condition itself asks for one.
        for (double number : condition instanceof InRange ? numbersAround(bounds) : List.<Double>of()) {
            String text = Range.text(number);
            while (named.contains(text)) {
                text += text.contains(".") ? "0" : ".0";
            }
            examples.add(text);
        }
        examples.addAll(refused);
        examples.removeIf(example -> !condition.holds(example));
        return examples;
    }

    /** Each bound, and a number in each interval that the bounds leave. */
    private static List<Double> numbersAround(NavigableSet<Double> bounds) {
        List<Double> numbers = new ArrayList<>(bounds);
        for (double bound : bounds) {
            Double next = bounds.higher(bound);
            numbers.add(next == null || next > bound + 1 ? bound + 1 : (bound + next) / 2);
        }
        numbers.add(bounds.isEmpty() ? 0 : bounds.first() - 1);
        return numbers;
    }

    /** Whether every object that satisfies one condition satisfies the other too. */
    static boolean implies(Condition one, Condition other) {
        return one.foldedKey().equals(other.foldedKey())
                && examples(one, List.of(other)).stream().allMatch(other::holds);
    }

    /** The conditions of both lists, with those on one key merged; empty if they contradict each other. */
    public static Optional<List<Condition>> both(List<Condition> first, List<Condition> second) {
        List<Condition> union = new ArrayList<>(first);
        for (Condition added : second) {
            String key = added.foldedKey();
            int same = 0;
            while (same < union.size() && !union.get(same).foldedKey().equals(key)) {
                same++;
            }
            if (same == union.size()) {
                union.add(added);
                continue;
            }
            Optional<Condition> merged = merge(union.get(same), added);
            if (merged.isEmpty()) {
                return Optional.empty();
            }
            union.set(same, merged.get());
        }
        return Optional.of(union);
    }

    private static Optional<Condition> merge(Condition one, Condition other) {
        Condition leading = one instanceof OneOf || !(other instanceof OneOf) ? one : other;
        List<Scalar> values = new ArrayList<>(leading.values());
        if (leading instanceof OneOf) {
            values.removeIf(value -> !one.holds(value.text()) || !other.holds(value.text()));
            return values.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new OneOf(leading.key(), leading.additional(), values));
        }
        values.addAll(other.values());
        if (one instanceof InRange || other instanceof InRange) {
            Range shared = one.range().intersection(other.range());
            return shared.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new InRange(one.key(), one.additional(), shared, values));
        }
        return Optional.of(values.isEmpty() ? one : new NoneOf(one.key(), one.additional(), values));
    }
}
