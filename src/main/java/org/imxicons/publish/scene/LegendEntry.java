package org.imxicons.publish.scene;

import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.imxicons.Icon;
import org.imxicons.definition.drawing.Status;

/**
 * A row of a legend. Symbols share one where they differ only in their values, side, shade or the turn of their text.
 *
 * @param status the title of their stage of life, or an empty string where that does not show
 */
public record LegendEntry(String family, String name, String status) implements Comparable<LegendEntry> {
    private static final Comparator<LegendEntry> ORDER = Comparator.comparing(LegendEntry::family)
            .thenComparing(LegendEntry::name)
            .thenComparing(LegendEntry::status);

    /** The rows for some symbols in order, each with those that it stands for. */
    public static <T extends Placed> SortedMap<LegendEntry, List<T>> of(List<T> placed, MapStyle style) {
        return placed.stream()
                .collect(Collectors.groupingBy(each -> of(each, style), TreeMap::new, Collectors.toList()));
    }

    private static LegendEntry of(Placed placed, MapStyle style) {
        Icon icon = placed.symbol().icon();
        return new LegendEntry(
                icon.family(),
                icon.name(),
                style.status(placed.object()).map(Status::title).orElse(""));
    }

    public String title() {
        return status.isEmpty() ? name : name + " (" + status + ")";
    }

    @Override
    public int compareTo(LegendEntry other) {
        return ORDER.compare(this, other);
    }
}
