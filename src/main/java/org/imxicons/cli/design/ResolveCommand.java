package org.imxicons.cli.design;

import java.io.IOException;
import java.nio.file.Path;
import org.imxicons.IconLibrary;
import org.imxicons.cli.command.Streams;
import org.imxicons.cli.command.Subcommand;
import org.imxicons.cli.command.UsageException;
import org.imxicons.design.DesignStream;
import org.imxicons.publish.table.TableSummary;
import org.imxicons.publish.table.TableWriter;
import org.imxicons.publish.table.TableWriter.Format;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Give every point object in an IMX file its icon.",
        footer = {"", "Example:", "  imx-icons resolve examples/station.xml --out out"})
public final class ResolveCommand extends Subcommand {

    @Parameters(paramLabel = "FILE", description = "An IMX file, or a container as a zip or a folder.")
    Path file = Path.of("");

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "Write DIR/objects.jsonl (.csv, .xlsx) and DIR/icons/<icon_id>.svg instead of standard output.")
    @Nullable
    Path out;

    @Option(
            names = "--format",
            paramLabel = "jsonl|csv|xlsx",
            description = "JSON lines (the default), CSV, or a workbook for Excel.")
    Format format = Format.JSONL;

    @Option(names = "--decimal-comma", description = "Write CSV with ; and decimal commas, as a Dutch Excel expects.")
    boolean decimalComma;

    @Option(
            names = "--style",
            paramLabel = "S",
            description = "The style of the icons that --out writes (default: svg).")
    String style = "svg";

    @Option(names = "--explain", description = "Add a field that says why each object gets its icon.")
    boolean explain;

    @Mixin
    DesignOptions designOptions = new DesignOptions();

    @Override
    protected int run(Streams io) throws IOException {
        if (decimalComma && format != Format.CSV) {
            throw new UsageException("--decimal-comma needs --format csv");
        }
        IconLibrary library = library();
        library.styleSuffix(style); // Refuses an unknown style before any work is done.

        TableSummary summary;
        try (ReadingLog log = new ReadingLog(io)) {
            DesignStream design = DesignStream.open(file, library, designOptions.reportingTo(log));
            TableWriter table = new TableWriter(design, format, decimalComma, explain);
            summary = out == null ? table.toStream(io.out()) : table.toFolder(out, style, log::warn);
        }
        io.out().flush();
        summary.print(io.err());
        return 0;
    }
}
