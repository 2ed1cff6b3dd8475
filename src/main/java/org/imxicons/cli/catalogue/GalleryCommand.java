package org.imxicons.cli.catalogue;

import java.nio.file.Path;
import org.imxicons.cli.command.Streams;
import org.imxicons.cli.command.Subcommand;
import org.imxicons.publish.Publish;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Write the catalogue as a static site that opens from disk.",
        footer = {"%nExample:", "  imx-icons gallery --out gallery"})
public final class GalleryCommand extends Subcommand {
    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder for index.html.")
    Path out = Path.of("");

    @Override
    protected int run(Streams io) {
        Publish.gallery(library(), out);
        io.err().println("Wrote the gallery; open " + out.resolve("index.html"));
        return 0;
    }
}
