package org.imxicons.definition;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A demand on one property.
 *
 * @param values those that satisfy it; none means that any value does
 * @param additional whether the property is one that callers add, which IMX does not hold
 */
public record Condition(Scalar key, List<Scalar> values, boolean additional) {
    public static final String ANY = "*";

    static List<Condition> all(YamlNode map, boolean additional) {
        List<Condition> conditions = new ArrayList<>();
        for (YamlNode.Entry entry : map.entries()) {
            List<Scalar> values = entry.value().scalars();
            for (Scalar value : values) {
                if (value.text().strip().equals(ANY)) {
                    values = List.of();
                }
            }
            conditions.add(new Condition(entry.key(), values, additional));
        }
        return conditions;
    }

    public String foldedKey() {
        return CaseFolding.key(key.text());
    }

    /** Whether a property's value, or its absence, satisfies this. */
    public boolean holds(@Nullable String value) {
        if (value == null) {
            return false;
        }
        String folded = CaseFolding.text(value);
        for (Scalar allowed : values) {
            if (allowed.folded().equals(folded)) {
                return true;
            }
        }
        return values.isEmpty();
    }

    /** The values as typed, or {@code *}. */
    public List<String> shownValues() {
        return values.isEmpty()
                ? List.of(ANY)
                : values.stream().map(Scalar::text).toList();
    }

    /** The same for conditions that mean the same. */
    public String signature() {
        Set<String> sorted = new TreeSet<>();
        for (Scalar value : values) {
            sorted.add(value.folded());
        }
        return foldedKey() + "\n" + String.join("\n", sorted);
    }

    /** What satisfies both lists at once; nothing when they contradict each other. */
    public static Optional<List<Condition>> both(List<Condition> first, List<Condition> second) {
        List<Condition> union = new ArrayList<>(first);
        for (Condition added : second) {
            int same = 0;
            while (same < union.size() && !union.get(same).foldedKey().equals(added.foldedKey())) {
                same++;
            }
            if (same == union.size()) {
                union.add(added);
            } else if (union.get(same).values.isEmpty()) {
                union.set(same, added);
            } else {
                Condition own = union.get(same);
                List<Scalar> shared = own.values.stream()
                        .filter(value -> added.holds(value.text()))
                        .toList();
                if (shared.isEmpty()) {
                    return Optional.empty();
                }
                union.set(same, new Condition(own.key, shared, own.additional));
            }
        }
        return Optional.of(union);
    }

    @Override
    public String toString() {
        return key + "=" + String.join("|", shownValues());
    }
}
