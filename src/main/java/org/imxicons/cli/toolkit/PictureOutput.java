package org.imxicons.cli.toolkit;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.imxicons.cli.command.Streams;
import org.imxicons.cli.command.UsageException;
import org.imxicons.support.OutputFolder;
import org.imxicons.svg.Export;
import org.imxicons.svg.Layers;
import org.imxicons.svg.Svg;
import org.imxicons.svg.SvgDocument;
import org.imxicons.svg.WriteOption;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a command that writes one picture, in the format that its file name asks for. */
final class PictureOutput {
    static final Duration DEFAULT_FRAME = Duration.ofMillis(500);
    private static final List<String> FORMATS = List.of("svg", "svgz", "png", "pdf", "gif");

    @Option(
            names = {"-o", "--out"},
            required = true,
            paramLabel = "OUT",
            description = "The file to write: .svg, .svgz, .png, .pdf or .gif.")
    Path file = Path.of("");

    @Option(
            names = "--width",
            paramLabel = "PX",
            description = "The width in pixels. Default: its own, or in proportion.")
    @Nullable
    Integer width;

    @Option(names = "--height", paramLabel = "PX", description = "The height. With both, the picture is centred.")
    @Nullable
    Integer height;

    @Option(names = "--background", paramLabel = "COLOUR", description = "A colour behind it. Default: none.")
    @Nullable
    String background;

    @Option(names = "--indent", description = "Write SVG with an element a line.")
    boolean indent;

    /** The format; wrong options are refused here, before any input is read. */
    String format() {
        String name = file.toString().toLowerCase(Locale.ROOT);
        String extension = name.substring(name.lastIndexOf('.') + 1);
        if (!name.contains(".") || !FORMATS.contains(extension)) {
            throw new UsageException("'" + file + "' must end in .svg, .svgz, .png, .pdf or .gif");
        }
        if ((width != null && width < 1) || (height != null && height < 1)) {
            throw new UsageException("--width and --height must be 1 or more");
        }
        return extension;
    }

    /** Writes the one picture, or all of them as the frames of a GIF. */
    void write(List<SvgDocument> pictures, Duration perFrame, Streams io) {
        SvgDocument first = finished(pictures.get(0));
        switch (format()) {
            case "png" -> write(Export.png(first, printer(io)));
            case "pdf" -> write(Export.pdf(first, printer(io)));
            case "gif" -> {
                int frameWidth = (int) Math.max(1, Math.min(Integer.MAX_VALUE, Math.round(first.width())));
                int frameHeight = (int) Math.max(
                        1, Math.min(Integer.MAX_VALUE, Math.round(frameWidth * first.height() / first.width())));
                write(Export.gif(
                        pictures.stream().map(this::finished).toList(),
                        frameWidth,
                        frameHeight,
                        perFrame,
                        printer(io)));
            }
            default -> first.write(file, indent ? new WriteOption[] {WriteOption.INDENT} : new WriteOption[0]);
        }
    }

    static Consumer<String> printer(Streams io) {
        return warning -> io.err().println("imx-icons: warning: " + warning);
    }

    private void write(byte[] bytes) {
        OutputFolder.writeFile(file, out -> out.write(bytes));
    }

    private SvgDocument finished(SvgDocument picture) {
        SvgDocument sized = picture;
        double ratio = picture.width() / picture.height();
        if (width != null && height != null) {
            sized = Layers.contain(picture, width, height).withMetadata(picture.metadata());
        } else if (width != null) {
            sized = picture.withSize(width.toString(), Svg.number(width / ratio));
        } else if (height != null) {
            sized = picture.withSize(Svg.number(height * ratio), height.toString());
        }
        return background == null ? sized : Layers.background(sized, background);
    }
}
