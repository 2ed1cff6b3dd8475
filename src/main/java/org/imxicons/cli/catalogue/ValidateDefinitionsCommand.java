package org.imxicons.cli.catalogue;

import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.imxicons.cli.command.Streams;
import org.imxicons.cli.command.Subcommand;
import org.imxicons.cli.command.UsageException;
import org.imxicons.definition.FolderWatcher;
import org.imxicons.definition.schema.SchemaCheck;
import org.imxicons.error.BadInputException;
import org.imxicons.error.Finding;
import org.imxicons.support.Plural;
import org.imxicons.validate.Coverage;
import org.imxicons.validate.Validator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;

@Command(
        description = "Check a folder of definitions and report every finding.",
        sortOptions = false,
        footer = {"%nExample:", "  imx-icons validate-definitions my-icons"})
public final class ValidateDefinitionsCommand extends Subcommand {
    /** The launcher names its checkout's definitions here, so that an edit is checked without a build. */
    private static final String CHECKOUT = "imxicons.definitions";

    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

    enum Format {
        TEXT,
        JSON
    }

    @Parameters(
            arity = "0..1",
            paramLabel = "DIR",
            description = "A whole set, or an overlay on the bundled one; the bundled set by default.")
    @Nullable
    Path folder;

    @Option(names = "--format", paramLabel = "text|json", description = "A line per finding, or one JSON list.")
    Format format = Format.TEXT;

    @Option(names = "--strict", description = "Fail on warnings too.")
    boolean strict;

    @Option(names = "--coverage", description = "Also list what each version's schema has and the catalogue lacks.")
    boolean coverage;

    @Option(names = "--watch", description = "Check again on each save, until Ctrl+C.")
    boolean watch;

    @Override
    protected int run(Streams io) {
        if (folder != null && definitions != null && !folder.equals(definitions)) {
            throw new UsageException("give the folder once, as DIR or as --definitions");
        }
        folder = folder != null ? folder : definitions;
        return watch ? watch(io) : report(io);
    }

    private int watch(Streams io) {
        Path watched = Optional.ofNullable(folder)
                .or(ValidateDefinitionsCommand::checkout)
                .orElseThrow(() -> new UsageException("--watch needs a folder"));
        FolderWatcher watcher = new FolderWatcher(watched);
        io.err().println("Watching " + watched + " (Ctrl+C stops)");
        report(io);
        watcher.onEachChange(() -> {
            io.err()
                    .println("\nChanged at "
                            + LocalTime.now(ZoneId.systemDefault()).format(CLOCK));
            try {
                report(io);
            } catch (BadInputException e) {
                io.err().println("imx-icons: " + e.getMessage());
            }
        });
        return 0;
    }

    private static Optional<Path> checkout() {
        return Optional.ofNullable(System.getProperty(CHECKOUT)).map(Path::of);
    }

    private Validator.Result validate() {
        return folder != null
                ? Validator.folder(folder, SchemaCheck.FULL)
                : checkout().map(Validator::wholeSet).orElseGet(Validator::bundled);
    }

    private int report(Streams io) {
        Validator.Result result = validate();
        List<Finding> findings = result.findings();
        long errors = findings.stream().filter(Finding::isError).count();
        boolean covered = coverage && errors == 0;
        List<Coverage.Gap> gaps = covered ? Coverage.of(result.definitions()) : List.of();
        if (format == Format.JSON) {
            io.out().println(json(findings, gaps));
        } else {
            findings.forEach(io.out()::println);
            gaps.forEach(io.out()::println);
        }
        io.out().flush();
        io.err()
                .println(Plural.of(errors, "error") + ", " + Plural.of(findings.size() - errors, "warning")
                        + (covered ? ", " + Plural.of(gaps.size(), "gap") + " in coverage" : ""));
        return errors > 0 || (strict && !(findings.isEmpty() && gaps.isEmpty())) ? 1 : 0;
    }

    private static ArrayNode json(List<Finding> findings, List<Coverage.Gap> gaps) {
        ArrayNode list = JsonNodeFactory.instance.arrayNode();
        for (Finding finding : findings) {
            list.addObject()
                    .put("file", finding.file())
                    .put("line", finding.line())
                    .put("column", finding.column())
                    .put("severity", finding.severity().name().toLowerCase(Locale.ROOT))
                    .put("message", finding.message());
        }
        for (Coverage.Gap gap : gaps) {
            list.addObject()
                    .put("imx_version", gap.version())
                    .put("imx_path", gap.path())
                    .put("geometry", gap.point() ? "point" : "line or area")
                    .put("key", gap.key())
                    .put("value", gap.value())
                    .put("severity", "gap")
                    .put("message", gap.toString());
        }
        return list;
    }
}
