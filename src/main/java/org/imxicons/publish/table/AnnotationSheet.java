package org.imxicons.publish.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.imxicons.publish.annotation.Annotation;
import org.imxicons.publish.annotation.Annotation.Detail;
import org.imxicons.publish.annotation.Annotations;
import org.imxicons.publish.annotation.Category;
import org.imxicons.publish.table.Spreadsheet.Column;
import org.imxicons.publish.table.Spreadsheet.Marked;
import org.jspecify.annotations.Nullable;

/**
 * The annotations on one kind of object, with that object's properties. A key whose value is set against an earlier one
 * has an old and a new column, and any other key has one.
 */
final class AnnotationSheet {
    private static final int FROZEN = 2;
    private static final int KEY_WIDTH = 26;

    private final List<Column> first;
    private final List<Annotation> annotations;
    private final Map<Category, String> fills;
    private final List<Column> columns;
    private final Map<String, Integer> oldColumns = new HashMap<>();
    private final Map<String, Integer> newColumns = new HashMap<>();

    AnnotationSheet(List<Annotations.Column> fields, List<Annotation> annotations, Map<Category, String> fills) {
        this.annotations = annotations;
        this.fills = fills;
        first = fields.stream()
                .map(each -> new Column(each.field(), each.width()))
                .toList();
        columns = new ArrayList<>(first);
        for (String key : keys(each -> each.earlier().isPresent() ? each.details() : List.of())) {
            oldColumns.put(key, addColumn(key + " (old)"));
            newColumns.put(key, addColumn(key + " (new)"));
        }
        keys(Annotation::details).forEach(key -> newColumns.computeIfAbsent(key, this::addColumn));
        keys(AnnotationSheet::stated).stream()
                .filter(key -> !key.equals("@name"))
                .forEach(key -> newColumns.computeIfAbsent(key, this::addColumn));
    }

    void write(Spreadsheet book, String name) {
        book.beginTable(name, columns, FROZEN);
        annotations.forEach(annotation -> book.addRow(row(annotation)));
    }

    private @Nullable Object[] row(Annotation annotation) {
        String fill = fills.get(annotation.category());
        Map<String, @Nullable Object> fields = annotation.tableFields();
        Set<String> highlighted = annotation.highlightedFields();
        @Nullable Object[] row = new Object[columns.size()];
        for (int i = 0; i < first.size(); i++) {
            Object field = fields.get(first.get(i).title());
            Object value = field instanceof List<?> list ? joined(list.stream()) : "".equals(field) ? null : field;
            row[i] = highlighted.contains(first.get(i).title()) ? new Marked(value, fill) : value;
        }
        boolean gone = annotation.earlier().equals(annotation.object());
        byKey(stated(annotation)).forEach((key, same) -> {
            Integer column = gone ? oldColumns.getOrDefault(key, newColumns.get(key)) : newColumns.get(key);
            put(row, column, joined(same.stream().map(Detail::value)));
        });
        byKey(annotation.details()).forEach((key, details) -> {
            put(row, oldColumns.get(key), new Marked(joined(details.stream().map(Detail::earlier)), fill));
            put(row, newColumns.get(key), new Marked(joined(details.stream().map(Detail::value)), fill));
        });
        return row;
    }

    private SortedSet<String> keys(Function<Annotation, List<Detail>> details) {
        return annotations.stream()
                .flatMap(each -> details.apply(each).stream())
                .map(Detail::generalKey)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Its number, or -1 where the sheet is full. */
    private int addColumn(String title) {
        if (columns.size() == Spreadsheet.MOST_COLUMNS) {
            return -1;
        }
        columns.add(new Column(title, Math.max(KEY_WIDTH / 2, Math.min(KEY_WIDTH, title.length() + 4))));
        return columns.size() - 1;
    }

    /** What the object states as it last was. */
    private static List<Detail> stated(Annotation annotation) {
        return annotation.object().stream()
                .flatMap(object -> object.imx().properties().entrySet().stream())
                .filter(property -> !property.getKey().equals("@puic"))
                .map(property -> new Detail(property.getKey(), null, property.getValue()))
                .toList();
    }

    private static Map<String, List<Detail>> byKey(List<Detail> details) {
        return details.stream().collect(Collectors.groupingBy(Detail::generalKey));
    }

    private static @Nullable String joined(Stream<?> values) {
        String text = values.filter(Objects::nonNull).map(Object::toString).collect(Collectors.joining(" | "));
        return text.isEmpty() ? null : text;
    }

    private static void put(@Nullable Object[] row, @Nullable Integer column, @Nullable Object value) {
        if (column != null && column >= 0) {
            row[column] = value;
        }
    }
}
