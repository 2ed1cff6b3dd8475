package org.imxicons.cli.design;

import java.nio.file.Path;
import org.imxicons.IconLibrary;
import org.imxicons.cli.command.Streams;
import org.imxicons.cli.command.Subcommand;
import org.imxicons.cli.command.UsageException;
import org.imxicons.compose.IconFrame;
import org.imxicons.definition.IconStyle;
import org.imxicons.publish.Design;
import org.imxicons.publish.ResolvedObject;
import org.imxicons.publish.sprite.Sprite;
import org.imxicons.support.OutputFolder;
import org.imxicons.support.Plural;
import org.imxicons.support.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write a MapLibre sprite sheet and SVG symbols, for a version or an IMX file.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  imx-icons sprite --imx-version 5.0.0 --out sprites",
            "  imx-icons sprite examples/station.xml --style svg_dark --out sprites"
        })
public final class SpriteCommand extends Subcommand {
    private static final int SMALLEST_SCALE = 1;
    private static final int LARGEST_SCALE = 50;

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
            description = "The folder for sprite.json, sprite.png, their @2x twins and sprite.svg.")
    Path out = Path.of("");

    @Option(names = "--style", paramLabel = "S", description = "svg (the default), svg_dark or one of your own.")
    String style = IconStyle.DEFAULT;

    @Option(names = "--scale", paramLabel = "PX", description = "Pixels to a canvas unit at 1x; 5 by default.")
    double scale = IconFrame.PIXELS_PER_UNIT;

    @Mixin
    DesignOptions designOptions = new DesignOptions();

    @Override
    protected int run(Streams io) {
        if (!(scale >= SMALLEST_SCALE && scale <= LARGEST_SCALE)) {
            throw new UsageException("--scale must be from " + SMALLEST_SCALE + " to " + LARGEST_SCALE);
        }
        IconLibrary library = library();
        library.styleSuffix(style); // Refuses an unknown style before any work is done.
        Sprite sprite = new Sprite(style, scale);
        if (file != null) {
            addUsedIcons(file, library, sprite, io);
        } else if (designOptions.imxVersion != null) {
            library.icons(designOptions.imxVersion).forEach(sprite::add);
        } else {
            throw new UsageException(
                    "give an IMX FILE, or --imx-version with one of " + String.join(", ", library.versions()));
        }
        try (OutputFolder folder = new OutputFolder(out);
                Progress progress = io.progress()) {
            sprite.writeTo(folder, progress);
        }
        io.err().println("Wrote a sprite of " + Plural.of(sprite.size(), "icon") + " to " + out);
        return 0;
    }

    private void addUsedIcons(Path imx, IconLibrary library, Sprite sprite, Streams io) {
        try (ReadingLog log = new ReadingLog(io)) {
            Design design = designOptions.open(imx, library, log::warn);
            design.reader().read(top -> {
                for (ResolvedObject resolved : design.resolve(top)) {
                    sprite.add(resolved.icon());
                    sprite.add(resolved.symbol());
                    log.advance();
                }
            });
        }
    }
}
