package org.imxicons.cli.toolkit;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.imxicons.cli.command.Streams;
import org.imxicons.cli.command.Subcommand;
import org.imxicons.cli.command.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Convert SVG to svg, svgz, PNG or PDF, or several files to an animated GIF.",
        sortOptions = false,
        footer = {
            "%nExamples:",
            "  imx-icons convert examples/svg/train.svg -o train.png --width 512",
            "  imx-icons convert examples/svg/train.svg examples/svg/lamp.svg -o both.gif --delay 800"
        })
public final class ConvertCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "IN", description = "An SVG, svgz or PNG file; for a GIF, one per frame.")
    List<Path> inputs = List.of();

    @Mixin
    PictureOutput output = new PictureOutput();

    @Option(
            names = "--delay",
            paramLabel = "MS",
            description = "How long a GIF shows each frame. Default: ${DEFAULT-VALUE}.")
    long delay = PictureOutput.DEFAULT_FRAME.toMillis();

    @Override
    protected int run(Streams io) {
        if (!output.format().equals("gif") && inputs.size() > 1) {
            throw new UsageException("several inputs make only a .gif; 'imx-icons figure' puts them side by side");
        }
        output.write(inputs.stream().map(PictureInput::file).toList(), Duration.ofMillis(delay), io);
        return 0;
    }
}
