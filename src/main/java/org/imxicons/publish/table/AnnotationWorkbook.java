package org.imxicons.publish.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.imxicons.design.DesignObject;
import org.imxicons.publish.annotation.Annotation;
import org.imxicons.publish.annotation.Annotations;
import org.imxicons.publish.annotation.Category;
import org.imxicons.publish.scene.MapStyle;
import org.imxicons.publish.table.Spreadsheet.Marked;
import org.imxicons.support.CssColors;
import org.jspecify.annotations.Nullable;

/** Annotations as a workbook: a summary, and a sheet for each kind of object that has any. */
public final class AnnotationWorkbook {
    /** The part of a category's colour in a fill, which black text must be legible on. */
    private static final double TINT = 0.25;

    private final Annotations source;
    private final Map<Category, String> fills = new HashMap<>();
    private final Map<String, List<Annotation>> byPath = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    public AnnotationWorkbook(Annotations source, MapStyle style) {
        this.source = source;
        MapStyle onWhite = style.onGround(false);
        source.categories()
                .forEach(each -> fills.put(each, fill(onWhite.color(each.look().colorName()))));
        for (Annotation annotation : source.all()) {
            String path = annotation.object().map(DesignObject::path).orElse("No object");
            byPath.computeIfAbsent(path, absent -> new ArrayList<>()).add(annotation);
        }
    }

    public void write(OutputStream out) throws IOException {
        Spreadsheet book = new Spreadsheet(out);
        int[] widths = new int[source.categories().size() + source.facets().size() + 2];
        Arrays.setAll(widths, column -> column == 0 ? 62 : column == widths.length - 1 ? 34 : 14);
        book.beginPage(book.reserve("Summary"), widths);
        Map<String, String> sheets = new HashMap<>();
        byPath.keySet().forEach(path -> sheets.put(path, book.reserve(path)));
        source.notes().forEach(note -> book.addRow(bold(note.label()), note.value()));
        book.addRow();
        book.addRow(row(bold("Kind of object"), headings(), bold("Sheet")));
        book.addRow(row(bold("All"), counts(source.all()).map(AnnotationWorkbook::bold), null));
        byPath.forEach((path, some) -> book.addRow(row(path, counts(some), sheets.get(path))));
        for (Annotations.Tally tally : source.tallies()) {
            if (!tally.counts().isEmpty()) {
                book.addRow();
                book.addRow(bold(tally.title()), bold(tally.unit()));
                tally.counts().forEach((key, count) -> book.addRow(key, count));
            }
        }
        byPath.forEach((path, some) ->
                new AnnotationSheet(source.columns(), some, fills).write(book, sheets.getOrDefault(path, path)));
        book.finish();
    }

    /** A row of the summary's table, which has a column for each category and for each facet. */
    private static Object[] row(Object first, Stream<?> cells, @Nullable Object last) {
        return Stream.of(Stream.of(first), cells, Stream.ofNullable(last))
                .flatMap(part -> part)
                .toArray();
    }

    private Stream<Marked> headings() {
        return Stream.concat(
                source.categories().stream().map(each -> new Marked(each.key(), fills.get(each))),
                source.facets().stream().map(each -> bold(each.key())));
    }

    private Stream<Long> counts(List<Annotation> some) {
        return Stream.concat(
                source.categories().stream()
                        .map(category -> count(some, each -> each.category().equals(category))),
                source.facets().stream()
                        .map(facet -> count(some, each -> each.facets().contains(facet))));
    }

    private static Marked bold(Object value) {
        return new Marked(value, null);
    }

    private static long count(List<Annotation> annotations, Predicate<Annotation> test) {
        return annotations.stream().filter(test).count();
    }

    private static String fill(String color) {
        int rgb = CssColors.rgb(color);
        return IntStream.of(16, 8, 0)
                .mapToObj(shift ->
                        String.format(Locale.ROOT, "%02X", Math.round(255 - TINT * (255 - (rgb >> shift & 0xFF)))))
                .collect(Collectors.joining());
    }
}
