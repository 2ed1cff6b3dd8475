package org.imxicons.validate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.imxicons.definition.entry.Stamp;

/** Finds stamps that make two names equal, without listing combinations: the shorter name grows until they meet. */
final class StampClash {
    /** The groups that a name can still take a stamp from. */
    private record Side(List<List<Stamp>> groups, int first) {}

    private final Set<String> deadEnds = new HashSet<>();
    private final List<Stamp> used = new ArrayList<>();

    private StampClash() {}

    /** The stamps by which a name equals one that is longer by this folded difference; none where it never does. */
    static List<Stamp> between(List<List<Stamp>> shorter, List<List<Stamp>> longer, String difference) {
        StampClash search = new StampClash();
        return search.meets(new Side(shorter, 0), new Side(longer, 0), difference, false) ? search.used : List.of();
    }

    /** The stamps of two choices that add the same to a name, if any. The first of them starts one choice. */
    static List<Stamp> within(List<List<Stamp>> groups) {
        for (int i = 0; i < groups.size(); i++) {
            for (Stamp longer : groups.get(i)) {
                StampClash search = new StampClash();
                search.used.add(longer);
                if (search.meets(
                        new Side(groups, 0),
                        new Side(groups, i + 1),
                        longer.name().folded(),
                        false)) {
                    return search.used;
                }
            }
        }
        return List.of();
    }

    /** What both choices of a clash {@link #within} a set add. */
    static String suffix(List<Stamp> clash) {
        StringBuilder one = new StringBuilder();
        StringBuilder other = new StringBuilder();
        for (Stamp stamp : clash) {
            (one.length() <= other.length() ? one : other).append(stamp.name());
        }
        return one.toString();
    }

    @SuppressWarnings("ReferenceEquality") // A stamp is one instance in its set.
    private boolean meets(Side behind, Side ahead, String gap, boolean swapped) {
        if (gap.isEmpty()) {
            return true;
        }
        if (!deadEnds.add(swapped + " " + behind.first() + " " + ahead.first() + " " + gap)) {
            return false;
        }
        for (int i = behind.first(); i < behind.groups().size(); i++) {
            Side rest = new Side(behind.groups(), i + 1);
            for (Stamp stamp : behind.groups().get(i)) {
                String name = stamp.name().folded();
                boolean sameChoice = used.size() == 1 && used.get(0) == stamp && name.equals(gap);
                used.add(stamp);
                if (!sameChoice
                        && (gap.startsWith(name)
                                ? meets(rest, ahead, gap.substring(name.length()), swapped)
                                : name.startsWith(gap) && meets(ahead, rest, name.substring(gap.length()), !swapped))) {
                    return true;
                }
                used.remove(used.size() - 1);
            }
        }
        return false;
    }
}
