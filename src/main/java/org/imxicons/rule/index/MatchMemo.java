package org.imxicons.rule.index;

import org.jspecify.annotations.Nullable;

/**
 * Remembers the match for each set of satisfied conditions, given as bits. Real objects come in few such sets, so most
 * need no search. The table has a fixed size and no lock; threads that race only repeat some work.
 */
final class MatchMemo {
    private static final int SLOT_BITS = 9;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private record Slot(long satisfied, Match match) {}

    private final @Nullable Slot[] slots = new Slot[1 << SLOT_BITS];

    @Nullable
    Match get(long satisfied) {
        Slot slot = slots[indexOf(satisfied)];
        return slot != null && slot.satisfied() == satisfied ? slot.match() : null;
    }

    void put(long satisfied, Match match) {
        slots[indexOf(satisfied)] = new Slot(satisfied, match);
    }

    private static int indexOf(long satisfied) {
        return (int) ((satisfied * GOLDEN_RATIO) >>> (Long.SIZE - SLOT_BITS));
    }
}
