package org.imxicons.publish.table;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.imxicons.Icon;
import org.imxicons.support.Plural;

/** The counts that {@code resolve} ends with. */
public final class TableSummary {
    private final Set<String> iconIds = new HashSet<>();
    private final Map<String, Long> placeholders = new HashMap<>();
    private final String version;
    private long points;
    private long others;

    TableSummary(String version) {
        this.version = version;
    }

    void countOther() {
        others++;
    }

    /** Counts an object, and passes on each of its icons that is the first of its id. */
    void count(ObjectRow resolved, Consumer<Icon> newIcons) {
        points++;
        if (resolved.icon().isPlaceholder()) {
            placeholders.merge(resolved.object().path(), 1L, Long::sum);
        }
        for (Icon icon : Arrays.asList(resolved.icon(), resolved.combined())) {
            if (icon != null && iconIds.add(icon.id())) {
                newIcons.accept(icon);
            }
        }
    }

    public void print(PrintStream err) {
        long placeholderCount =
                placeholders.values().stream().mapToLong(Long::longValue).sum();
        err.println("IMX " + version + ": " + Plural.of(points, "point object") + ", "
                + Plural.of(iconIds.size(), "different icon") + ", " + Plural.of(placeholderCount, "placeholder") + "; "
                + Plural.of(others, "other object") + " (lines, areas or without a place)");
        if (!placeholders.isEmpty()) {
            err.println("Placeholders by path:");
        }
        placeholders.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()))
                .forEach(path -> err.printf(Locale.ROOT, "%8d  %s%n", path.getValue(), path.getKey()));
    }
}
