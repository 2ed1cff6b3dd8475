package org.imxicons.publish.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** RFC 4180, with the byte-order mark by which Excel knows UTF-8. */
final class CsvTable implements ObjectTable {
    private static final String STARTS_FORMULA = "=+-@\t\r";

    private final Writer out;
    private final boolean decimalComma;
    private final String separator;
    private final StringBuilder row = new StringBuilder();

    CsvTable(OutputStream stream, boolean decimalComma, boolean explained) throws IOException {
        this.decimalComma = decimalComma;
        separator = decimalComma ? ";" : ",";
        out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        out.write("\ufeff" + String.join(separator, ObjectRow.FIELDS));
        out.write((explained ? separator + EXPLANATION : "") + "\r\n");
    }

    @Override
    public void add(ObjectRow object, @Nullable String explanation) {
        row.setLength(0);
        for (Object value : object.values()) {
            row.append(cell(value)).append(separator);
        }
        if (explanation == null) {
            row.setLength(row.length() - 1);
        }
        try {
            out.append(row.append(cell(explanation)).append("\r\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void finish() throws IOException {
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
