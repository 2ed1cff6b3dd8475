package org.imxicons.cli.design;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.cli.command.Streams;
import org.imxicons.cli.command.Subcommand;
import org.imxicons.cli.command.UsageException;
import org.imxicons.error.BadInputException;
import org.imxicons.publish.Design;
import org.imxicons.publish.ResolvedObject;
import org.imxicons.support.OutputFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.core.exc.JacksonIOException;

@Command(
        description = "Give every point object in an IMX file its icon.",
        footer = {"", "Example:", "  imx-icons resolve examples/station.xml --out out"})
public final class ResolveCommand extends Subcommand {
    private enum Format {
        JSONL,
        CSV
    }

    @Parameters(paramLabel = "FILE", description = "An IMX file, or a container as a zip or a folder.")
    Path file = Path.of("");

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write DIR/objects.jsonl (or .csv) and DIR/icons/<icon_id>.svg instead of standard output.")
    @Nullable
    Path out;

    @Option(names = "--format", paramLabel = "jsonl|csv", description = "JSON lines (the default), or CSV.")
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

    private final ResolveSummary summary = new ResolveSummary();

    @Override
    protected int run(Streams io) throws IOException {
        if (decimalComma && format != Format.CSV) {
            throw new UsageException("--decimal-comma needs --format csv");
        }
        IconLibrary library = library();
        library.styleSuffix(style); // Refuses an unknown style before any work is done.
        Design design;
        try (ReadingLog log = new ReadingLog(io)) {
            design = designOptions.open(file, library, log::warn);
            if (out == null) {
                toStream(design, log, io.out());
            } else {
                toFolder(design, log, out);
            }
        }
        io.out().flush();
        summary.print(design.version(), io.err());
        return 0;
    }

    private void toStream(Design design, ReadingLog log, OutputStream stream) throws IOException {
        try (HeldOutput held = new HeldOutput()) {
            resolve(design, log, held, icon -> {});
            held.releaseTo(stream);
        }
    }

    private void toFolder(Design design, ReadingLog log, Path path) {
        try (OutputFolder folder = new OutputFolder(path)) {
            Consumer<Icon> icons = icon -> folder.write("icons/" + icon.id() + ".svg", icon.svg(style));
            folder.write(
                    format == Format.CSV ? "objects.csv" : "objects.jsonl", rows -> resolve(design, log, rows, icons));
            folder.commit();
        } catch (JacksonIOException | UncheckedIOException e) {
            throw BadInputException.of(path, (IOException) Objects.requireNonNull(e.getCause()));
        }
    }

    private void resolve(Design design, ReadingLog log, OutputStream rows, Consumer<Icon> newIcons) throws IOException {
        ObjectTable table = format == Format.CSV
                ? new ObjectTable.Csv(rows, decimalComma, explain)
                : new ObjectTable.JsonLines(rows);
        DanglingReferences references = new DanglingReferences();
        design.reader().read(top -> {
            summary.countOthers(top);
            references.check(top);
            for (ResolvedObject resolved : design.resolve(top)) {
                table.add(
                        resolved,
                        explain ? design.explain(resolved.object()).toString().strip() : null);
                summary.count(resolved);
                offer(resolved.icon(), newIcons);
                offer(resolved.combined(), newIcons);
                log.advance();
            }
        });
        table.finish();
        references.report(log::warn);
    }

    private void offer(@Nullable Icon icon, Consumer<Icon> newIcons) {
        if (icon != null && summary.countIfNew(icon)) {
            newIcons.accept(icon);
        }
    }
}
