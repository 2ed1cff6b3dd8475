package org.imxicons.cli.toolkit;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.imxicons.cli.command.Streams;
import org.imxicons.cli.command.Subcommand;
import org.imxicons.cli.command.UsageException;
import org.imxicons.error.BadInputException;
import org.imxicons.support.Plural;
import org.imxicons.support.Progress;
import org.imxicons.svg.Emblem;
import org.imxicons.svg.EmblemBatch;
import org.imxicons.svg.EmblemBatch.Format;
import org.imxicons.svg.Export;
import org.imxicons.svg.Layers;
import org.imxicons.svg.Shadow;
import org.imxicons.svg.Strokes;
import org.imxicons.svg.SvgDocument;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Make badges: each foreground centred on a background.",
        sortOptions = false,
        footer = {
            "%nExample:",
            "  imx-icons emblem solid --background examples/svg/badge.svg --out emblems examples/svg/train.svg"
        })
public final class EmblemCommand extends Subcommand {
    enum Mode {
        BASIC,
        SOLID,
        SHADOW,
        DUOTONE
    }

    private static final Pattern SIZE = Pattern.compile("([1-9]\\d{0,5})(?:[xX]([1-9]\\d{0,5}))?");
    /** The default shadow's offset and blur, as a share of the emblem's shorter side. */
    private static final double SHADOW_SHARE = 0.02;

    @Parameters(index = "0", paramLabel = "MODE", description = "basic, solid, shadow or duotone.")
    Mode mode = Mode.BASIC;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FOREGROUND",
            description = "An SVG file, a folder of them, or the name of a catalogue icon.")
    List<Path> foregrounds = List.of();

    @Option(names = "--background", required = true, paramLabel = "FILE", description = "The SVG behind each.")
    Path background = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder to write to.")
    Path folder = Path.of("");

    @Option(names = "--format", paramLabel = "svg|png|both", description = "What to write. Default: svg.")
    Format format = Format.SVG;

    @Option(names = "--size", paramLabel = "W[xH]", description = "In pixels. Default: the background's size.")
    @Nullable
    String size;

    @Option(
            names = "--scale",
            paramLabel = "SHARE",
            description = "The foreground's share of that. Default: ${DEFAULT-VALUE}.")
    double scale = Emblem.DEFAULT_SCALE;

    @Option(
            names = {"--fill", "--primary"},
            paramLabel = "COLOUR",
            description = "The foreground's colour. Default: white, but its own for shadow.")
    @Nullable
    String fill;

    @Option(names = "--secondary", paramLabel = "COLOUR", description = "For duotone. Default: ${DEFAULT-VALUE}.")
    String secondary = "#8fa8c8";

    @Option(names = "--shadow-offset", paramLabel = "DX,DY", description = "In pixels. Default: 2%% of the size.")
    @Nullable
    String shadowOffset;

    @Option(names = "--shadow-blur", paramLabel = "PX", description = "Default: 2%% of the size.")
    @Nullable
    Double shadowBlur;

    @Option(names = "--shadow-color", paramLabel = "COLOUR", description = "Default: ${DEFAULT-VALUE}.")
    String shadowColor = "black";

    @Option(names = "--shadow-opacity", paramLabel = "SHARE", description = "From 0 to 1. Default: ${DEFAULT-VALUE}.")
    double shadowOpacity = 0.5;

    @Mixin
    PictureInput input = new PictureInput();

    private int read;

    @Override
    protected int run(Streams io) {
        EmblemBatch batch = EmblemBatch.of(maker(SvgDocument.read(background)))
                .format(format)
                .sparing(background);
        EmblemBatch.Outcome outcome;
        try (Progress progress = io.progress()) {
            outcome = batch.reading(file -> {
                        progress.count("Making emblems", ++read);
                        return input.read(file, this::library);
                    })
                    .write(foregrounds, folder);
        }
        outcome.warnings().forEach(PictureOutput.printer(io));
        outcome.failures().forEach(failure -> io.err().println("imx-icons: " + failure));
        int failures = outcome.failures().size();
        io.err()
                .println("Made " + Plural.of(outcome.made().size(), "emblem") + " in " + folder
                        + (failures == 0 ? "" : "; " + failures + " failed"));
        return failures == 0 ? 0 : 1;
    }

    /** What makes an emblem of a foreground. It is tried on an empty one, so that a wrong option is reported once. */
    private UnaryOperator<SvgDocument> maker(SvgDocument backdrop) {
        if (mode == Mode.BASIC && fill != null) {
            throw new UsageException(
                    "basic keeps the foreground's colours; --fill goes with solid, shadow and duotone");
        }
        SvgDocument sized = size == null ? backdrop : stretched(backdrop, size);
        // A background that cannot be drawn is no fault of the foregrounds.
        if (format == Format.SVG) {
            sized.bounds(Strokes.EXCLUDED);
        } else {
            // Its warnings come with the emblems.
            Export.png(sized, warning -> {});
        }
        try {
            Emblem emblem = Emblem.on(sized).scale(scale);
            Shadow shadow = shadow(SHADOW_SHARE * Math.min(sized.width(), sized.height()));
            make(emblem, shadow, SvgDocument.create(0, 0, 1, 1));
            return foreground -> make(emblem, shadow, foreground);
        } catch (BadInputException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }

    private SvgDocument make(Emblem emblem, Shadow shadow, SvgDocument foreground) {
        String color = Objects.requireNonNullElse(fill, "white");
        return switch (mode) {
            case BASIC -> emblem.basic(foreground);
            case SOLID -> emblem.solid(foreground, color);
            case SHADOW -> emblem.shadow(fill == null ? foreground : Layers.fillAll(foreground, color), shadow);
            case DUOTONE -> emblem.duotone(foreground, color, secondary);
        };
    }

    private static SvgDocument stretched(SvgDocument backdrop, String size) {
        Matcher sides = SIZE.matcher(size);
        if (!sides.matches()) {
            throw new UsageException("--size is whole pixels, as in 512 or 600x400, not '" + size + "'");
        }
        String height = Objects.requireNonNullElse(sides.group(2), sides.group(1));
        return Layers.stretch(backdrop, Integer.parseInt(sides.group(1)), Integer.parseInt(height));
    }

    private Shadow shadow(double usual) {
        double blur = Objects.requireNonNullElse(shadowBlur, usual);
        if (shadowOffset == null) {
            return new Shadow(usual, usual, blur, shadowColor, shadowOpacity);
        }
        if (!shadowOffset.matches("-?\\d+(\\.\\d+)?,-?\\d+(\\.\\d+)?")) {
            throw new UsageException("--shadow-offset is two numbers, as in 4,4, not '" + shadowOffset + "'");
        }
        String[] sides = shadowOffset.split(",", 2);
        return new Shadow(Double.parseDouble(sides[0]), Double.parseDouble(sides[1]), blur, shadowColor, shadowOpacity);
    }
}
