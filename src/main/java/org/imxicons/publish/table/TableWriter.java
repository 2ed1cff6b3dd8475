package org.imxicons.publish.table;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.imxicons.Icon;
import org.imxicons.design.DesignStream;
import org.imxicons.support.OutputFolder;
import org.imxicons.support.StagedWriting;
import org.jspecify.annotations.Nullable;

/** Writes a row for each point object while the design is read, and keeps none of them. Nothing shows of a failed run. */
public final class TableWriter {
    private final DesignStream design;
    private final TableFormat format;
    private final boolean explained;
    private final TableSummary summary;

    /** {@code explained} adds a field that says why each object gets its icon. */
    public TableWriter(DesignStream design, TableFormat format, boolean explained) {
        this.design = design;
        this.format = format;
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

    /** With each icon in a style under {@code icons/}. */
    public TableSummary toFolder(Path path, String style) {
        StagedWriting.to(
                path, folder -> folder.write(format.fileName, rows -> write(rows, icon -> draw(icon, style, folder))));
        return summary;
    }

    private static void draw(Icon icon, String style, OutputFolder folder) {
        folder.write("icons/" + icon.id() + ".svg", icon.svg(style));
    }

    private void write(OutputStream rows, Consumer<Icon> newIcons) throws IOException {
        ObjectTable table = format.open(rows, explained);
        design.read(
                point -> {
                    ObjectRow row = new ObjectRow(
                            point.imx(), point.icon(), point.combinedIcon().orElse(null));
                    table.add(
                            row,
                            explained ? design.explain(point.imx()).toString().strip() : null);
                    summary.count(row);
                    offer(row.icon(), newIcons);
                    offer(row.combined(), newIcons);
                },
                other -> summary.countOther());
        table.finish();
    }

    private void offer(@Nullable Icon icon, Consumer<Icon> newIcons) {
        if (icon != null && summary.countIfNew(icon)) {
            newIcons.accept(icon);
        }
    }
}
