package org.imxicons.publish.table;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** An xlsx file that is written a row at a time, within Excel's limits. Text stays text, whatever it looks like. */
final class Spreadsheet {
    static final int MOST_COLUMNS = Worksheet.MAX_COLS;

    private static final int LONGEST_NAME = 31;
    private static final int LONGEST_WORD = 8;
    private static final int LONGEST_TEXT = 32_767;
    private static final String CUT = "… (cut short)";
    private static final int ROWS_HELD = 1000;
    private static final String HEADER_FILL = "E3E7EC";
    /** What XML cannot hold, and what Excel would take for its own way to write that. */
    private static final Pattern ESCAPED =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

    private final OutputStream out;
    private final HeldOutput draft = new HeldOutput();
    private final List<String> usedRanges = new ArrayList<>();
    private final Workbook book;
    private final int mostRows;
    private final Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private @Nullable Worksheet sheet;
    private String tableName = "";
    private List<Column> columns = List.of();
    private int frozenColumns;
    private int row;
    private int usedColumns;

    /** The width is in characters. */
    record Column(String title, int width) {}

    /** A value that stands out: on a fill such as {@code FFE9A8}, or else in bold. */
    record Marked(@Nullable Object value, @Nullable String fill) {}

    Spreadsheet(OutputStream out) {
        this(out, Worksheet.MAX_ROWS);
    }

    Spreadsheet(OutputStream out, int mostRows) {
        this.mostRows = mostRows;
        this.out = out;
        book = new Workbook(draft, "imx-icons", null);
        book.setCompressionLevel(Deflater.BEST_SPEED);
        names.add("History"); // Excel keeps this name for itself.
    }

    /** A name that Excel takes and that no sheet has yet. One that is too long is abbreviated. */
    String reserve(String wish) {
        String plain = wish.replaceAll("[\\\\/?*:\\[\\]'\\p{Cntrl}]|[^\\x{0}-\\x{D7FF}]", "-");
        for (int number = 1; ; number++) {
            String suffix = number == 1 ? "" : " (" + number + ")";
            String name = abbreviated(plain, LONGEST_NAME - suffix.length()) + suffix;
            if (names.add(name)) {
                return name;
            }
        }
    }

    /**
     * Shortens the words of a path until it fits, so that every step can still be recognised. The last step stays whole
     * if that is possible: {@code SingleSwitch.SwitchMechani.Lock}.
     */
    private static String abbreviated(String path, int room) {
        String name = path;
        for (int letters = LONGEST_WORD; letters >= 1 && name.length() > room; letters--) {
            name = path.replaceAll("(?<=\\p{Lu}\\p{Ll}{" + letters + "})\\p{Ll}+(?=.*\\.)", "");
        }
        for (int letters = LONGEST_WORD; letters >= 0 && name.length() > room; letters--) {
            name = path.replaceAll("(?<=\\p{Lu}\\p{Ll}{" + letters + "})\\p{Ll}+", "");
        }
        return name.substring(Math.max(0, name.length() - room));
    }

    /** Starts a sheet without a header, under a reserved name. */
    void beginPage(String name, int... widths) {
        endSheet();
        Worksheet page = begin(name);
        columns = List.of();
        tableName = name;
        for (int i = 0; i < widths.length; i++) {
            page.width(i, widths[i]);
        }
    }

    /** Starts a sheet with filters, whose header and first columns stay in view. Rows past a full one go on another. */
    void beginTable(String name, List<Column> header, int frozen) {
        endSheet();
        tableName = name;
        columns = header;
        frozenColumns = frozen;
        beginWithHeader(name);
    }

    /** Takes strings, numbers, booleans and {@link Marked} ones, with null for an empty cell. */
    void addRow(@Nullable Object... values) {
        if (row == mostRows) {
            endSheet();
            beginWithHeader(reserve(tableName));
        }
        Worksheet current = Objects.requireNonNull(sheet);
        for (int i = 0; i < values.length; i++) {
            put(current, i, values[i]);
        }
        if (++row % ROWS_HELD == 0) {
            try {
                current.flush();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Leaves the stream open. */
    void finish() throws IOException {
        endSheet();
        try (draft) {
            book.finish();
            UsedRanges.declare(usedRanges, draft.read(), out);
        }
    }

    private void beginWithHeader(String name) {
        Worksheet table = begin(name);
        for (int i = 0; i < columns.size(); i++) {
            table.width(i, columns.get(i).width);
            put(table, i, columns.get(i).title);
            bold(table.style(0, i))
                    .fillColor(HEADER_FILL)
                    .wrapText(true)
                    .verticalAlignment("top")
                    .set();
        }
        table.freezePane(frozenColumns, 1);
        row = 1;
    }

    private Worksheet begin(String name) {
        row = 0;
        usedColumns = 1;
        Worksheet next = book.newWorksheet(name);
        sheet = next;
        return next;
    }

    private void endSheet() {
        if (sheet != null) {
            usedRanges.add(
                    sheet.range(0, 0, Math.max(0, row - 1), usedColumns - 1).toString());
            if (!columns.isEmpty()) {
                sheet.setAutoFilter(0, 0, row - 1, columns.size() - 1);
            }
            try {
                sheet.finish();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private void put(Worksheet into, int column, @Nullable Object value) {
        usedColumns = Math.max(usedColumns, column + 1);
        if (value instanceof Marked marked) {
            put(into, column, marked.value);
            (marked.fill == null
                            ? bold(into.style(row, column))
                            : into.style(row, column).fillColor(marked.fill))
                    .set();
        } else if (value instanceof Number number) {
            into.value(row, column, number);
            if (columns.isEmpty()) {
                // On a page, a number at the right would seem to belong to the heading of the next column.
                into.style(row, column).horizontalAlignment("left").set();
            }
        } else if (value instanceof Boolean truth) {
            into.value(row, column, truth);
        } else if (value != null) {
            // A shared string would stay in memory until the end.
            into.inlineString(row, column, text(value.toString()));
        }
    }

    /** A font without a name would be another one than that of the other cells. */
    private static StyleSetter bold(StyleSetter style) {
        return style.bold().fontName("Calibri").fontSize(11);
    }

    private static String text(String value) {
        String text = value;
        if (text.length() > LONGEST_TEXT) {
            int end = LONGEST_TEXT - CUT.length();
            text = text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + CUT;
        }
        return ESCAPED.matcher(text)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
    }
}
