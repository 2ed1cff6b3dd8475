package org.imxicons.cli.command;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.imxicons.IconLibrary;
import org.imxicons.error.Finding;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What every command has: {@code --help}, {@code --definitions} and a job to run. */
public abstract class Subcommand {
    private static final int WARNINGS_SHOWN = 3;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    public boolean help;

    @Option(
            names = "--definitions",
            paramLabel = "DIR",
            description = "Your own definitions, laid over the bundled set.")
    @Nullable
    protected Path definitions;

    private PrintStream err = System.err;
    private @Nullable IconLibrary library;

    public final int execute(Streams io) throws IOException {
        err = io.err();
        return run(io);
    }

    /**
     * Does the job and gives the exit code. Bad input is thrown as {@link org.imxicons.error.BadInputException},
     * wrong usage as {@link UsageException}.
     */
    protected abstract int run(Streams io) throws IOException;

    /** The bundled library, or the one that {@code --definitions} asks for. Its warnings are printed once. */
    protected IconLibrary library() {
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
