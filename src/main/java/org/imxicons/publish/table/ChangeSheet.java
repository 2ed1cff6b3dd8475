package org.imxicons.publish.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.imxicons.Icon;
import org.imxicons.design.Change;
import org.imxicons.design.ChangeKind;
import org.imxicons.design.DesignObject;
import org.imxicons.design.PropertyChange;
import org.imxicons.publish.table.Spreadsheet.Column;
import org.imxicons.publish.table.Spreadsheet.Marked;
import org.jspecify.annotations.Nullable;

/** The changes of one kind of object. A key that changed has an old and a new column, and any other key has one. */
final class ChangeSheet {
    private static final List<Column> FIRST = List.of(
            new Column("change", 11),
            new Column("name", 16),
            new Column("puic", 38),
            new Column("moved_m", 12),
            new Column("changed_keys", 36),
            new Column("old_symbol", 24),
            new Column("new_symbol", 24),
            new Column("replaces", 12),
            new Column("replaced_by", 15));
    private static final int FROZEN = 2;
    private static final int KEY_WIDTH = 26;
    private static final String BETWEEN = " | ";

    private final List<Change> changes;
    private final Map<ChangeKind, String> fills;
    private final List<Column> columns = new ArrayList<>(FIRST);
    private final Map<String, Integer> oldColumns = new HashMap<>();
    private final Map<String, Integer> newColumns = new HashMap<>();

    ChangeSheet(List<Change> changes, Map<ChangeKind, String> fills) {
        this.changes = changes;
        this.fills = fills;
        changes.stream()
                .flatMap(change -> change.changedKeys().stream())
                .distinct()
                .sorted()
                .forEach(key -> {
                    oldColumns.put(key, addColumn(key + " (old)"));
                    newColumns.put(key, addColumn(key + " (new)"));
                });
        changes.stream()
                .flatMap(change -> stated(change).stream())
                .map(PropertyChange::generalKey)
                .filter(key -> !key.equals("@name"))
                .distinct()
                .sorted()
                .forEach(key -> newColumns.computeIfAbsent(key, this::addColumn));
    }

    void write(Spreadsheet book, String name) {
        book.beginTable(name, columns, FROZEN);
        changes.forEach(change -> book.addRow(row(change)));
    }

    private @Nullable Object[] row(Change change) {
        String fill = fills.get(change.kind());
        boolean changed = change.kind() == ChangeKind.CHANGED;
        DesignObject object = change.object();
        BigDecimal moved = ChangeLines.moved(change).orElse(null);
        String oldSymbol = change.oldSymbol().map(Icon::id).orElse(null);
        String newSymbol = change.newSymbol().map(Icon::id).orElse(null);
        boolean redrawn = changed && !Objects.equals(oldSymbol, newSymbol);
        @Nullable
        Object[] first = {
            new Marked(change.kind().key(), fill),
            object.name().isEmpty() ? null : object.name(),
            object.puic(),
            change.tie().isEmpty() ? moved : new Marked(moved, fill),
            changed ? String.join(", ", change.changedKeys()) : null,
            redrawn ? new Marked(oldSymbol, fill) : oldSymbol,
            redrawn ? new Marked(newSymbol, fill) : newSymbol,
            ChangeLines.counterpart(change, ChangeKind.ADDED),
            ChangeLines.counterpart(change, ChangeKind.REMOVED)
        };
        @Nullable Object[] row = Arrays.copyOf(first, columns.size());
        boolean removed = change.kind() == ChangeKind.REMOVED;
        byKey(stated(change)).forEach((key, same) -> {
            Integer column = removed ? oldColumns.getOrDefault(key, newColumns.get(key)) : newColumns.get(key);
            put(row, column, joined(same, PropertyChange::newValue));
        });
        if (changed) {
            byKey(change.properties()).forEach((key, differing) -> {
                put(row, oldColumns.get(key), new Marked(joined(differing, PropertyChange::oldValue), fill));
                put(row, newColumns.get(key), new Marked(joined(differing, PropertyChange::newValue), fill));
            });
        }
        return row;
    }

    /** Its number, or -1 where the sheet is full. */
    private int addColumn(String title) {
        if (columns.size() == Spreadsheet.MOST_COLUMNS) {
            return -1;
        }
        columns.add(new Column(title, Math.max(KEY_WIDTH / 2, Math.min(KEY_WIDTH, title.length() + 4))));
        return columns.size() - 1;
    }

    /** What the object states as it last was, each as a new value. */
    private static List<PropertyChange> stated(Change change) {
        List<PropertyChange> stated = new ArrayList<>();
        change.object().imx().properties().forEach((key, value) -> {
            if (!key.equals("@puic")) {
                stated.add(new PropertyChange(key, null, value));
            }
        });
        return stated;
    }

    private static Map<String, List<PropertyChange>> byKey(List<PropertyChange> properties) {
        return properties.stream().collect(Collectors.groupingBy(PropertyChange::generalKey));
    }

    private static @Nullable String joined(
            List<PropertyChange> properties, Function<PropertyChange, @Nullable String> value) {
        String text = properties.stream().map(value).filter(Objects::nonNull).collect(Collectors.joining(BETWEEN));
        return text.isEmpty() ? null : text;
    }

    private static void put(@Nullable Object[] row, @Nullable Integer column, @Nullable Object value) {
        if (column != null && column >= 0) {
            row[column] = value;
        }
    }
}
