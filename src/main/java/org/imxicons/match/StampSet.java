package org.imxicons.match;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.imxicons.definition.Stamp;

/**
 * The stamps that an icon can take, in groups of alternatives. A choice of at most one from each group is a number,
 * with a digit per group, so combinations never have to be built.
 */
public final class StampSet {
    public static final int MOST_COMBINATIONS = 10_000;
    static final StampSet EMPTY = new StampSet(List.of());
    static final int NO_CHOICE = -1;

    private final List<List<Stamp>> groups;

    StampSet(List<Stamp> stamps) {
        Map<String, List<Stamp>> byGroup = new LinkedHashMap<>();
        for (Stamp stamp : stamps) {
            byGroup.computeIfAbsent(stamp.group(), first -> new ArrayList<>()).add(stamp);
        }
        byGroup.replaceAll((name, group) -> List.copyOf(group));
        groups = List.copyOf(byGroup.values());
    }

    public List<List<Stamp>> groups() {
        return groups;
    }

    /** The number of choices, counted no further than one past the limit. */
    public int combinations() {
        long count = 1;
        for (List<Stamp> group : groups) {
            count = Math.min(count * (group.size() + 1), MOST_COMBINATIONS + 1L);
        }
        return (int) count;
    }

    /** The stamps of a choice, in order. */
    public List<Stamp> chosen(int choice) {
        List<Stamp> chosen = new ArrayList<>();
        int rest = choice;
        for (List<Stamp> group : groups) {
            int digit = rest % (group.size() + 1);
            rest /= group.size() + 1;
            if (digit > 0) {
                chosen.add(group.get(digit - 1));
            }
        }
        return chosen;
    }

    /** What a choice adds to a name. */
    public String suffix(int choice) {
        StringBuilder suffix = new StringBuilder();
        for (Stamp stamp : chosen(choice)) {
            suffix.append(stamp.name().text());
        }
        return suffix.toString();
    }

    /** The choice with this folded suffix, or {@link #NO_CHOICE}. */
    int parse(String suffix) {
        return parse(suffix, 0);
    }

    private int parse(String suffix, int firstGroup) {
        if (suffix.isEmpty() || firstGroup == groups.size()) {
            return suffix.isEmpty() ? 0 : NO_CHOICE;
        }
        List<Stamp> group = groups.get(firstGroup);
        for (int digit = 0; digit <= group.size(); digit++) {
            String name = digit == 0 ? "" : group.get(digit - 1).name().folded();
            int rest = suffix.startsWith(name) ? parse(suffix.substring(name.length()), firstGroup + 1) : NO_CHOICE;
            if (rest != NO_CHOICE) {
                return digit + rest * (group.size() + 1);
            }
        }
        return NO_CHOICE;
    }
}
