package org.imxicons.rule.index;

import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Matches by the set of conditions that an object satisfies, for a path whose conditions fit the bits of one number.
 * Real objects come in few such sets, so most need one walk that keeps no values, and no search. The table has a fixed
 * size and no lock; threads that race only repeat some work.
 */
final class MatchMemo {
    /** For an object whose match does not follow from its bits. No set of conditions uses the last bit. */
    static final long IRREGULAR = Long.MIN_VALUE;

    private static final int SLOT_BITS = 9;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private record Slot(long satisfied, Match match) {}

    private static final class Walk implements BiConsumer<@Nullable String, @Nullable Object> {
        private final FoldedTable<KeyUse> keys;
        private long given;
        private long satisfied;

        Walk(FoldedTable<KeyUse> keys) {
            this.keys = keys;
        }

        @Override
        @SuppressWarnings("ReferenceEquality") // The stand-in is one instance.
        public void accept(@Nullable String name, @Nullable Object value) {
            KeyUse use = name == null ? KeyUse.NONE : keys.get(name);
            if (use == KeyUse.NONE || value == null) {
                return;
            }
            TestedProperty property = use.property();
            if (value instanceof String text && (given & property.bit) == 0 && use.next() == null) {
                given |= property.bit;
                satisfied |= property.bitsOf(text);
            } else {
                satisfied |= IRREGULAR;
            }
        }
    }

    private final ConditionTable table;
    private final @Nullable Slot[] slots = new Slot[1 << SLOT_BITS];

    MatchMemo(ConditionTable table) {
        this.table = table;
    }

    /** The bits of the conditions that an object satisfies, or {@link #IRREGULAR}. */
    long satisfiedBy(Map<String, ?> properties) {
        Walk walk = new Walk(table.keys());
        table.relevant(properties).forEach(walk);
        return walk.satisfied < 0 ? IRREGULAR : walk.satisfied;
    }

    @Nullable
    Match get(long satisfied) {
        Slot slot = slots[indexOf(satisfied)];
        return slot != null && slot.satisfied() == satisfied ? slot.match() : null;
    }

    void put(long satisfied, Match match) {
        if (satisfied != IRREGULAR) {
            slots[indexOf(satisfied)] = new Slot(satisfied, match);
        }
    }

    private static int indexOf(long satisfied) {
        return (int) ((satisfied * GOLDEN_RATIO) >>> (Long.SIZE - SLOT_BITS));
    }
}
