package org.imxicons.cli.catalogue;

import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.imxicons.IconLibrary;
import org.imxicons.cli.command.Streams;
import org.imxicons.cli.command.Subcommand;
import org.imxicons.cli.command.UsageException;
import org.imxicons.definition.DefinitionFolder;
import org.imxicons.definition.FolderWatcher;
import org.imxicons.definition.schema.SchemaCheck;
import org.imxicons.design.ReadOptions;
import org.imxicons.error.BadInputException;
import org.imxicons.error.Finding;
import org.imxicons.support.Plural;
import org.imxicons.validate.Coverage;
import org.imxicons.validate.EntryUse;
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
        footer = {"%nExample:", "  imx-icons validate-definitions my-icons --against examples/station.xml"})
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

    @Option(
            names = "--against",
            arity = "1..*",
            paramLabel = "FILE",
            description = "Count the objects that each entry gets in these designs, and warn where it gets none.")
    List<Path> designs = new ArrayList<>();

    @Option(
            names = "--imx-version",
            paramLabel = "V",
            description = "Give those designs the icons of this IMX version, whatever they say.")
    @Nullable
    String imxVersion;

    @Option(names = "--watch", description = "Check again on each save, until Ctrl+C.")
    boolean watch;

    @Override
    protected int run(Streams io) {
        if (folder != null && definitions != null && !folder.equals(definitions)) {
            throw new UsageException("give the folder once, as DIR or as --definitions");
        }
        folder = folder != null ? folder : definitions;
        if (folder == null && !designs.isEmpty()) {
            // --against takes every word after it, so DIR may be among them. A design has no YAML.
            folder = designs.stream()
                    .filter(DefinitionFolder::holdsYaml)
                    .findFirst()
                    .orElse(null);
            if (designs.remove(folder) && designs.isEmpty()) {
                throw new UsageException("--against needs a design, but " + folder + " is a folder of definitions");
            }
        }
        if (imxVersion != null && designs.isEmpty()) {
            throw new UsageException("--imx-version needs --against");
        }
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
        List<Finding> findings = new ArrayList<>(result.findings());
        long errors = findings.stream().filter(Finding::isError).count();
        boolean covered = coverage && errors == 0;
        List<Coverage.Gap> gaps = covered ? Coverage.of(result.definitions()) : List.of();
        List<EntryUse> uses = errors == 0 && !designs.isEmpty() ? countUses(io) : List.of();
        uses.forEach(use -> use.warning().ifPresent(findings::add));
        if (format == Format.JSON) {
            io.out().println(json(findings, gaps, uses));
        } else {
            uses.forEach(io.out()::println);
            findings.forEach(io.out()::println);
            gaps.forEach(io.out()::println);
        }
        io.out().flush();
        io.err()
                .println(Plural.of(errors, "error") + ", " + Plural.of(findings.size() - errors, "warning")
                        + (covered ? ", " + Plural.of(gaps.size(), "gap") + " in coverage" : "")
                        + (errors > 0 && !designs.isEmpty() ? "; no design is read until the errors are mended" : ""));
        return errors > 0 || (strict && !(findings.isEmpty() && gaps.isEmpty())) ? 1 : 0;
    }

    private List<EntryUse> countUses(Streams io) {
        IconLibrary library = Optional.ofNullable(folder)
                .or(ValidateDefinitionsCommand::checkout)
                .map(IconLibrary::load)
                .orElseGet(IconLibrary::bundled);
        return DesignCounter.count(designs, library, ReadOptions.DEFAULT.withVersion(imxVersion), io.err());
    }

    private static ArrayNode json(List<Finding> findings, List<Coverage.Gap> gaps, List<EntryUse> uses) {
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
        for (EntryUse use : uses) {
            list.addObject()
                    .put("file", use.place.file())
                    .put("line", use.place.line())
                    .put("column", use.place.column())
                    .put("severity", "use")
                    .put("kind", use.kind)
                    .put("name", use.name)
                    .put("count", use.count())
                    .put("message", use.message());
        }
        return list;
    }
}
