package org.imxicons.cli.toolkit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.imxicons.cli.command.Streams;
import org.imxicons.cli.command.Subcommand;
import org.imxicons.cli.command.UsageException;
import org.imxicons.svg.Figure;
import org.imxicons.svg.SvgDocument;
import org.imxicons.svg.TextStyle;
import org.imxicons.svg.internal.dom.SvgFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Put SVG files and catalogue icons side by side in one figure.",
        sortOptions = false,
        footer = {
            "%nExample:",
            "  imx-icons figure examples/svg/train.svg examples/svg/lamp.svg --columns 2 --labels -o figure.svg"
        })
public final class FigureCommand extends Subcommand {
    private static final int LETTERS = 26;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "An SVG file, or the name of a catalogue icon.")
    List<Path> panels = List.of();

    @Option(names = "--columns", paramLabel = "N", description = "Panels in a row. Default: all of them.")
    int columns = Integer.MAX_VALUE;

    @Option(names = "--gap", paramLabel = "PX", description = "Space between panels. Default: 10.")
    double gap = 10;

    @Option(names = "--margin", paramLabel = "PX", description = "Space round the whole. Default: 0.")
    double margin;

    @Option(
            names = "--align",
            paramLabel = "start|center|bottom",
            description = "Where a panel sits in its cell. Default: start, the top left.")
    Figure.Align align = Figure.Align.START;

    @Option(names = "--labels", description = "Label the panels A, B, C and so on.")
    boolean letters;

    @Option(names = "--label-names", description = "Label each panel with its file or icon name.")
    boolean names;

    @Option(names = "--label", paramLabel = "TEXT", description = "A label of your own; give one for each panel.")
    List<String> texts = new ArrayList<>();

    @Option(names = "--label-size", paramLabel = "PX", description = "The labels' font size. Default: 14.")
    double labelSize = 14;

    @Option(names = "--grid", paramLabel = "PX", description = "Draw a numbered helper grid with this step.")
    double grid;

    @Mixin
    PictureInput input = new PictureInput();

    @Mixin
    PictureOutput output = new PictureOutput();

    @Override
    protected int run(Streams io) {
        output.format();
        if (columns < 1 || !(gap >= 0) || !(labelSize > 0) || !(grid >= 0) || !(margin >= 0)) {
            throw new UsageException(
                    "--columns and --label-size must be more than 0, and --gap, --grid and --margin 0 or more");
        }
        List<String> labels = labels();
        List<SvgDocument> documents =
                panels.stream().map(panel -> input.read(panel, this::library)).toList();
        TextStyle font = letters ? TextStyle.of(labelSize).bold() : TextStyle.of(labelSize);
        font = align == Figure.Align.START ? font : font.anchored(TextStyle.Anchor.MIDDLE);
        Figure figure = Figure.tile(documents, columns, gap, labels, font, align);
        SvgDocument page = (grid > 0 ? figure.grid(grid, grid) : figure).document();
        output.write(List.of(margin > 0 ? page.padded(margin) : page), PictureOutput.DEFAULT_FRAME, io);
        return 0;
    }

    private List<String> labels() {
        if ((letters && names) || ((letters || names) && !texts.isEmpty())) {
            throw new UsageException("choose one of --labels, --label-names and --label");
        }
        if (!texts.isEmpty() && texts.size() != panels.size()) {
            throw new UsageException("--label is given " + texts.size() + " times for " + panels.size() + " panels");
        }
        if (letters) {
            return IntStream.range(0, panels.size())
                    .mapToObj(FigureCommand::letter)
                    .toList();
        }
        return names
                ? panels.stream()
                        .map(panel -> SvgFiles.stem(panel.getNameCount() == 0 ? panel : panel.getFileName()))
                        .toList()
                : texts;
    }

    /** A to Z, then AA, AB and so on. */
    private static String letter(int index) {
        return (index < LETTERS ? "" : letter(index / LETTERS - 1)) + (char) ('A' + index % LETTERS);
    }
}
