package org.imxicons.cli.design;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.imxicons.IconLibrary;
import org.imxicons.cli.command.Streams;
import org.imxicons.cli.command.Subcommand;
import org.imxicons.cli.command.UsageException;
import org.imxicons.design.Change;
import org.imxicons.design.ChangeLevel;
import org.imxicons.design.CompareOptions;
import org.imxicons.design.Comparison;
import org.imxicons.design.Design;
import org.imxicons.error.BadInputException;
import org.imxicons.publish.MapOptions;
import org.imxicons.publish.MapReport;
import org.imxicons.publish.Publish;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Show what changed between two designs, or between a project's two situations.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  imx-icons compare examples/station-project.xml --out out",
            "  imx-icons compare may.zip june.zip --out out --ignore 'Metadata.*' --tolerance 0.05"
        })
public final class CompareCommand extends Subcommand {
    private static final int CHANGES_FOUND = 1;
    /** As {@code diff} has it, so that a pipeline can tell a failure from a change. */
    private static final int TROUBLE = 2;

    private static final int KEYS_SHOWN = 5;

    @Parameters(
            index = "0",
            paramLabel = "OLD",
            description = "An IMX file, or a container as a zip or a folder. Alone, a project with two situations.")
    Path oldFile = Path.of("");

    @Parameters(index = "1", arity = "0..1", paramLabel = "NEW", description = "The later design, of any IMX version.")
    @Nullable
    Path newFile;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder to write to.")
    Path out = Path.of("");

    @Option(
            names = "--ignore",
            paramLabel = "KEY",
            split = ",",
            description = "Leave out a key and all below it, such as name or 'Metadata.*'.")
    List<String> ignored = new ArrayList<>();

    @Option(
            names = "--tolerance",
            paramLabel = "METRES",
            description = "Leave out moves up to this distance (default: 0).")
    String tolerance = "0";

    @Option(
            names = "--old-situation",
            paramLabel = "initial|new",
            description = "Which situation of OLD to take (default: its last, if NEW is given).")
    @Nullable
    String oldSituation;

    @Option(
            names = "--new-situation",
            paramLabel = "initial|new",
            description = "Which situation of NEW to take (default: its last).")
    @Nullable
    String newSituation;

    @Option(names = "--exit-code", description = "Exit with 1 if there are changes, and with 2 on any failure.")
    boolean exitCode;

    @Option(names = "--pdf", description = "Write plan.pdf too.")
    boolean pdf;

    @Mixin
    DrawingOptions drawing = new DrawingOptions();

    @Mixin
    DesignOptions designOptions = new DesignOptions();

    @Override
    protected int run(Streams io) {
        try {
            return compare(io).changes().isEmpty() || !exitCode ? 0 : CHANGES_FOUND;
        } catch (BadInputException | UncheckedIOException e) {
            if (!exitCode) {
                throw e;
            }
            io.err().println("imx-icons: " + e.getMessage());
            return TROUBLE;
        }
    }

    private Comparison compare(Streams io) {
        CompareOptions options = options();
        MapOptions picture = pdf ? drawing.options().withPdf() : drawing.options();
        IconLibrary library = library();
        library.styleSuffix(drawing.style); // Refuses an unknown style before any work is done.
        Comparison comparison;
        MapReport report;
        try (ReadingLog log = new ReadingLog(io)) {
            Design old = Design.open(oldFile, library, designOptions.reportingTo(log));
            comparison = newFile == null
                    ? Comparison.of(old, options)
                    : Comparison.of(old, Design.open(newFile, library, designOptions.reportingTo(log)), options);
            comparison.warnings().forEach(log::warn);
            report = Publish.comparison(comparison, out, picture.withProgress(log::count));
            report.warnings().forEach(log::warn);
        }
        print(comparison, io);
        drawing.printAdvice(report, out, io.err());
        return comparison;
    }

    private CompareOptions options() {
        if (!tolerance.matches("\\d{1,7}([.,]\\d*)?|\\.\\d+")) {
            throw new UsageException("--tolerance needs metres, such as 0.05, not '" + tolerance + "'");
        }
        CompareOptions options = CompareOptions.DEFAULT
                .withIgnored(ignored.toArray(String[]::new))
                .withTolerance(Double.parseDouble(tolerance.replace(',', '.')));
        options = oldSituation == null ? options : options.withOldSituation(oldSituation);
        return newSituation == null ? options : options.withNewSituation(newSituation);
    }

    private static void print(Comparison comparison, Streams io) {
        io.err().println(comparison);
        io.err()
                .printf(
                        Locale.ROOT,
                        "By level: %,d design, %,d bookkeeping, %,d format; %,d moved, %,d turned%n",
                        comparison.countAt(ChangeLevel.DESIGN),
                        comparison.countAt(ChangeLevel.BOOKKEEPING),
                        comparison.countAt(ChangeLevel.FORMAT),
                        comparison.changes().stream().filter(Change::hasMoved).count(),
                        comparison.changes().stream().filter(Change::hasTurned).count());
        Map<String, Integer> keys = comparison.changedKeys();
        if (!keys.isEmpty()) {
            io.err().println("Changed objects by key:");
        }
        keys.entrySet().stream()
                .limit(KEYS_SHOWN)
                .forEach(key -> io.err().printf(Locale.ROOT, "%,8d  %s%n", key.getValue(), key.getKey()));
        if (keys.size() > KEYS_SHOWN) {
            io.err().println("          and " + (keys.size() - KEYS_SHOWN) + " more, which changes.xlsx lists");
        }
        List<String> omissions = comparison.leftOut();
        io.err().println("Left out: " + (omissions.isEmpty() ? "nothing" : String.join("; ", omissions)));
    }
}
