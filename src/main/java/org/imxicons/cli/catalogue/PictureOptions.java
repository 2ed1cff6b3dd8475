package org.imxicons.cli.catalogue;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.imxicons.DrawOptions;
import org.imxicons.Drawing;
import org.imxicons.Icon;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that {@code icon} and {@code render-all} share. */
final class PictureOptions {
    enum Format {
        SVG,
        PNG
    }

    @Option(names = "--format", paramLabel = "svg|png", description = "The kind of picture; svg by default.")
    @Nullable
    Format format;

    @Option(names = "--crop", description = "Cut the canvas down to what is drawn.")
    boolean crop;

    @Option(names = "--size", paramLabel = "PX", description = "Pixels along the longer side.")
    @Nullable
    Integer size;

    @Option(names = "--rotation", paramLabel = "DEGREES", description = "Turn clockwise; -90 stands a signal upright.")
    double rotation;

    @Option(names = "--readable", description = "Keep numbers and letters upright at that rotation.")
    boolean readable;

    @Option(names = "--no-mark", description = "Leave out the cross on the insertion point.")
    boolean noMark;

    DrawOptions in(String style) {
        DrawOptions options = DrawOptions.DEFAULT.withStyle(style).withRotation(rotation);
        options = crop ? options.cropped() : options;
        options = readable ? options.readable() : options;
        options = noMark ? options.withoutMark() : options;
        return size == null ? options : options.withSize(size);
    }

    String extension() {
        return format == null ? "svg" : format.name().toLowerCase(Locale.ROOT);
    }

    byte[] bytes(Icon icon, String style) {
        Drawing drawing = icon.draw(in(style));
        return format == Format.PNG ? drawing.png() : drawing.svg().getBytes(StandardCharsets.UTF_8);
    }
}
