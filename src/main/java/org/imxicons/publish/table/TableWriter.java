package org.imxicons.publish.table;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.imxicons.Icon;
import org.imxicons.design.DesignStream;
import org.imxicons.publish.table.Spreadsheet.Column;
import org.imxicons.support.Leftovers;
import org.imxicons.support.StagedWriting;

/** Writes a row for each point object while the design is read, and keeps none of them. Nothing shows of a failed run. */
public final class TableWriter {
    /** The forms that the rows can take, each named after the extension of its file. */
    public enum Format {
        JSONL,
        CSV,
        XLSX
    }

    private final DesignStream design;
    private final Format format;
    private final boolean decimalComma;
    private final boolean explained;
    private final TableSummary summary;

    /** {@code decimalComma} gives the CSV of a Dutch Excel, and {@code explained} says why each object gets its icon. */
    public TableWriter(DesignStream design, Format format, boolean decimalComma, boolean explained) {
        this.design = design;
        this.format = format;
        this.decimalComma = decimalComma;
        this.explained = explained;
        summary = new TableSummary(design.version());
    }

    public TableSummary toStream(OutputStream out) throws IOException {
        try (HeldOutput held = new HeldOutput()) {
            write(held, icon -> {});
            held.releaseTo(out);
        }
        return summary;
    }

    /** Also writes each icon in a style under {@code icons/}, and warns of what an earlier run left in the folder. */
    public TableSummary toFolder(Path path, String style, Consumer<String> warnings) {
        StagedWriting.to(path, folder -> {
            Consumer<Icon> draw = icon -> folder.write("icons/" + icon.id() + ".svg", icon.svg(style));
            folder.write(fileOf(format), out -> write(out, draw));
            List<String> names = Stream.concat(Stream.of(Format.values()).map(TableWriter::fileOf), Stream.of("icons/"))
                    .toList();
            Leftovers.warning(path, names, folder::has).ifPresent(warnings);
        });
        return summary;
    }

    private static String fileOf(Format format) {
        return "objects." + format.name().toLowerCase(Locale.ROOT);
    }

    private void write(OutputStream out, Consumer<Icon> newIcons) throws IOException {
        List<Column> columns = ObjectRow.COLUMNS.subList(0, ObjectRow.COLUMNS.size() - (explained ? 0 : 1));
        switch (format) {
            case JSONL -> {
                JsonLinesTable lines = new JsonLinesTable(out);
                read(row -> lines.addRow(row::writeFields), newIcons);
                lines.finish();
            }
            case CSV -> {
                CsvTable csv = new CsvTable(out, columns, decimalComma);
                read(row -> csv.addRow(row.values()), newIcons);
                csv.finish();
            }
            case XLSX -> {
                Spreadsheet book = new Spreadsheet(out);
                book.beginTable(book.reserve("Objects"), columns, 0);
                read(row -> book.addRow(row.values()), newIcons);
                book.finish();
            }
        }
    }

    private void read(Consumer<ObjectRow> table, Consumer<Icon> newIcons) {
        design.read(
                point -> {
                    String why =
                            explained ? design.explain(point.imx()).toString().strip() : null;
                    ObjectRow row = new ObjectRow(
                            point.imx(), point.icon(), point.combinedIcon().orElse(null), why);
                    table.accept(row);
                    summary.count(row, newIcons);
                },
                other -> summary.countOther());
    }
}
