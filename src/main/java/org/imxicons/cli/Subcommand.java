package org.imxicons.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.imxicons.IconLibrary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What every command has: {@code --help}, {@code --definitions} and a job to run. */
abstract class Subcommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(
            names = "--definitions",
            paramLabel = "DIR",
            description = "Your own definitions, laid over the bundled set.")
    @Nullable
    Path definitions;

    /**
     * Does the job and gives the exit code. Bad input is thrown as {@link org.imxicons.error.BadInputException},
     * wrong usage as {@link UsageException}.
     */
    abstract int run(Streams io) throws IOException;

    /** The bundled library, or the one that {@code --definitions} asks for. Each call loads the folder afresh. */
    IconLibrary library() {
        return definitions == null ? IconLibrary.bundled() : IconLibrary.load(definitions);
    }
}
