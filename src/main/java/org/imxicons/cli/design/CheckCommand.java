package org.imxicons.cli.design;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.imxicons.cli.command.Streams;
import org.imxicons.cli.command.Subcommand;
import org.imxicons.design.Design;
import org.imxicons.design.DesignFinding;
import org.imxicons.design.DesignFinding.Severity;
import org.imxicons.design.ReadOptions;
import org.imxicons.publish.MapOptions;
import org.imxicons.publish.Publish;
import org.imxicons.publish.annotation.FindingAnnotations;
import org.imxicons.publish.table.JsonLinesTable;
import org.imxicons.support.Face;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Say what is wrong with a design: a line for each finding, or a page, a map and a workbook.",
        sortOptions = false,
        footer = {
            "%nThe exit code is 0 if the design passes, 1 if it does not, and 2 if it could not be checked.",
            "%nExamples:",
            "  imx-icons check examples/station.xml --out out",
            "  imx-icons check june.zip --baseline may/findings.jsonl --xsd schemas --fail-on warning"
        })
public final class CheckCommand extends Subcommand {
    private static final int DOES_NOT_PASS = 1;

    private enum Format {
        TEXT,
        JSONL
    }

    private enum Threshold {
        ERROR,
        WARNING,
        NOTE,
        NEVER;

        boolean isReachedBy(DesignFinding finding) {
            return this != NEVER && finding.severity().compareTo(Severity.valueOf(name())) <= 0;
        }
    }

    @Parameters(paramLabel = "FILE", description = "An IMX file, or a container as a zip or a folder.")
    Path file = Path.of("");

    @Option(names = "--format", paramLabel = "text|jsonl", description = "How findings are printed (default: text).")
    Format format = Format.TEXT;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Also write a web page, a QGIS project, JSON lines, GeoJSON and a workbook.")
    @Nullable
    Path out;

    @Option(
            names = "--baseline",
            paramLabel = "FILE",
            description = "Report only the findings that this earlier findings.jsonl lacks.")
    @Nullable
    Path baseline;

    @Option(
            names = "--xsd",
            paramLabel = "DIR",
            description = "Also validate against the schemas in this folder or zip. Nothing is fetched.")
    @Nullable
    Path schemas;

    @Option(
            names = "--fail-on",
            paramLabel = "SEVERITY",
            description = "The least severity that gives exit code 1: error (the default), warning, note or never.")
    Threshold failOn = Threshold.ERROR;

    @Mixin
    DesignOptions designOptions = new DesignOptions();

    @Override
    protected int run(Streams io) throws IOException {
        Baseline known = baseline == null ? null : Baseline.read(baseline);
        Design design;
        try (ReadingLog log = new ReadingLog(io)) {
            // Each warning from reading comes back as a finding.
            ReadOptions options = designOptions.reportingTo(log).withWarnings(warning -> {});
            design = Design.open(file, library(), options.withSchemas(schemas));
        }
        List<DesignFinding> findings = known == null ? design.findings() : known.newAmong(design.findings());
        print(findings, io.out());
        summarise(design, findings, io.err());
        if (out != null) {
            write(design, findings, out, io);
        }
        return findings.stream().filter(FindingSummary::remains).anyMatch(failOn::isReachedBy) ? DOES_NOT_PASS : 0;
    }

    private void print(List<DesignFinding> findings, PrintStream stdout) {
        if (format == Format.JSONL) {
            JsonLinesTable.write(findings.stream().map(FindingAnnotations::fieldsOf), stdout);
        } else {
            for (DesignFinding finding : findings) {
                stdout.println(finding
                        + finding.origin()
                                .map(origin -> " (" + FindingAnnotations.wordFor(origin) + ")")
                                .orElse(""));
            }
        }
        stdout.flush();
    }

    private void summarise(Design design, List<DesignFinding> findings, PrintStream err) {
        FindingSummary summary = new FindingSummary(findings);
        err.println(summary.line());
        summary.printByCheck(err);
        if (baseline != null) {
            int known = new FindingSummary(design.findings()).total() - summary.total();
            err.printf(Locale.ROOT, "Left out, because the baseline has them: %,d%n", known);
        }
        String unknown = Face.Inner.of(library()).settings().findings().unknownValue();
        long count = design.defaultSituation().objects().stream()
                .flatMap(object -> object.imx().properties().values().stream())
                .filter(unknown::equals)
                .count();
        err.printf(Locale.ROOT, "Values that are %s: %,d%n", unknown, count);
    }

    private void write(Design design, List<DesignFinding> findings, Path folder, Streams io) throws IOException {
        Path list = folder.resolve("findings.jsonl");
        // If it kept only the new findings, the next run would report all the old ones again.
        boolean renewsBaseline = baseline != null && Files.exists(list) && Files.isSameFile(baseline, list);
        try (ReadingLog log = new ReadingLog(io)) {
            MapOptions options = MapOptions.DEFAULT.withProgress(log::count);
            Publish.findings(design, renewsBaseline ? design.findings() : findings, folder, options)
                    .warnings()
                    .forEach(log::warn);
        }
        if (renewsBaseline) {
            io.err().println(list + " is the baseline, so the folder now holds all findings, for the next run");
        }
        io.err().println(DrawingOptions.whatToOpen(folder));
    }
}
