package org.imxicons.cli.catalogue;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.cli.command.Streams;
import org.imxicons.cli.command.Subcommand;
import org.imxicons.support.OutputFolder;
import org.imxicons.support.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Write every icon to a folder, as VERSION/NAME[STYLE].svg.",
        sortOptions = false,
        footer = {"%nExample:", "  imx-icons render-all --imx-version 5.0.0 --style qgis --out icon_renders"})
public final class RenderAllCommand extends Subcommand {
    @Option(names = "--out", paramLabel = "DIR", description = "The folder; icon_renders by default.")
    Path out = Path.of("icon_renders");

    @Option(names = "--imx-version", paramLabel = "V", description = "Only this version.")
    @Nullable
    String version;

    @Option(names = "--style", paramLabel = "S", description = "Only this style.")
    @Nullable
    String style;

    @Option(names = "--no-stamps", description = "Only the base icons, not their combinations with stamps.")
    boolean noStamps;

    @Mixin
    PictureOptions picture = new PictureOptions();

    @Override
    protected int run(Streams io) {
        IconLibrary library = library();
        List<String> versions = version == null ? library.versions() : List.of(library.version(version));
        List<String> styles = style == null ? library.styles() : List.of(style);
        // An unknown style is refused before anything is announced.
        styles.forEach(library::styleSuffix);
        long files = styles.size()
                * versions.stream()
                        .mapToLong(each -> icons(library, each).count())
                        .sum();
        io.err().println("Writing " + files + " files to " + out + narrowing(versions.size(), styles.size()));
        long written = 0;
        try (OutputFolder folder = new OutputFolder(out);
                Progress progress = io.progress()) {
            for (String each : versions) {
                for (Iterator<Icon> all = icons(library, each).iterator(); all.hasNext(); ) {
                    Icon icon = all.next();
                    for (String look : styles) {
                        String name = icon.name() + library.styleSuffix(look) + "." + picture.extension();
                        byte[] bytes = picture.bytes(icon, look);
                        folder.write(library.versionKey(each) + "/" + name, stream -> stream.write(bytes));
                        progress.count("Drawing icons", ++written);
                    }
                }
            }
            folder.commit();
        }
        io.err().println("Wrote " + written + " files to " + out);
        return 0;
    }

    private Stream<Icon> icons(IconLibrary library, String imxVersion) {
        return noStamps ? library.icons(imxVersion).stream() : library.combinations(imxVersion);
    }

    private static String narrowing(int versions, int styles) {
        return versions == 1
                ? ""
                : ", for " + versions + " IMX versions in " + styles + (styles == 1 ? " style" : " styles")
                        + "; --imx-version, --style and --no-stamps make that fewer";
    }
}
