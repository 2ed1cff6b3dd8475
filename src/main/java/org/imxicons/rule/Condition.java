package org.imxicons.rule;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.imxicons.definition.yaml.CaseFolding;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.definition.yaml.YamlNode;
import org.jspecify.annotations.Nullable;

/**
 * A demand on one property. Every form needs the property to be present, so more properties never make one fail.
 *
 * @param values those that satisfy it; none means that any value does that the rest allows
 * @param excluded those under {@code not}
 * @param range the numbers that satisfy it, where it asks for a number
 * @param additional whether the property is one that callers add, which IMX does not hold
 */
public record Condition(
        Scalar key,
        List<Scalar> values,
        List<Scalar> excluded,
        @Nullable Range range,
        boolean additional) {
    public static final String ANY = "*";

    /** What stands before a key of the enclosing object. */
    public static final String PARENT = "parent.";

    public static List<Condition> all(YamlNode map, boolean additional) {
        List<Condition> conditions = new ArrayList<>();
        for (YamlNode.Entry entry : map.entries()) {
            YamlNode demand = entry.value();
            List<Scalar> values = demand.scalars();
            for (Scalar value : values) {
                if (value.text().strip().equals(ANY)) {
                    values = List.of();
                }
            }
            conditions.add(
                    new Condition(entry.key(), values, demand.get("not").scalars(), Range.of(demand), additional));
        }
        return conditions;
    }

    public String foldedKey() {
        return CaseFolding.key(key.text());
    }

    /** The same demand on another property. */
    public Condition on(String otherKey) {
        return new Condition(new Scalar(otherKey, key.place()), values, excluded, range, additional);
    }

    /** Whether every value satisfies this. */
    public boolean isAny() {
        return values.isEmpty() && excluded.isEmpty() && range == null;
    }

    /** Whether a property's value satisfies this. */
    public boolean holds(String value) {
        String folded = CaseFolding.text(value);
        return (values.isEmpty() || lists(values, folded))
                && !lists(excluded, folded)
                && (range == null || range.contains(Range.numberIn(value)));
    }

    /** The values as typed; else one that satisfies it, which is {@code *} where no number is asked for. */
    public List<String> shownValues() {
        List<String> examples = examples(List.of());
        return values.isEmpty() && examples.size() > 1 ? examples.subList(0, 1) : examples;
    }

    /**
     * Values that satisfy this, and between them stand for all that do: whichever of the rivals, which are conditions on
     * the same key, some such value fails, one of these fails too.
     */
    public List<String> examples(Collection<Condition> rivals) {
        List<String> examples = new ArrayList<>();
        for (Scalar value : values) {
            examples.add(value.text());
        }
        if (!examples.isEmpty()) {
            return examples;
        }
        Set<String> listed = new LinkedHashSet<>();
        Set<String> refused = new LinkedHashSet<>();
        TreeSet<Double> bounds = new TreeSet<>();
        List<Condition> all = new ArrayList<>(rivals);
        all.add(this);
        for (Condition rival : all) {
            rival.values.forEach(value -> listed.add(value.folded()));
            rival.excluded.forEach(value -> listed.add(value.folded()));
            rival.excluded.forEach(value -> refused.add(value.text()));
            bounds.addAll(rival.range == null ? List.of() : rival.range.bounds());
        }
        examples.add(ANY);
        // What is no number fails every range, so numbers matter only where one is asked for.
        for (double number : range == null ? List.<Double>of() : numbersAround(bounds)) {
            String text = Range.text(number);
            while (listed.contains(text)) {
                text += text.contains(".") ? "0" : ".0";
            }
            examples.add(text);
        }
        examples.addAll(refused);
        examples.removeIf(example -> !holds(example));
        return examples;
    }

    /** Each bound, and a number in each stretch that the bounds leave. */
    private static List<Double> numbersAround(TreeSet<Double> bounds) {
        List<Double> numbers = new ArrayList<>(bounds);
        for (double bound : bounds) {
            Double next = bounds.higher(bound);
            numbers.add(next == null || next > bound + 1 ? bound + 1 : (bound + next) / 2);
        }
        numbers.add(bounds.isEmpty() ? 0 : bounds.first() - 1);
        return numbers;
    }

    /** Whether all that satisfies this satisfies another. */
    boolean implies(Condition other) {
        if (!foldedKey().equals(other.foldedKey())) {
            return false;
        }
        for (String value : examples(List.of(other))) {
            if (!other.holds(value)) {
                return false;
            }
        }
        return true;
    }

    /** The same for conditions that mean the same. */
    public String signature() {
        String plain = foldedKey() + "\n" + sorted(values);
        return excluded.isEmpty() && range == null ? plain : plain + "\0" + sorted(excluded) + "\0" + range;
    }

    /** What satisfies both lists at once; nothing when they contradict each other. */
    public static Optional<List<Condition>> both(List<Condition> first, List<Condition> second) {
        List<Condition> union = new ArrayList<>(first);
        for (Condition added : second) {
            String key = added.foldedKey();
            int same = 0;
            while (same < union.size() && !union.get(same).foldedKey().equals(key)) {
                same++;
            }
            Condition joined = same == union.size() ? added : union.get(same).and(added);
            if (joined == null) {
                return Optional.empty();
            }
            if (same == union.size()) {
                union.add(joined);
            } else {
                union.set(same, joined);
            }
        }
        return Optional.of(union);
    }

    private @Nullable Condition and(Condition other) {
        if (values.isEmpty() && other.values.isEmpty()) {
            Range shared = Range.both(range, other.range);
            List<Scalar> neither = new ArrayList<>(excluded);
            neither.addAll(other.excluded);
            return shared != null && shared.isEmpty() ? null : new Condition(key, values, neither, shared, additional);
        }
        Condition listing = values.isEmpty() ? other : this;
        List<Scalar> shared = new ArrayList<>();
        for (Scalar value : listing.values) {
            if (holds(value.text()) && other.holds(value.text())) {
                shared.add(value);
            }
        }
        return shared.isEmpty() ? null : new Condition(listing.key, shared, List.of(), null, listing.additional);
    }

    private static boolean lists(List<Scalar> values, String folded) {
        for (Scalar value : values) {
            if (value.folded().equals(folded)) {
                return true;
            }
        }
        return false;
    }

    private static String sorted(List<Scalar> values) {
        Set<String> sorted = new TreeSet<>();
        for (Scalar value : values) {
            sorted.add(value.folded());
        }
        return String.join("\n", sorted);
    }

    /** Conditions for a message, with commas between them. */
    public static String shown(List<Condition> conditions) {
        return String.join(", ", conditions.stream().map(Condition::toString).toList());
    }

    /** {@code key=one|other}, {@code key=*}, {@code key below 40} or {@code key not one|other}. */
    @Override
    public String toString() {
        if (excluded.isEmpty() && range == null) {
            return key + "=" + String.join("|", shownValues());
        }
        List<String> refused = excluded.stream().map(Scalar::text).toList();
        return key
                + (range == null ? "" : " " + range)
                + (refused.isEmpty() ? "" : " not " + String.join("|", refused));
    }
}
