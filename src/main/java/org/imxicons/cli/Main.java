package org.imxicons.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.imxicons.error.BadInputException;
import org.imxicons.support.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The entry point: picks the command, and turns what goes wrong into one line and an exit code. */
public final class Main {
    private static final int BAD_INPUT = 1;
    private static final int WRONG_USAGE = 2;
    private static final List<String> COMMANDS = List.of(
            "map",
            "resolve",
            "icon",
            "render-all",
            "gallery",
            "sprite",
            "serve",
            "validate-definitions",
            "vocabulary",
            "emblem",
            "figure",
            "convert");

    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        PrintStream out = new PrintStream(
                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
                false,
                StandardCharsets.UTF_8);
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        // Java cannot tell whether standard error is a terminal; the launcher can.
        System.exit(run(new Streams(System.in, out, err, Boolean.getBoolean("imxicons.terminal")), args));
    }

    static int run(Streams io, String... args) {
        try {
            return dispatch(io, args);
        } catch (CommandLine.ParameterException | UsageException e) {
            String command = args.length > 0 && COMMANDS.contains(args[0]) ? args[0] + " " : "";
            io.err().println("imx-icons: " + e.getMessage());
            io.err().println("Try 'imx-icons " + command + "--help'.");
            return WRONG_USAGE;
        } catch (BadInputException | IOException | UncheckedIOException e) {
            io.err().println("imx-icons: " + e.getMessage());
            return BAD_INPUT;
        } finally {
            io.out().flush();
        }
    }

    private static int dispatch(Streams io, String... args) throws IOException {
        if (args.length == 0) {
            io.err().print(overview());
            return WRONG_USAGE;
        }
        if (List.of("-h", "--help", "help").contains(args[0])) {
            io.out().print(overview());
            return 0;
        }
        if (List.of("-V", "--version").contains(args[0])) {
            String version = Main.class.getPackage().getImplementationVersion();
            io.out().println("imx-icons " + Objects.requireNonNullElse(version, "(not packaged)"));
            return 0;
        }
        Subcommand command = create(args[0]);
        if (command == null) {
            throw new UsageException("unknown command '" + args[0] + "'" + Spelling.hint(args[0], COMMANDS));
        }
        CommandLine parser = new CommandLine(command)
                .setCommandName("imx-icons " + args[0])
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false); // Property keys start with @.
        parser.parseArgs(Arrays.copyOfRange(args, 1, args.length));
        if (command.help) {
            io.out().print(parser.setUsageHelpWidth(100).getUsageMessage(CommandLine.Help.Ansi.OFF));
            return 0;
        }
        return command.run(io);
    }

    /** Only the command that is asked for is loaded, which keeps the start quick. */
    private static @Nullable Subcommand create(String name) {
        StringBuilder type = new StringBuilder("org.imxicons.cli.");
        for (String word : name.split("-", -1)) {
            type.append(word.isEmpty() ? "" : word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1));
        }
        try {
            return Class.forName(type + "Command")
                    .asSubclass(Subcommand.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            return null;
        }
    }

    private static String overview() {
        StringBuilder text = new StringBuilder("Usage: imx-icons COMMAND [OPTIONS]\n");
        text.append("Gives every object in an IMX file its railway symbol.\n\nCommands:\n");
        for (String name : COMMANDS) {
            Subcommand command = create(name);
            if (command != null) {
                String summary =
                        CommandSpec.forAnnotatedObject(command).usageMessage().description()[0];
                text.append(String.format(Locale.ROOT, "  %-22s%s\n", name, summary));
            }
        }
        return text + "\nEach command has --help.\n\nExample:\n  imx-icons map examples/station.xml --out out\n";
    }
}
