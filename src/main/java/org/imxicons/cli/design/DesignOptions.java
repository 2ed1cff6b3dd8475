package org.imxicons.cli.design;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.imxicons.IconLibrary;
import org.imxicons.error.BadInputException;
import org.imxicons.imx.ImxReader;
import org.imxicons.publish.Design;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A mixin for the commands that read an IMX file: it opens the file and chooses the version to resolve it with. */
final class DesignOptions {
    @Option(
            names = "--imx-version",
            paramLabel = "V",
            description = "Use the icons of this IMX version, whatever the file says.")
    @Nullable
    String imxVersion;

    @Option(
            names = "--strict",
            description = "Refuse a file of an IMX version that is not declared, instead of using the nearest one.")
    boolean strict;

    /** The design in a file, zip or folder. Warnings about it, now and while it is read, go to {@code warnings}. */
    Design open(Path file, IconLibrary library, Consumer<String> warnings) {
        if (imxVersion != null) {
            String version = library.version(imxVersion);
            return new Design(ImxReader.open(file, warnings), library, version);
        }
        ImxReader reader = ImxReader.open(file, warnings);
        String stated = reader.version()
                .orElseThrow(() -> new BadInputException(file + ": has no imxVersion; give one with --imx-version"));
        Optional<String> declared = library.findVersion(stated);
        return new Design(reader, library, declared.orElseGet(() -> standIn(file, stated, library, warnings)));
    }

    private String standIn(Path file, String stated, IconLibrary library, Consumer<String> warnings) {
        if (!stated.matches("\\d{1,6}(\\.\\d{1,6}){0,3}([-+][\\w.-]{1,40})?")) {
            throw new BadInputException(file + ": its imxVersion is not a version number; give one with --imx-version");
        }
        String nearest = library.nearestVersion(stated.replaceFirst("[-+].*", ""));
        String problem = file + ": IMX " + stated + " is not a declared version";
        if (strict) {
            throw new BadInputException(problem + "; the nearest is " + nearest);
        }
        warnings.accept(problem + "; using the icons of " + nearest);
        return nearest;
    }
}
