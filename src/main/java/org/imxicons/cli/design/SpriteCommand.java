package org.imxicons.cli.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.imxicons.IconLibrary;
import org.imxicons.cli.command.Streams;
import org.imxicons.cli.command.Subcommand;
import org.imxicons.cli.command.UsageException;
import org.imxicons.compose.IconFrame;
import org.imxicons.definition.drawing.IconStyle;
import org.imxicons.design.Design;
import org.imxicons.error.BadInputException;
import org.imxicons.publish.Publish;
import org.imxicons.publish.SpriteOptions;
import org.imxicons.support.Leftovers;
import org.imxicons.support.Plural;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write a MapLibre sprite and SVG symbols for a version, or with a style for an IMX file.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  imx-icons sprite --imx-version 5.0.0 --out sprites",
            "  imx-icons sprite examples/station.xml --style svg_dark --out sprites"
        })
public final class SpriteCommand extends Subcommand {
    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "An IMX file, zip or folder: the sprite holds the icons that it uses, with stamps and values."
                    + " Without it, the base icons of --imx-version.")
    @Nullable
    Path file;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description =
                    "The folder for sprite.json, sprite.png, their @2x twins, sprite.svg and a FILE's style.json.")
    Path out = Path.of("");

    @Option(names = "--style", paramLabel = "S", description = "svg (the default), svg_dark or one of your own.")
    String style = IconStyle.DEFAULT;

    @Option(names = "--scale", paramLabel = "PX", description = "Pixels to a canvas unit at 1x; 5 by default.")
    double scale = IconFrame.PIXELS_PER_UNIT;

    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "Where DIR will be served (default: http://localhost:8000/).")
    @Nullable
    String url;

    @Option(
            names = "--situation",
            paramLabel = "initial|new",
            description = "The situation that style.json shows (default: the last).")
    @Nullable
    String situation;

    @Option(
            names = "--show",
            paramLabel = "NAME",
            split = ",",
            description = "Switch on lines or areas that are off by default, by family or symbol: section, route.")
    List<String> shown = new ArrayList<>();

    @Mixin
    DesignOptions designOptions = new DesignOptions();

    @Override
    protected int run(Streams io) {
        SpriteOptions options = options();
        IconLibrary library = library();
        library.styleSuffix(style); // Refuses an unknown style before any work is done.
        int icons;
        try (ReadingLog log = new ReadingLog(io)) {
            icons = write(library, options.withProgress(log::count), log);
        }
        io.err().println("Wrote a sprite of " + Plural.of(icons, "icon") + " to " + out);
        return 0;
    }

    private int write(IconLibrary library, SpriteOptions options, ReadingLog log) {
        if (file != null) {
            return Publish.sprite(Design.open(file, library, designOptions.reportingTo(log)), out, options);
        }
        if (designOptions.imxVersion != null) {
            int icons = Publish.sprite(library, designOptions.imxVersion, out, options);
            Leftovers.warning(out, List.of("style.json"), written -> false).ifPresent(log::warn);
            return icons;
        }
        throw new UsageException(
                "give an IMX FILE, or --imx-version with one of " + String.join(", ", library.versions()));
    }

    private SpriteOptions options() {
        if (file == null && (url != null || situation != null || !shown.isEmpty())) {
            throw new UsageException("--url, --situation and --show are for the style of an IMX FILE");
        }
        SpriteOptions options = SpriteOptions.DEFAULT.withStyle(style).withShown(shown.toArray(String[]::new));
        options = situation == null ? options : options.withSituation(situation);
        try {
            options = options.withScale(scale);
        } catch (BadInputException e) {
            throw new UsageException("--scale must be from 1 to 50");
        }
        try {
            return url == null ? options : options.withUrl(url);
        } catch (BadInputException e) {
            throw new UsageException("--url " + e.getMessage());
        }
    }
}
