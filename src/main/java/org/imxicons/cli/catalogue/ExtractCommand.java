package org.imxicons.cli.catalogue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.imxicons.IconLibrary;
import org.imxicons.cli.command.Streams;
import org.imxicons.cli.command.Subcommand;
import org.imxicons.cli.command.UsageException;
import org.imxicons.compose.Engine;
import org.imxicons.definition.entry.Check;
import org.imxicons.definition.overlay.Extraction;
import org.imxicons.definition.version.Version;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.rule.index.Match;
import org.imxicons.rule.index.VersionIndex;
import org.imxicons.support.Face;
import org.imxicons.support.StagedWriting;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write bundled icons and their snippets as YAML, to start your own from.",
        sortOptions = false,
        footer = {"%nExample:", "  imx-icons extract RS242 SignalHigh --imx-version 5.0.0 --out my-icons"})
public final class ExtractCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "NAME",
            description = "An icon, a line, an area or a check. Stamps in the name come along.")
    List<String> names = new ArrayList<>();

    @Option(
            names = "--imx-version",
            required = true,
            paramLabel = "V",
            description = "The first version that your icons are for.")
    String version = "";

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "Your folder of definitions. No file in it is overwritten.")
    Path out = Path.of("");

    @Override
    protected int run(Streams io) {
        if (definitions != null) {
            throw new UsageException("extract takes its icons from the bundled set; give your folder as --out");
        }
        IconLibrary library = library();
        Engine engine = Face.Inner.of(library);
        VersionIndex index = engine.index(version);
        Extraction extraction = new Extraction(engine.definitions());
        Version from = index.catalogue().version();
        List<Check> checks = engine.definitions().checks(from, new Findings());
        for (String name : names) {
            Check check = checks.stream()
                    .filter(each -> each.name().text().equalsIgnoreCase(name))
                    .findFirst()
                    .orElse(null);
            if (check != null && index.named(name).isEmpty()) {
                extraction.add(from, check);
            } else {
                Match match = index.named(library.byName(version, name).name()).orElseThrow();
                extraction.add(from, match.entry().icon(), match.stamps());
            }
        }
        Map<String, String> files = extraction.filesFor(out);
        StagedWriting.to(out, folder -> files.forEach(folder::write));
        files.keySet().forEach(file -> io.err().println("Wrote " + out.resolve(file)));
        return 0;
    }
}
