package org.imxicons.cli.catalogue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.cli.command.Streams;
import org.imxicons.cli.command.Subcommand;
import org.imxicons.cli.command.UsageException;
import org.imxicons.definition.drawing.IconStyle;
import org.imxicons.support.OutputFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Draw the icon for one object, or for each in a batch.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  imx-icons icon Signal signalType=Controlled signalPosition=High --imx-version 5.0.0",
            "  imx-icons icon --name RS314.8 --imx-version 5.0.0 --crop --size 128 -o sign.png",
            "  imx-icons icon --batch < objects.jsonl"
        })
public final class IconCommand extends Subcommand {
    @Parameters(paramLabel = "PATH key=value", description = "The object's path, then its properties.")
    List<String> object = new ArrayList<>();

    @Option(names = "--imx-version", paramLabel = "V", description = "The IMX version, such as 5.0.0.")
    @Nullable
    String version;

    @Option(names = "--style", paramLabel = "S", description = "svg (the default), svg_dark, qgis or qgis_dark.")
    String style = IconStyle.DEFAULT;

    @Option(names = "--additional", paramLabel = "key=value", description = "An additional property; may be repeated.")
    List<String> additional = new ArrayList<>();

    @Option(
            names = "--geometry",
            paramLabel = "point|line|area",
            description = "The object's kind of place, where its path has several.")
    Icon.@Nullable Geometry geometry;

    @Option(names = "--name", paramLabel = "NAME", description = "Draw the icon with this name or id instead.")
    @Nullable
    String name;

    @Option(names = "--explain", description = "Say on standard error why this icon won; in a batch, in each answer.")
    boolean explain;

    @Option(
            names = "--batch",
            description = "Answer each JSON line {imx_version, imx_path, properties, additional_properties} on"
                    + " standard input with {icon_name, icon_id, placeholder, svg} or {error}.")
    boolean batch;

    @Option(
            names = {"-o", "--out"},
            paramLabel = "FILE",
            description = "Write to this .svg or .png file.")
    @Nullable
    Path out;

    @Mixin
    PictureOptions picture = new PictureOptions();

    @Override
    protected int run(Streams io) throws IOException {
        if (batch) {
            if (!object.isEmpty() || name != null || out != null || picture.format == PictureOptions.Format.PNG) {
                throw new UsageException("--batch reads standard input and writes SVG in JSON to standard output");
            }
            IconLibrary library = library();
            library.styleSuffix(style);
            return new IconBatch(library, version, picture.in(style), explain).run(io);
        }
        Icon icon = icon(io);
        if (out == null) {
            io.out().write(picture.bytes(icon, style));
            io.out().print(picture.format == PictureOptions.Format.PNG ? "" : "\n");
            return 0;
        }
        picture.format = formatOf(out);
        byte[] bytes = picture.bytes(icon, style);
        OutputFolder.writeFile(out, stream -> stream.write(bytes));
        return 0;
    }

    private PictureOptions.Format formatOf(Path file) {
        for (PictureOptions.Format format : PictureOptions.Format.values()) {
            boolean named = file.toString().toUpperCase(Locale.ROOT).endsWith("." + format);
            if (named && (picture.format == null || picture.format == format)) {
                return format;
            }
        }
        throw new UsageException("--out must end in .svg or .png, as --format says; convert writes PDF and GIF");
    }

    private Icon icon(Streams io) {
        if (object.isEmpty() == (name == null)) {
            throw new UsageException("give one of a PATH, --name and --batch");
        }
        if (version == null) {
            throw new UsageException("--imx-version is missing; one of "
                    + String.join(", ", library().versions()));
        }
        if (name != null) {
            return library().byName(version, name);
        }
        Map<String, String> properties = pairs(object.subList(1, object.size()));
        Map<String, String> more = pairs(additional);
        IconLibrary library = library();
        String path = object.get(0);
        Icon icon = library.resolve(version, path, properties, more);
        if (geometry != null) {
            properties.putAll(more);
            icon = library.resolveOrPlaceholder(version, path, properties, geometry);
        }
        if (explain) {
            io.err()
                    .println(
                            geometry == null
                                    ? library.explain(version, path, properties, more)
                                    : library.explain(version, path, properties, geometry));
        }
        return icon;
    }

    private static Map<String, String> pairs(List<String> words) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String word : words) {
            int equals = word.indexOf('=');
            if (equals < 1) {
                throw new UsageException("'" + word + "' is not key=value");
            }
            pairs.put(word.substring(0, equals), word.substring(equals + 1));
        }
        return pairs;
    }
}
