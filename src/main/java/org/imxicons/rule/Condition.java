package org.imxicons.rule;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.imxicons.definition.yaml.CaseFolding;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.support.Decimals;

/**
 * A demand on one property. Every kind needs the property to be present, so adding properties to an object never makes
 * a condition fail. {@code toString} gives the form that messages use.
 */
public sealed interface Condition {
    /** The value that stands for any value. */
    String ANY = "*";

    Scalar key();

    /** Whether the property is one that callers add, which IMX does not hold. */
    boolean additional();

    /** Whether a property's value satisfies this. */
    boolean holds(String value);

    /** The same demand on another property. */
    Condition on(Scalar otherKey);

    /** The values that it names, whether to ask for them or to refuse them. */
    List<Scalar> values();

    /** The range outside which no number satisfies it. */
    default Range range() {
        return Range.ALL;
    }

    default String foldedKey() {
        return CaseFolding.key(key().text());
    }

    /** A text that is equal for conditions that differ only in spelling and in the order of their values. */
    default String signature() {
        Set<String> sorted = new TreeSet<>();
        for (Scalar value : values()) {
            sorted.add(value.folded());
        }
        return foldedKey() + "\0" + getClass().getName() + "\0" + range() + "\0" + String.join("\0", sorted);
    }

    /** The property has any value, as in {@code key: "*"}. */
    record AnyValue(Scalar key, boolean additional) implements Condition {
        @Override
        public boolean holds(String value) {
            return true;
        }

        @Override
        public Condition on(Scalar otherKey) {
            return new AnyValue(otherKey, additional);
        }

        @Override
        public List<Scalar> values() {
            return List.of();
        }

        @Override
        public String toString() {
            return key + "=" + ANY;
        }
    }

    /** It has one of some values, as in {@code key: one} or {@code key: [one, other]}. */
    record OneOf(Scalar key, boolean additional, List<Scalar> values) implements Condition {
        @Override
        public boolean holds(String value) {
            return isAmong(value, values);
        }

        @Override
        public Condition on(Scalar otherKey) {
            return new OneOf(otherKey, additional, values);
        }

        @Override
        public String toString() {
            return key + "=" + joined(values);
        }
    }

    /** It has a value other than these, as in {@code key: {not: [one, other]}}. */
    record NoneOf(Scalar key, boolean additional, List<Scalar> values) implements Condition {
        @Override
        public boolean holds(String value) {
            return !isAmong(value, values);
        }

        @Override
        public Condition on(Scalar otherKey) {
            return new NoneOf(otherKey, additional, values);
        }

        @Override
        public String toString() {
            return key + " not " + joined(values);
        }
    }

    /** It is a number in a range, as in {@code key: {from: 10, below: 40}}, and none of the values under {@code not}. */
    record InRange(Scalar key, boolean additional, Range range, List<Scalar> values) implements Condition {
        @Override
        public boolean holds(String value) {
            return range.contains(Decimals.read(value)) && !isAmong(value, values);
        }

        @Override
        public Condition on(Scalar otherKey) {
            return new InRange(otherKey, additional, range, values);
        }

        @Override
        public String toString() {
            return key + " " + range + (values.isEmpty() ? "" : " not " + joined(values));
        }
    }

    private static boolean isAmong(String value, List<Scalar> values) {
        String folded = CaseFolding.text(value);
        for (Scalar each : values) {
            if (each.folded().equals(folded)) {
                return true;
            }
        }
        return false;
    }

    private static String joined(List<Scalar> values) {
        return String.join("|", values.stream().map(Scalar::text).toList());
    }
}
