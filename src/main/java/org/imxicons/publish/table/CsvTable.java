package org.imxicons.publish.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.StringJoiner;
import org.imxicons.publish.table.Spreadsheet.Column;
import org.jspecify.annotations.Nullable;

/** RFC 4180, with the byte-order mark by which Excel knows UTF-8. */
final class CsvTable {
    private static final String STARTS_FORMULA = "=+-@\t\r";

    private final Writer out;
    private final boolean decimalComma;
    private final int width;

    CsvTable(OutputStream stream, List<Column> columns, boolean decimalComma) throws IOException {
        this.decimalComma = decimalComma;
        width = columns.size();
        out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8)).append('\ufeff');
        addRow(columns.stream().map(Column::title).toArray());
    }

    /** Takes a value for each column, and ignores any further ones. */
    void addRow(@Nullable Object[] values) {
        StringJoiner row = new StringJoiner(decimalComma ? ";" : ",", "", "\r\n");
        for (int i = 0; i < width; i++) {
            row.add(cell(values[i]));
        }
        try {
            out.write(row.toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Leaves the stream open. */
    void finish() throws IOException {
        out.flush();
    }

    private String cell(@Nullable Object value) {
        if (value instanceof BigDecimal number) {
            return decimalComma ? number.toString().replace('.', ',') : number.toString();
        }
        String text = value == null ? "" : value.toString();
        if (!text.isEmpty() && STARTS_FORMULA.indexOf(text.charAt(0)) >= 0) {
            text = "'" + text;
        }
        return needsQuotes(text) ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    /** Both separators are quoted, because a spreadsheet may split on the one of its own locale. */
    private static boolean needsQuotes(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == ',' || c == ';' || c == '"' || c < ' ') {
                return true;
            }
        }
        return false;
    }
}
