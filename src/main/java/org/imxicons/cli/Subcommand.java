package org.imxicons.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.imxicons.IconLibrary;
import org.imxicons.error.Finding;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What every command has: {@code --help}, {@code --definitions} and a job to run. */
abstract class Subcommand {
    private static final int WARNINGS_SHOWN = 3;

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

    private PrintStream err = System.err;
    private @Nullable IconLibrary library;

    final int execute(Streams io) throws IOException {
        err = io.err();
        return run(io);
    }

    /**
     * Does the job and gives the exit code. Bad input is thrown as {@link org.imxicons.error.BadInputException},
     * wrong usage as {@link UsageException}.
     */
    abstract int run(Streams io) throws IOException;

    /** The bundled library, or the one that {@code --definitions} asks for. Its warnings are printed once. */
    IconLibrary library() {
        IconLibrary loaded = library;
        if (loaded == null) {
            loaded = definitions == null ? IconLibrary.bundled() : IconLibrary.load(definitions);
            library = loaded;
            List<Finding> warnings = loaded.warnings();
            warnings.stream().limit(WARNINGS_SHOWN).forEach(err::println);
            if (warnings.size() > WARNINGS_SHOWN) {
                err.println("imx-icons: validate-definitions shows all " + warnings.size() + " warnings");
            }
        }
        return loaded;
    }
}
