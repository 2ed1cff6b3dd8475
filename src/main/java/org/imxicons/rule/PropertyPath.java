package org.imxicons.rule;

import java.util.ArrayList;
import java.util.List;
import org.imxicons.definition.yaml.CaseFolding;

/**
 * A folded key, split into its names and the index that follows each: {@code info.1.direction} is the direction of the
 * second {@code info}.
 *
 * @param bare the key without indexes
 * @param indexes one for each name, with {@link #NONE} where the key gives none
 */
public record PropertyPath(String bare, List<Integer> indexes) implements Comparable<PropertyPath> {
    private static final int NONE = -1;
    private static final int LONGEST_INDEX = 9;

    public static PropertyPath of(String key) {
        List<String> names = new ArrayList<>();
        List<Integer> indexes = new ArrayList<>();
        for (String part : CaseFolding.key(key).split("\\.", -1)) {
            if (!names.isEmpty() && indexes.get(names.size() - 1) == NONE && isIndex(part)) {
                indexes.set(names.size() - 1, Integer.valueOf(part));
            } else {
                names.add(part);
                indexes.add(NONE);
            }
        }
        return new PropertyPath(String.join(".", names), indexes);
    }

    /** Whether a rule on this key looks at a given one: no index takes any repeat, and 0 takes a lone child too. */
    public boolean covers(PropertyPath given) {
        if (!bare.equals(given.bare)) {
            return false;
        }
        for (int i = 0; i < indexes.size(); i++) {
            if (indexes.get(i) != NONE && indexes.get(i) != Math.max(0, given.indexes.get(i))) {
                return false;
            }
        }
        return true;
    }

    /** Whether the name at a position is followed by an index. */
    boolean hasIndexAt(int name) {
        return indexes.get(name) != NONE;
    }

    /** The key without indexes and without a leading {@code parent.}. */
    public String unscoped() {
        return bare.startsWith(ParentScope.STEP) ? bare.substring(ParentScope.STEP.length()) : bare;
    }

    /** A key as it was written, with an index after the name at a position. That name must not have one yet. */
    public String withIndex(String written, int name, int index) {
        List<String> parts = new ArrayList<>(List.of(written.split("\\.", -1)));
        long earlierIndexes =
                indexes.stream().limit(name).filter(each -> each != NONE).count();
        parts.add(name + (int) earlierIndexes + 1, Integer.toString(index));
        return String.join(".", parts);
    }

    /** Orders the repeats of one key as a file has them. */
    @Override
    public int compareTo(PropertyPath other) {
        int order = bare.compareTo(other.bare);
        for (int i = 0; order == 0 && i < indexes.size(); i++) {
            order = indexes.get(i).compareTo(other.indexes.get(i));
        }
        return order;
    }

    private static boolean isIndex(String part) {
        for (int at = 0; at < part.length(); at++) {
            if (part.charAt(at) < '0' || part.charAt(at) > '9') {
                return false;
            }
        }
        return !part.isEmpty() && part.length() <= LONGEST_INDEX;
    }
}
