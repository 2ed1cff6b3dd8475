package org.imxicons.cli.catalogue;

import java.nio.file.Path;
import org.imxicons.cli.command.Streams;
import org.imxicons.cli.command.Subcommand;
import org.imxicons.cli.command.UsageException;
import org.imxicons.definition.VocabularyFolder;
import org.imxicons.support.StagedWriting;
import org.imxicons.vocabulary.VocabularyFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "vocabulary",
        description = {
            "Write an IMX version's paths, attributes and enumeration values from its XSDs.",
            "Where DIR/versions.yaml says that the version extends another, only the difference is written."
        },
        footer = "%nExample: imx-icons vocabulary xsd/14.0.0 --out definitions")
public final class VocabularyCommand extends Subcommand {
    @Parameters(paramLabel = "XSD_FOLDER|ZIP", description = "The folder or zip with all IMSpoor XSDs of one version.")
    Path folder = Path.of("");

    @Option(
            names = "--imx-version",
            paramLabel = "VERSION",
            description = "The version, such as 14.0.0. Default: the one that the XSDs state.")
    @Nullable
    String version;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The definitions folder; the file goes in its vocabulary folder. Default: definitions.")
    Path out = Path.of("definitions");

    @Override
    protected int run(Streams io) {
        if (version != null && !VocabularyFile.VERSION.matcher(version).matches()) {
            throw new UsageException("--imx-version must look like 14.0.0, not '" + version + "'");
        }
        VocabularyFile file = VocabularyFile.generate(folder, version);
        StagedWriting.to(out, output -> VocabularyFolder.filesFor(file, out).forEach(output::write));
        io.err().println("Wrote the vocabulary of IMX " + file.version() + " to " + out.resolve(file.name()));
        return 0;
    }
}
