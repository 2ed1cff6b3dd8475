package org.imxicons.rule.index;

import java.util.function.BiConsumer;
import org.imxicons.rule.index.TestedValues.Target;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the match for each set of satisfied conditions, given as bits. Real objects come in few such sets, so most
 * need no search. The table has a fixed size and no lock; threads that race only repeat some work.
 */
final class MatchMemo {
    /** For an object whose match does not follow from its bits. No condition has the last bit. */
    static final long IRREGULAR = Long.MIN_VALUE;

    private static final int SLOT_BITS = 9;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private record Slot(long satisfied, Match match) {}

    /** Collects the bits of the conditions that an object satisfies. It keeps no values, which makes it fast. */
    static final class Walk implements BiConsumer<@Nullable String, @Nullable Object> {
        private final FoldedTable<Target[]> targetsByKey;
        private long given;
        long satisfied;

        Walk(FoldedTable<Target[]> targetsByKey) {
            this.targetsByKey = targetsByKey;
        }

        @Override
        public void accept(@Nullable String key, @Nullable Object value) {
            Target[] targets = key == null ? ConditionTable.NO_TARGETS : targetsByKey.get(key);
            if (targets.length == 0 || value == null) {
                return;
            }
            TestedProperty property = targets[0].property();
            if (value instanceof String text && (given & property.bit) == 0 && targets.length == 1) {
                given |= property.bit;
                long bits = RuleTree.bitsOf(property.satisfiedBy(text));
                satisfied |= bits != 0 && text.isBlank() ? 0 : bits;
            } else {
                satisfied |= IRREGULAR;
            }
        }
    }

    private final @Nullable Slot[] slots = new Slot[1 << SLOT_BITS];

    @Nullable
    Match get(long satisfied) {
        Slot slot = slots[indexOf(satisfied)];
        return slot != null && slot.satisfied() == satisfied ? slot.match() : null;
    }

    void put(long satisfied, Match match) {
        if ((satisfied & IRREGULAR) == 0) {
            slots[indexOf(satisfied)] = new Slot(satisfied, match);
        }
    }

    private static int indexOf(long satisfied) {
        return (int) ((satisfied * GOLDEN_RATIO) >>> (Long.SIZE - SLOT_BITS));
    }
}
