package org.imxicons.publish.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A workbook with one sheet, or more where the rows do not fit one. */
final class XlsxTable implements ObjectTable {

    private final Spreadsheet book;

    XlsxTable(OutputStream out, boolean explained) {
        book = new Spreadsheet(out);
        List<Spreadsheet.Column> columns = Stream.concat(
                        ObjectRow.FIELDS.stream(), explained ? Stream.of(EXPLANATION) : Stream.empty())
                .map(field -> new Spreadsheet.Column(field, widthOf(field)))
                .toList();
        book.beginTable(book.reserve("Objects"), columns, 0);
    }

    private static int widthOf(String field) {
        return switch (field) {
            case "puic", "parent" -> 38;
            case "imx_path" -> 36;
            case "icon_name" -> 30;
            case "icon_id", "combined_icon_id" -> 34;
            case EXPLANATION -> 100;
            default -> 15;
        };
    }

    @Override
    public void add(ObjectRow object, @Nullable String explanation) {
        @Nullable Object[] values = Arrays.copyOf(object.values(), ObjectRow.FIELDS.size() + 1);
        values[values.length - 1] = explanation;
        book.addRow(values);
    }

    @Override
    public void finish() throws IOException {
        book.finish();
    }
}
