package org.imxicons.rule.index;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A lookup that ignores spelling without paying for it: real input repeats a few spellings, so each is folded once
 * and remembered, misses included. The table has a fixed size and no lock; threads that race only repeat some work.
 */
public final class FoldedTable<V> {
    private static final int LONGEST_REMEMBERED = 160;
    private static final int PROBES = 8;
    /** Spreads hashes that differ little, as those of numbered names do. */
    private static final int GOLDEN_RATIO = 0x9E3779B9;

    private record Slot<V>(String spelling, int hash, V value) {}

    private final Function<String, V> lookup;
    private final @Nullable Slot<V>[] slots;
    private final int shift;

    /** The lookup folds a spelling and gives a stand-in, never null, where it finds nothing. */
    @SuppressWarnings("unchecked")
    public FoldedTable(int spellings, Function<String, V> lookup) {
        this.lookup = lookup;
        this.slots = (Slot<V>[]) new Slot<?>[Integer.highestOneBit(spellings) * 2];
        this.shift = Integer.numberOfLeadingZeros(slots.length - 1);
    }

    /** Small enough to be compiled into its callers; all but a hit on the first slot is left to {@link #probe}. */
    public V get(String spelling) {
        int at = (spelling.hashCode() * GOLDEN_RATIO) >>> shift;
        Slot<V> slot = slots[at];
        return slot != null && slot.spelling().equals(spelling) ? slot.value() : probe(spelling, at);
    }

    private V probe(String spelling, int first) {
        int hash = spelling.hashCode();
        int mask = slots.length - 1;
        int at = first;
        for (int probe = 0; probe < PROBES; probe++) {
            Slot<V> slot = slots[at];
            if (slot == null) {
                return remember(spelling, at);
            }
            if (slot.hash() == hash && slot.spelling().equals(spelling)) {
                return slot.value();
            }
            at = (at + 1) & mask;
        }
        return remember(spelling, (at - 1) & mask);
    }

    private V remember(String spelling, int at) {
        V value = lookup.apply(spelling);
        if (spelling.length() <= LONGEST_REMEMBERED) {
            slots[at] = new Slot<>(spelling, spelling.hashCode(), value);
        }
        return value;
    }
}
