package org.imxicons.cli.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.imxicons.IconLibrary;
import org.imxicons.cli.command.Streams;
import org.imxicons.cli.command.Subcommand;
import org.imxicons.cli.command.UsageException;
import org.imxicons.definition.IconStyle;
import org.imxicons.design.Design;
import org.imxicons.error.BadInputException;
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

    private enum Crs {
        WGS84,
        RD
    }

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

    @Option(
            names = "--bbox",
            paramLabel = "W,S,E,N",
            description = "The part that the plan and schematic.svg show, in RD New metres (default: everything).")
    @Nullable
    String bbox;

    @Option(
            names = "--scale",
            paramLabel = "1:N",
            description = "The scale of the plan, such as 1:1000 or 1000 (default: what fits an A0 sheet).")
    @Nullable
    String scale;

    @Option(
            names = "--show",
            paramLabel = "NAME",
            split = ",",
            description = "Switch on lines or areas that are off by default, by family or symbol: section, route.")
    List<String> shown = new ArrayList<>();

    @Option(names = "--pdf", description = "Write plan.pdf and schematic.pdf too.")
    boolean pdf;

    @Option(
            names = "--paper",
            paramLabel = "A4..A0",
            description = "The sheets of schematic.pdf (default: A3). Implies --pdf.")
    @Nullable
    PaperSize paper;

    @Option(names = "--no-schematic", description = "Lay out no schematic.")
    boolean noSchematic;

    @Option(names = "--style", paramLabel = "S", description = "svg (the default), svg_dark or one of your own.")
    String style = IconStyle.DEFAULT;

    @Option(names = "--crs", paramLabel = "wgs84|rd", description = "The GeoJSON in WGS 84 (the default) or RD New.")
    Crs crs = Crs.WGS84;

    @Mixin
    DesignOptions designOptions = new DesignOptions();

    @Override
    protected int run(Streams io) {
        MapOptions options = options();
        IconLibrary library = library();
        library.styleSuffix(style); // Refuses an unknown style before any work is done.
        MapReport report;
        try (ReadingLog log = new ReadingLog(io)) {
            Design design = Design.open(file, library, designOptions.reportingTo(log));
            report = Publish.map(design, out, options.withProgress(log::count));
        }
        print(report, io);
        return 0;
    }

    private MapOptions options() {
        MapOptions options = MapOptions.DEFAULT.withStyle(style).withShown(shown.toArray(String[]::new));
        options = situation == null ? options : options.withSituation(situation);
        options = bbox == null ? options : withArea(options, bbox);
        options = scale == null ? options : withScale(options, scale);
        options = crs == Crs.RD ? options.inRdNew() : options;
        options = noSchematic ? options.withoutSchematic() : options;
        options = paper == null ? options : options.withPaper(paper).withPdf();
        return pdf ? options.withPdf() : options;
    }

    private void print(MapReport report, Streams io) {
        report.warnings().forEach(warning -> io.err().println("imx-icons: warning: " + warning));
        io.err()
                .printf(
                        Locale.ROOT,
                        "Point objects: %,d; of unknown kind: %,d; without a direction: %,d%n",
                        report.pointObjects(),
                        report.placeholders(),
                        report.undirected());
        int notPlaced =
                report.notPlaced().values().stream().mapToInt(Integer::intValue).sum();
        io.err()
                .printf(
                        Locale.ROOT,
                        "Lines: %,d; areas: %,d; not placed: %,d%n",
                        report.lines(),
                        report.areas(),
                        notPlaced);
        report.notPlaced().entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .limit(REASONS_SHOWN)
                .forEach(reason -> io.err().printf(Locale.ROOT, "%,8d  %s%n", reason.getValue(), reason.getKey()));
        if (report.notPlaced().size() > REASONS_SHOWN) {
            io.err().println("          and more; the page gives the reason for each object");
        }
        if (bbox != null && report.planSymbols() == 0) {
            io.err()
                    .println(
                            "imx-icons: warning: no object lies within --bbox " + bbox + ", which is in RD New metres");
        }
        String advice = report.smallPlanSymbols() > report.planSymbols() / 2 && scale == null
                ? ", which draws most symbols small; --bbox and --scale give a closer one"
                : "";
        io.err().println("The plan is at 1:" + report.planScale() + advice);
        io.err()
                .println("Open " + out.resolve("index.html") + " in a browser, or " + out.resolve("project.qgs")
                        + " in QGIS");
    }

    private static MapOptions withArea(MapOptions options, String text) {
        String number = "\\s*-?\\d{1,7}(\\.\\d+)?\\s*";
        if (text.matches(number + "(," + number + "){3}")) {
            double[] sides = Arrays.stream(text.split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            if (sides[0] < sides[2] && sides[1] < sides[3]) {
                return options.withArea(sides[0], sides[1], sides[2], sides[3]);
            }
        }
        throw new UsageException("--bbox needs west,south,east,north in RD New metres, such as"
                + " 181000,578600,182300,579000, not '" + text + "'");
    }

    private static MapOptions withScale(MapOptions options, String text) {
        Matcher ratio = Pattern.compile("(?:1:)?(\\d{1,7})").matcher(text.strip());
        try {
            return options.withScale(ratio.matches() ? Integer.parseInt(ratio.group(1)) : 0);
        } catch (BadInputException e) {
            throw new UsageException("--scale must be from 1:50 to 1:5000000, not '" + text + "'");
        }
    }
}
