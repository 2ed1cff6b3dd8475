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
import org.imxicons.cli.catalogue.ExtractCommand;
import org.imxicons.cli.catalogue.GalleryCommand;
import org.imxicons.cli.catalogue.IconCommand;
import org.imxicons.cli.catalogue.RenderAllCommand;
import org.imxicons.cli.catalogue.ServeCommand;
import org.imxicons.cli.catalogue.ValidateDefinitionsCommand;
import org.imxicons.cli.catalogue.VocabularyCommand;
import org.imxicons.cli.command.Streams;
import org.imxicons.cli.command.Subcommand;
import org.imxicons.cli.command.UsageException;
import org.imxicons.cli.design.CheckCommand;
import org.imxicons.cli.design.CompareCommand;
import org.imxicons.cli.design.MapCommand;
import org.imxicons.cli.design.ResolveCommand;
import org.imxicons.cli.design.SpriteCommand;
import org.imxicons.cli.toolkit.ConvertCommand;
import org.imxicons.cli.toolkit.EmblemCommand;
import org.imxicons.cli.toolkit.FigureCommand;
import org.imxicons.error.BadInputException;
import org.imxicons.support.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The entry point: picks the command, and turns what goes wrong into one line and an exit code. */
public final class Main {
    private static final int BAD_INPUT = 1;
    private static final int WRONG_USAGE = 2;
    private static final int NOT_CHECKED = 2;
    private static final List<String> COMMANDS = List.of(
            "map",
            "compare",
            "check",
            "resolve",
            "icon",
            "render-all",
            "gallery",
            "sprite",
            "serve",
            "extract",
            "validate-definitions",
            "vocabulary",
            "emblem",
            "figure",
            "convert");

    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        StandardOutput stdout = new StandardOutput();
        PrintStream out = new PrintStream(new BufferedOutputStream(stdout, 1 << 16), false, StandardCharsets.UTF_8);
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        // Java cannot tell whether standard error is a terminal; the launcher can.
        int exit = run(new Streams(System.in, out, err, Boolean.getBoolean("imxicons.terminal")), args);
        stdout.failure().ifPresent(cause -> err.println("imx-icons: standard output: " + cause));
        System.exit(stdout.failure().isPresent() ? failureOf(args) : exit);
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
            return failureOf(args);
        } catch (OutOfMemoryError e) {
            io.err().println("imx-icons: out of memory; give Java more, as in JAVA_OPTS=-Xmx2g");
            return failureOf(args);
        } finally {
            io.out().flush();
        }
    }

    /** {@code check} exits with 1 for a design that does not pass, which a pipeline must be able to tell from this. */
    private static int failureOf(String... args) {
        return args.length > 0 && args[0].equals("check") ? NOT_CHECKED : BAD_INPUT;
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
        CommandLine parser = new CommandLine(command)
                .setCommandName("imx-icons " + args[0])
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false); // Property keys start with @.
        parser.parseArgs(Arrays.copyOfRange(args, 1, args.length));
        if (command.help) {
            io.out().print(parser.setUsageHelpWidth(100).getUsageMessage(CommandLine.Help.Ansi.OFF));
            return 0;
        }
        return command.execute(io);
    }

    /** Picocli inspects only the command that is asked for, which keeps the start quick. */
    private static Subcommand create(String name) {
        return switch (name) {
            case "map" -> new MapCommand();
            case "compare" -> new CompareCommand();
            case "check" -> new CheckCommand();
            case "resolve" -> new ResolveCommand();
            case "icon" -> new IconCommand();
            case "render-all" -> new RenderAllCommand();
            case "gallery" -> new GalleryCommand();
            case "sprite" -> new SpriteCommand();
            case "serve" -> new ServeCommand();
            case "validate-definitions" -> new ValidateDefinitionsCommand();
            case "extract" -> new ExtractCommand();
            case "vocabulary" -> new VocabularyCommand();
            case "emblem" -> new EmblemCommand();
            case "figure" -> new FigureCommand();
            case "convert" -> new ConvertCommand();
            default -> throw new UsageException("unknown command '" + name + "'" + Spelling.hint(name, COMMANDS));
        };
    }

    private static String overview() {
        StringBuilder text = new StringBuilder("Usage: imx-icons COMMAND [OPTIONS]\n");
        text.append("Gives every object in an IMX file its railway symbol.\n\nCommands:\n");
        for (String name : COMMANDS) {
            String summary =
                    CommandSpec.forAnnotatedObject(create(name)).usageMessage().description()[0];
            text.append(String.format(Locale.ROOT, "  %-22s%s\n", name, summary));
        }
        return text + "\nEach command has --help.\n\nExample:\n  imx-icons map examples/station.xml --out out\n";
    }
}
