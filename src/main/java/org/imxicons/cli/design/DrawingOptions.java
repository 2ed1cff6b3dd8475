package org.imxicons.cli.design;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.imxicons.cli.command.UsageException;
import org.imxicons.definition.drawing.IconStyle;
import org.imxicons.error.BadInputException;
import org.imxicons.publish.MapOptions;
import org.imxicons.publish.MapReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that draws a design. */
final class DrawingOptions {
    private enum Crs {
        WGS84,
        RD
    }

    @Option(
            names = "--bbox",
            paramLabel = "W,S,E,N",
            description = "The part that is drawn on paper, in RD New metres (default: everything).")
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

    @Option(names = "--no-schematic", description = "Lay out no schematic.")
    boolean noSchematic;

    @Option(names = "--style", paramLabel = "S", description = "svg (the default), svg_dark or one of your own.")
    String style = IconStyle.DEFAULT;

    @Option(names = "--crs", paramLabel = "wgs84|rd", description = "The GeoJSON in WGS 84 (the default) or RD New.")
    Crs crs = Crs.WGS84;

    MapOptions options() {
        MapOptions options = MapOptions.DEFAULT.withStyle(style).withShown(shown.toArray(String[]::new));
        options = bbox == null ? options : withArea(options, bbox);
        options = scale == null ? options : withScale(options, scale);
        options = crs == Crs.RD ? options.inRdNew() : options;
        return noSchematic ? options.withoutSchematic() : options;
    }

    /** Says how the plan came out, and what to open. */
    void printAdvice(MapReport report, Path out, PrintStream err) {
        if (bbox != null && report.planSymbols() == 0) {
            err.println("imx-icons: warning: no object lies within --bbox " + bbox + ", which is in RD New metres");
        }
        String advice = report.smallPlanSymbols() > report.planSymbols() / 2 && scale == null
                ? ", which draws most symbols small; --bbox and --scale give a closer one"
                : "";
        err.println("The plan is at 1:" + report.planScale() + advice);
        err.println(whatToOpen(out));
    }

    static String whatToOpen(Path out) {
        return "Open " + out.resolve("index.html") + " in a browser, or " + out.resolve("project.qgs") + " in QGIS";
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
