package org.imxicons.publish.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.imxicons.design.Change;
import org.imxicons.design.ChangeKind;
import org.imxicons.design.ComparedSide;
import org.imxicons.design.Comparison;
import org.imxicons.publish.table.Spreadsheet.Marked;
import org.imxicons.support.CssColors;

/** A comparison as a workbook: a summary, and a sheet for each kind of object that has changes. */
public final class ChangeWorkbook {
    /** The part of a change's colour in a fill, which black text must be legible on. */
    private static final double TINT = 0.25;

    private final Comparison comparison;
    private final Map<ChangeKind, String> fills = new EnumMap<>(ChangeKind.class);
    private final Map<String, List<Change>> byPath = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** The colours are CSS, for a light ground. */
    public ChangeWorkbook(Comparison comparison, Map<ChangeKind, String> colors) {
        this.comparison = comparison;
        colors.forEach((kind, color) -> fills.put(kind, fill(CssColors.rgb(color))));
        comparison
                .changes()
                .forEach(change -> byPath.computeIfAbsent(change.object().path(), absent -> new ArrayList<>())
                        .add(change));
    }

    public void write(OutputStream out) throws IOException {
        Spreadsheet book = new Spreadsheet(out);
        book.beginPage(book.reserve("Summary"), 62, 12, 12, 12, 34);
        Map<String, String> sheets = new LinkedHashMap<>();
        byPath.keySet().forEach(path -> sheets.put(path, book.reserve(path)));
        writeSides(book);
        writeKinds(book, sheets);
        writeCounts(book, "Changed key", "Objects", comparison.changedKeys());
        writeCounts(
                book,
                "Key that only one of the two IMX versions has",
                "Values",
                comparison.omissions().inOneVersion());
        byPath.forEach((path, changes) -> new ChangeSheet(changes, fills).write(book, sheets.getOrDefault(path, path)));
        book.finish();
    }

    private void writeSides(Spreadsheet book) {
        book.addRow(bold("Old"), describe(comparison.oldSide()));
        book.addRow(bold("New"), describe(comparison.newSide()));
        book.addRow(bold("Unchanged objects"), comparison.unchanged());
        List<String> omissions = comparison.omissions().phrases();
        (omissions.isEmpty() ? List.of("nothing") : omissions).forEach(phrase -> book.addRow(bold("Left out"), phrase));
        comparison.warnings().forEach(warning -> book.addRow(bold("Warning"), warning));
    }

    private void writeKinds(Spreadsheet book, Map<String, String> sheets) {
        book.addRow();
        book.addRow(
                bold("Kind of object"),
                heading(ChangeKind.ADDED),
                heading(ChangeKind.REMOVED),
                heading(ChangeKind.CHANGED),
                bold("Sheet"));
        book.addRow(
                bold("All"),
                bold(comparison.count(ChangeKind.ADDED)),
                bold(comparison.count(ChangeKind.REMOVED)),
                bold(comparison.count(ChangeKind.CHANGED)));
        byPath.forEach((path, changes) -> book.addRow(
                path,
                count(changes, ChangeKind.ADDED),
                count(changes, ChangeKind.REMOVED),
                count(changes, ChangeKind.CHANGED),
                sheets.get(path)));
    }

    private static void writeCounts(Spreadsheet book, String what, String unit, Map<String, Integer> counts) {
        if (!counts.isEmpty()) {
            book.addRow();
            book.addRow(bold(what), bold(unit));
            counts.forEach((key, count) -> book.addRow(key, count));
        }
    }

    private Marked heading(ChangeKind kind) {
        return new Marked(kind.key(), fills.get(kind));
    }

    private static Marked bold(Object value) {
        return new Marked(value, null);
    }

    private static long count(List<Change> changes, ChangeKind kind) {
        return changes.stream().filter(change -> change.kind() == kind).count();
    }

    private static String describe(ComparedSide side) {
        String file = side.title().startsWith(side.design().name())
                ? ""
                : side.design().name() + ", ";
        return file + side.title() + ", IMX " + side.design().version();
    }

    private static String fill(int rgb) {
        return IntStream.of(16, 8, 0)
                .mapToObj(shift ->
                        String.format(Locale.ROOT, "%02X", Math.round(255 - TINT * (255 - (rgb >> shift & 0xFF)))))
                .collect(Collectors.joining());
    }
}
