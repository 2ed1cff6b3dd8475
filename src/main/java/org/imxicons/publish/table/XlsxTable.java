package org.imxicons.publish.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A workbook with one sheet, or more where the rows do not fit one. */
final class XlsxTable implements ObjectTable {
    private static final Map<String, Integer> WIDTHS = Map.of(
            "puic",
            38,
            "parent",
            38,
            "imx_path",
            36,
            "icon_name",
            30,
            "icon_id",
            34,
            "combined_icon_id",
            34,
            EXPLANATION,
            100);
    private static final int USUAL_WIDTH = 15;

    private final Spreadsheet book;

    XlsxTable(OutputStream out, boolean explained) {
        book = new Spreadsheet(out);
        List<Spreadsheet.Column> columns = Stream.concat(
                        ObjectRow.FIELDS.stream(), explained ? Stream.of(EXPLANATION) : Stream.empty())
                .map(field -> new Spreadsheet.Column(field, WIDTHS.getOrDefault(field, USUAL_WIDTH)))
                .toList();
        book.beginTable(book.reserve("Objects"), columns, 0);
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
