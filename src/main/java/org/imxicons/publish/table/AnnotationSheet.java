package org.imxicons.publish.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.imxicons.design.DesignObject;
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
        titles(each -> keys(each.details().stream().filter(detail -> isCompared(each, detail))))
                .forEach((title, key) -> {
                    oldColumns.put(key, addColumn(title + " (old)"));
                    newColumns.put(key, addColumn(title + " (new)"));
                });
        titles(each -> keys(each.details().stream())).forEach(this::addSingleColumn);
        titles(each -> keys(stated(each.object())).filter(key -> !key.equals("@name")))
                .forEach(this::addSingleColumn);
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
        Map<String, List<Detail>> old = byKey(annotation, stated(annotation.earlier()));
        Map<String, List<Detail>> fresh = byKey(annotation, stated(annotation.object()));
        old.forEach((key, same) -> put(row, oldColumns.get(key), joined(same, Detail::value)));
        fresh.forEach((key, same) -> {
            if (!gone || !oldColumns.containsKey(key)) {
                put(row, newColumns.get(key), joined(same, Detail::value));
            }
        });
        byKey(annotation, annotation.details().stream()).forEach((key, details) -> {
            String before = joined(old.getOrDefault(key, List.of()), Detail::value);
            String after = joined(fresh.getOrDefault(key, List.of()), Detail::value);
            // Whole values cannot show what is no property, such as another parent, or what a finding says of one.
            boolean whole = annotation.earlier().isPresent() && !Objects.equals(before, after);
            put(row, oldColumns.get(key), new Marked(whole ? before : joined(details, Detail::earlier), fill));
            put(row, newColumns.get(key), new Marked(whole ? after : joined(details, Detail::value), fill));
        });
        return row;
    }

    private static boolean isCompared(Annotation annotation, Detail detail) {
        return annotation.earlier().isPresent() || detail.earlier() != null;
    }

    /** The titles of columns in alphabetical order, each with the common key of the values that it holds. */
    private Map<String, String> titles(Function<Annotation, Stream<String>> keys) {
        Map<String, String> titles = new TreeMap<>();
        Set<String> taken = new HashSet<>();
        for (Annotation each : annotations) {
            keys.apply(each)
                    .filter(key -> taken.add(each.commonKey(key)))
                    .forEach(key -> titles.putIfAbsent(key, each.commonKey(key)));
        }
        return titles;
    }

    private static Stream<String> keys(Stream<Detail> details) {
        return details.map(Detail::generalKey);
    }

    private void addSingleColumn(String title, String key) {
        newColumns.computeIfAbsent(key, absent -> addColumn(title));
    }

    /** Its number, or -1 where the sheet is full. */
    private int addColumn(String title) {
        if (columns.size() == Spreadsheet.MOST_COLUMNS) {
            return -1;
        }
        columns.add(new Column(title, Math.max(KEY_WIDTH / 2, Math.min(KEY_WIDTH, title.length() + 4))));
        return columns.size() - 1;
    }

    /** What an object and its extensions state, apart from the object's puic. */
    private static Stream<Detail> stated(Optional<DesignObject> object) {
        return object.stream()
                .flatMap(owner -> owner.extendedProperties().entrySet().stream())
                .filter(property -> !property.getKey().equals("@puic"))
                .map(property -> new Detail(property.getKey(), null, property.getValue()));
    }

    private static Map<String, List<Detail>> byKey(Annotation annotation, Stream<Detail> details) {
        return details.collect(Collectors.groupingBy(detail -> annotation.commonKey(detail.key())));
    }

    private static @Nullable String joined(List<Detail> details, Function<Detail, @Nullable String> value) {
        return joined(details.stream().map(value));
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
