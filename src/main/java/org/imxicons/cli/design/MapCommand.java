package org.imxicons.cli.design;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.imxicons.IconLibrary;
import org.imxicons.cli.command.Streams;
import org.imxicons.cli.command.Subcommand;
import org.imxicons.design.Design;
import org.imxicons.publish.MapOptions;
import org.imxicons.publish.MapReport;
import org.imxicons.publish.PaperSize;
import org.imxicons.publish.Publish;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Put an IMX file on a map: a web page, a QGIS project, GeoJSON, a plan and a schematic.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  imx-icons map examples/station.xml --out out",
            "  imx-icons map examples/station.xml --out out --scale 1:2000 --pdf"
        })
public final class MapCommand extends Subcommand {
    private static final int REASONS_SHOWN = 20;

    @Parameters(paramLabel = "FILE", description = "An IMX file, or a container as a zip or a folder.")
    Path file = Path.of("");

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder to write to.")
    Path out = Path.of("");

    @Option(
            names = "--situation",
            paramLabel = "initial|new",
            description = "The situation that the plan shows and the map opens with (default: the last in the file).")
    @Nullable
    String situation;

    @Option(names = "--pdf", description = "Write plan.pdf and schematic.pdf too.")
    boolean pdf;

    @Option(
            names = "--paper",
            paramLabel = "A4..A0",
            description = "The sheets of schematic.pdf (default: A3). Implies --pdf.")
    @Nullable
    PaperSize paper;

    @Mixin
    DrawingOptions drawing = new DrawingOptions();

    @Mixin
    DesignOptions designOptions = new DesignOptions();

    @Override
    protected int run(Streams io) {
        MapOptions options = options();
        IconLibrary library = library();
        library.styleSuffix(drawing.style); // Refuses an unknown style before any work is done.
        MapReport report;
        Design design;
        try (ReadingLog log = new ReadingLog(io)) {
            design = Design.open(file, library, designOptions.reportingTo(log));
            report = Publish.map(design, out, options.withProgress(log::count));
            report.warnings().forEach(log::warn);
        }
        String where = design.findings().isEmpty() ? "" : "; see the page or " + out.resolve("findings.jsonl");
        io.err().println(new FindingSummary(design.findings()).line() + where);
        print(report, io.err());
        return 0;
    }

    private MapOptions options() {
        MapOptions options = drawing.options();
        options = situation == null ? options : options.withSituation(situation);
        options = paper == null ? options : options.withPaper(paper).withPdf();
        return pdf ? options.withPdf() : options;
    }

    private void print(MapReport report, PrintStream err) {
        err.printf(
                Locale.ROOT,
                "Point objects: %,d; of unknown kind: %,d; without a direction: %,d%n",
                report.pointObjects(),
                report.placeholders(),
                report.undirected());
        int notPlaced =
                report.notPlaced().values().stream().mapToInt(Integer::intValue).sum();
        err.printf(Locale.ROOT, "Lines: %,d; areas: %,d; not placed: %,d%n", report.lines(), report.areas(), notPlaced);
        report.notPlaced().entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .limit(REASONS_SHOWN)
                .forEach(reason -> err.printf(Locale.ROOT, "%,8d  %s%n", reason.getValue(), reason.getKey()));
        if (report.notPlaced().size() > REASONS_SHOWN) {
            err.println("          and more; the page gives the reason for each object");
        }
        drawing.printAdvice(report, out, err);
    }
}
