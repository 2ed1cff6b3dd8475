package org.imxicons.rule.index;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.imxicons.definition.entry.Stamp;
import org.imxicons.definition.yaml.CaseFolding;
import org.jspecify.annotations.Nullable;

/** The outcome of matching: an icon, a choice of stamps and the values to draw. Equal matches draw alike. */
public final class Match {
    /** No face has room for more, and a match is a cache key. */
    public static final int LONGEST_VALUE = 64;

    static final String[] NO_VALUES = {};

    private final IndexedIcon entry;
    private final int[] choice;
    private final String[] values;
    private final int hash;

    /** A match without values, by its position among the icon's {@linkplain StampSet#combinations combinations}. */
    public Match(IndexedIcon entry, int combination) {
        this(entry, entry.stamps().choice(combination), NO_VALUES);
    }

    Match(IndexedIcon entry, int[] choice, String[] values) {
        this.entry = entry;
        this.choice = choice;
        this.values = values;
        this.hash = (entry.hashCode() * 31 + Arrays.hashCode(choice)) * 31 + Arrays.hashCode(values);
    }

    public IndexedIcon entry() {
        return entry;
    }

    /** The same icon and stamps, whatever they draw. */
    public Match withoutValues() {
        return new Match(entry, choice, NO_VALUES);
    }

    /** The same icon and stamps, drawing the value that a function gives for each folded key. */
    public Match withValues(UnaryOperator<String> valueOfKey) {
        return new Match(
                entry, choice, entry.drawnKeys().stream().map(valueOfKey).toArray(String[]::new));
    }

    public List<Stamp> stamps() {
        return entry.stamps().chosen(choice);
    }

    public String name() {
        StringBuilder name = new StringBuilder(entry.icon().name().text());
        for (Stamp stamp : stamps()) {
            name.append(stamp.name().text());
        }
        return name.toString();
    }

    /** Whether an overlay gave the icon or one of its stamps. */
    public boolean isOverlaid() {
        return entry.icon().rules().get(0).overlaid()
                || stamps().stream().anyMatch(stamp -> stamp.rule().overlaid());
    }

    /** The value of a property that the icon draws; empty where the object has none. */
    public String value(String key) {
        return values.length == 0 ? "" : values[entry.drawnKeys().indexOf(CaseFolding.key(key))];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Match match
                && entry == match.entry
                && Arrays.equals(choice, match.choice)
                && Arrays.equals(values, match.values);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
