package org.imxicons.publish.table;

import java.io.IOException;
import java.io.OutputStream;

/** The forms that the rows can take. */
public enum TableFormat {
    JSON_LINES("objects.jsonl"),
    CSV("objects.csv"),
    /** With semicolons and decimal commas, as a Dutch Excel expects. */
    DUTCH_CSV("objects.csv"),
    XLSX("objects.xlsx");

    final String fileName;

    TableFormat(String fileName) {
        this.fileName = fileName;
    }

    ObjectTable open(OutputStream out, boolean explained) throws IOException {
        return switch (this) {
            case JSON_LINES -> new JsonLinesTable(out);
            case CSV, DUTCH_CSV -> new CsvTable(out, this == DUTCH_CSV, explained);
            case XLSX -> new XlsxTable(out, explained);
        };
    }
}
