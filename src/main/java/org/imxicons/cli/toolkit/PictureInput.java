package org.imxicons.cli.toolkit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.imxicons.DrawOptions;
import org.imxicons.IconLibrary;
import org.imxicons.error.BadInputException;
import org.imxicons.svg.Layers;
import org.imxicons.svg.SvgDocument;
import org.imxicons.svg.internal.dom.SvgFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a command whose pictures are SVG files or catalogue icons. */
final class PictureInput {
    @Option(names = "--crop", description = "Cut each file down to what it draws. Catalogue icons always are.")
    boolean crop;

    @Option(
            names = "--rotation",
            paramLabel = "DEGREES",
            description = "Turn each clockwise; -90 stands a signal upright.")
    double rotation;

    @Option(
            names = "--imx-version",
            paramLabel = "V",
            description = "The version of catalogue icons. Default: the newest.")
    @Nullable
    String version;

    @Option(
            names = "--style",
            paramLabel = "S",
            description = "The style of catalogue icons. Default: ${DEFAULT-VALUE}.")
    String style = "svg";

    private @Nullable IconLibrary library;

    /** Whether the argument is a bare word that is no file here. */
    static boolean isIconName(Path argument) {
        return argument.getParent() == null && !SvgFiles.isSvgName(argument) && !Files.exists(argument);
    }

    /** An SVG file, or a bitmap if its name says so. */
    static SvgDocument file(Path file) {
        boolean bitmap = file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(png|jpe?g|gif)");
        return bitmap ? Layers.bitmap(file) : SvgDocument.read(file);
    }

    SvgDocument read(Path argument, Supplier<IconLibrary> libraries) {
        if (isIconName(argument)) {
            return icon(argument.toString(), libraries);
        }
        SvgDocument document = crop ? Layers.crop(file(argument)) : file(argument);
        return rotation == 0 ? document : Layers.rotate(document, rotation);
    }

    private SvgDocument icon(String name, Supplier<IconLibrary> libraries) {
        IconLibrary icons = library == null ? libraries.get() : library;
        library = icons;
        List<String> versions = icons.versions();
        String chosen = icons.version(version == null ? versions.get(versions.size() - 1) : version);
        DrawOptions options = DrawOptions.DEFAULT
                .withStyle(style)
                .withRotation(rotation)
                .withoutMark()
                .cropped();
        try {
            return icons.byName(chosen, name).draw(options).document();
        } catch (BadInputException e) {
            throw new BadInputException(name + ": no such file, and " + e.getMessage(), e);
        }
    }
}
