package org.imxicons.match;

import java.util.function.Function;
import org.imxicons.support.BoundedCache;

/**
 * A lookup that ignores spelling without paying for it: real input repeats a few spellings, so each is folded once
 * and remembered, misses included.
 */
public final class FoldedTable<V> {
    private static final int LONGEST_REMEMBERED = 160;

    private final Function<String, V> lookup;
    private final BoundedCache<String, V> bySpelling;

    /** The lookup folds a spelling and gives a stand-in, never null, where it finds nothing. */
    public FoldedTable(int spellings, Function<String, V> lookup) {
        this.lookup = lookup;
        this.bySpelling = new BoundedCache<>(spellings, lookup);
    }

    public V get(String spelling) {
        return spelling.length() <= LONGEST_REMEMBERED ? bySpelling.get(spelling) : lookup.apply(spelling);
    }
}
