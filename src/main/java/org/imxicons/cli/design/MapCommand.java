package org.imxicons.cli.design;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.imxicons.cli.command.Streams;
import org.imxicons.cli.command.Subcommand;
import org.imxicons.cli.command.UsageException;
import org.imxicons.error.BadInputException;
import org.imxicons.publish.Design;
import org.imxicons.publish.map.MapOptions;
import org.imxicons.publish.map.MapWriter;
import org.imxicons.publish.map.Survey;
import org.imxicons.support.OutputFolder;
import org.imxicons.support.Progress;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.core.exc.JacksonIOException;

@Command(
        description = "Put an IMX file on a map: a web page, a QGIS project, GeoJSON and a plan.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  imx-icons map examples/station.xml --out out",
            "  imx-icons map examples/station.xml --out out --scale 1:2000 --pdf"
        })
public final class MapCommand extends Subcommand {
    private static final int CLOSEST_SCALE = 50;
    private static final int FURTHEST_SCALE = 5_000_000;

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
            description = "The part that the plan shows, in RD New metres (default: everything).")
    @Nullable
    String bbox;

    @Option(
            names = "--scale",
            paramLabel = "1:N",
            description = "The scale of the plan, such as 1:1000 or 1000 (default: what fits an A0 sheet).")
    @Nullable
    String scale;

    @Option(names = "--pdf", description = "Write the plan as plan.pdf too.")
    boolean pdf;

    @Mixin
    DesignOptions designOptions = new DesignOptions();

    @Override
    protected int run(Streams io) {
        MapOptions options = new MapOptions(
                Objects.toString(file.toAbsolutePath().normalize().getFileName(), "IMX"),
                situation,
                bbox == null ? null : area(bbox),
                scale == null ? null : denominator(scale),
                pdf);
        MapWriter.Summary summary;
        try (Progress progress = io.progress()) {
            Consumer<String> warnings = warningsOnce(io, progress);
            Design design = designOptions.open(file, library(), warnings);
            DanglingReferences references = new DanglingReferences();
            Survey survey = new Survey(design, references::check, progress);
            references.report(warnings);
            summary = write(survey, options, progress);
        }
        report(summary, io);
        return 0;
    }

    private MapWriter.Summary write(Survey survey, MapOptions options, Progress progress) {
        try (OutputFolder folder = new OutputFolder(out)) {
            MapWriter.Summary summary = MapWriter.write(survey, options, folder, progress);
            folder.commit();
            return summary;
        } catch (IOException e) {
            throw BadInputException.of(out, e);
        } catch (JacksonIOException | UncheckedIOException e) {
            throw BadInputException.of(out, (IOException) Objects.requireNonNull(e.getCause()));
        }
    }

    /** The design is read twice. */
    private static Consumer<String> warningsOnce(Streams io, Progress progress) {
        Set<String> said = new HashSet<>();
        return warning -> {
            if (said.add(warning)) {
                progress.close();
                io.err().println("imx-icons: warning: " + warning);
            }
        };
    }

    private void report(MapWriter.Summary summary, Streams io) {
        io.err()
                .printf(
                        Locale.ROOT,
                        "Point objects: %,d; of unknown kind: %,d; without a direction: %,d%n",
                        summary.objects(),
                        summary.placeholders(),
                        summary.undirected());
        if (bbox != null && summary.planObjects() == 0) {
            io.err()
                    .println(
                            "imx-icons: warning: no object lies within --bbox " + bbox + ", which is in RD New metres");
        }
        String advice = summary.planSmall() > summary.planObjects() / 2 && scale == null
                ? ", which draws most symbols small; --bbox and --scale give a closer one"
                : "";
        io.err().println("The plan is at 1:" + summary.planScale() + advice);
        io.err()
                .println("Open " + out.resolve("index.html") + " in a browser, or " + out.resolve("project.qgs")
                        + " in QGIS");
    }

    private static Envelope area(String text) {
        String number = "\\s*-?\\d{1,7}(\\.\\d+)?\\s*";
        if (text.matches(number + "(," + number + "){3}")) {
            double[] sides = Arrays.stream(text.split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            if (sides[0] < sides[2] && sides[1] < sides[3]) {
                return new Envelope(sides[0], sides[2], sides[1], sides[3]);
            }
        }
        throw new UsageException("--bbox needs west,south,east,north in RD New metres, such as"
                + " 181000,578600,182300,579000, not '" + text + "'");
    }

    private static int denominator(String text) {
        Matcher ratio = Pattern.compile("(?:1:)?(\\d{1,7})").matcher(text.strip());
        int scale = ratio.matches() ? Integer.parseInt(ratio.group(1)) : 0;
        if (scale < CLOSEST_SCALE || scale > FURTHEST_SCALE) {
            throw new UsageException(
                    "--scale must be from 1:" + CLOSEST_SCALE + " to 1:" + FURTHEST_SCALE + ", not '" + text + "'");
        }
        return scale;
    }
}
