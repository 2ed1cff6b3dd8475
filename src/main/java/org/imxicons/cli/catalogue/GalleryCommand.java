package org.imxicons.cli.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Objects;
import org.imxicons.IconLibrary;
import org.imxicons.cli.command.Streams;
import org.imxicons.cli.command.Subcommand;
import org.imxicons.publish.Publish;
import org.imxicons.publish.gallery.ChangesPage;
import org.imxicons.publish.gallery.SymbolChanges;
import org.imxicons.support.Face;
import org.imxicons.support.StagedWriting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Write the catalogue as a static site that opens from disk.",
        footer = {
            "%nExamples:",
            "  imx-icons gallery --out gallery",
            "  imx-icons gallery --definitions my-icons --since bundled --out review"
        })
public final class GalleryCommand extends Subcommand {
    private static final String BUNDLED = "bundled";

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder for index.html.")
    Path out = Path.of("");

    @Option(
            names = "--since",
            paramLabel = "OLD",
            description = "Show only the symbols that differ from those of this folder, or of 'bundled'.")
    @Nullable
    Path since;

    @Override
    protected int run(Streams io) {
        if (since != null) {
            IconLibrary old = since.toString().equals(BUNDLED) ? IconLibrary.bundled() : IconLibrary.load(since);
            SymbolChanges changes = new SymbolChanges(Face.Inner.of(old), Face.Inner.of(library()));
            String page = ChangesPage.html(changes, since.toString(), Objects.toString(definitions, BUNDLED));
            StagedWriting.to(out, staged -> staged.write("index.html", file -> file.write(page.getBytes(UTF_8))));
            io.err().println(changes.summary() + " Open " + out.resolve("index.html"));
            return 0;
        }
        Publish.gallery(library(), out);
        io.err().println("Wrote the gallery; open " + out.resolve("index.html"));
        return 0;
    }
}
