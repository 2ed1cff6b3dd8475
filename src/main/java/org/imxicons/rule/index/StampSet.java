package org.imxicons.rule.index;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.imxicons.definition.entry.Stamp;
import org.imxicons.error.BadInputException;
import org.imxicons.rule.Rule;
import org.jspecify.annotations.Nullable;

/**
 * The stamps that an icon can take, in groups of alternatives. A choice takes at most one stamp from each group, and is
 * stored as a number for each group, which is 0 for none. So the combinations need not be stored.
 */
public final class StampSet {
    static final StampSet EMPTY = new StampSet(List.of(), Set.of(), List.of());

    /** The one way to write the choice of no stamps. */
    static final int[] NO_STAMPS = {};

    private static final int MOST_LISTED = 10_000;

    private final List<List<Stamp>> groups;
    private final List<Stamp> unplaced = new ArrayList<>();

    /** Takes the stamps of an icon's path, its anchors, and the stamps that would give it another icon's name. */
    StampSet(List<Stamp> stamps, Set<String> anchors, List<Stamp> barred) {
        Map<String, List<Stamp>> byGroup = new LinkedHashMap<>();
        for (Stamp stamp : stamps) {
            if (anchors.contains(stamp.anchor().text()) && !barred.contains(stamp)) {
                // A stamp for every path is never an alternative to one of a single path.
                String group = stamp.isForEveryPath() ? Rule.ANY_PATH + stamp.group() : stamp.group();
                byGroup.computeIfAbsent(group, first -> new ArrayList<>()).add(stamp);
            } else {
                unplaced.add(stamp);
            }
        }
        byGroup.replaceAll((name, group) -> List.copyOf(group));
        groups = List.copyOf(byGroup.values());
    }

    public List<List<Stamp>> groups() {
        return groups;
    }

    /** The stamps of the icon's path that it has no anchor for, or that would give it another icon's name. */
    public List<Stamp> unplaced() {
        return unplaced;
    }

    /** The number of choices, for listing them. Throws {@link BadInputException} where they are too many. */
    public int combinations() {
        long count = 1;
        for (List<Stamp> group : groups) {
            count *= group.size() + 1;
            if (count > MOST_LISTED) {
                throw new BadInputException(
                        "the stamps of path " + group.get(0).rule().path() + " make more than " + MOST_LISTED
                                + " combinations, too many to list; each can still be resolved and drawn");
            }
        }
        return (int) count;
    }

    /** The choice at this position in the list of all, of which the first has no stamps. */
    int[] choice(int position) {
        int[] choice = position == 0 ? NO_STAMPS : new int[groups.size()];
        int rest = position;
        for (int i = 0; i < choice.length; i++) {
            choice[i] = rest % (groups.get(i).size() + 1);
            rest /= groups.get(i).size() + 1;
        }
        return choice;
    }

    /** The stamps of a choice, in order. */
    List<Stamp> chosen(int[] choice) {
        List<Stamp> chosen = new ArrayList<>();
        for (int i = 0; i < choice.length; i++) {
            if (choice[i] > 0) {
                chosen.add(groups.get(i).get(choice[i] - 1));
            }
        }
        return chosen;
    }

    /** The choice that adds this folded suffix to a name. */
    int @Nullable [] parse(String suffix) {
        if (suffix.isEmpty()) {
            return NO_STAMPS;
        }
        int[] choice = new int[groups.size()];
        return parse(suffix, 0, choice) ? choice : null;
    }

    private boolean parse(String suffix, int firstGroup, int[] choice) {
        // An overlay's stamps come last and are tried first, so that they win a name that two choices share.
        for (int i = groups.size() - 1; i >= firstGroup; i--) {
            for (int digit = groups.get(i).size(); digit > 0; digit--) {
                String name = groups.get(i).get(digit - 1).name().folded();
                if (suffix.startsWith(name) && parse(suffix.substring(name.length()), i + 1, choice)) {
                    choice[i] = digit;
                    return true;
                }
            }
        }
        return suffix.isEmpty();
    }
}
