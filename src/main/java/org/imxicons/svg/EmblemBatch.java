package org.imxicons.svg;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.imxicons.error.BadInputException;
import org.imxicons.support.OutputFolder;
import org.imxicons.svg.internal.dom.SvgFiles;

/**
 * Makes an emblem of every SVG file in a folder. It is immutable: each setting gives a copy.
 *
 * <pre>{@code
 * EmblemBatch.of(icon -> badge.solid(icon, "white")).write(List.of(Path.of("icons")), Path.of("emblems"));
 * }</pre>
 */
public final class EmblemBatch {
    /** What is written for each emblem. */
    public enum Format {
        /** An SVG file. */
        SVG,
        /** A PNG file of the emblem's size. */
        PNG,
        /** One of each. */
        BOTH
    }

    /**
     * What came of a batch.
     *
     * @param made the name of each emblem within the output folder, without an extension
     * @param failures one line for each input that could not be used, with its name and the cause
     * @param warnings one line for each thing that a PNG lacks
     */
    public record Outcome(List<String> made, List<String> failures, List<String> warnings) {}

    private final UnaryOperator<SvgDocument> maker;
    private final Format format;
    private final Function<Path, SvgDocument> reader;
    private final List<Path> spared;

    private EmblemBatch(
            UnaryOperator<SvgDocument> maker, Format format, Function<Path, SvgDocument> reader, List<Path> spared) {
        this.maker = maker;
        this.format = format;
        this.reader = reader;
        this.spared = spared;
    }

    /**
     * Makes a batch that reads each foreground as an SVG file and writes its emblem as one.
     *
     * @param maker makes the emblem of one foreground
     * @return the batch
     */
    public static EmblemBatch of(UnaryOperator<SvgDocument> maker) {
        return new EmblemBatch(maker, Format.SVG, SvgDocument::read, List.of());
    }

    /**
     * Gives a batch that writes another format.
     *
     * @param written SVG, PNG or both
     * @return a copy of this batch
     */
    public EmblemBatch format(Format written) {
        return new EmblemBatch(maker, written, reader, spared);
    }

    /**
     * Gives a batch that gets each foreground from a function, in place of {@link SvgDocument#read(Path)}.
     *
     * @param read gives the foreground for a path, or throws {@link BadInputException}
     * @return a copy of this batch
     */
    public EmblemBatch reading(Function<Path, SvgDocument> read) {
        return new EmblemBatch(maker, format, read, spared);
    }

    /**
     * Gives a batch that refuses to write over a file, such as the background. A foreground is always spared.
     *
     * @param file the file
     * @return a copy of this batch
     */
    public EmblemBatch sparing(Path file) {
        return new EmblemBatch(
                maker,
                format,
                reader,
                Stream.concat(spared.stream(), Stream.of(file)).toList());
    }

    /**
     * Writes the emblems. A folder's structure is kept, and its hidden files are passed over. An input that cannot be
     * used is noted in the outcome, and the rest are done.
     *
     * @param foregrounds SVG files, and folders of them
     * @param folder where the emblems go
     * @return what was made, and what failed
     * @throws BadInputException if the folder cannot be written
     */
    public Outcome write(List<Path> foregrounds, Path folder) {
        Map<String, Path> made = new LinkedHashMap<>();
        List<String> failures = new ArrayList<>();
        Set<String> warnings = new LinkedHashSet<>();
        try (OutputFolder out = new OutputFolder(folder)) {
            for (Path foreground : foregrounds) {
                attempt(failures, () -> {
                    for (SvgFiles.NamedFile found : SvgFiles.of(foreground, folder)) {
                        attempt(failures, () -> {
                            checkTarget(found, folder, made);
                            write(found, out, warnings::add);
                            made.put(found.name(), found.source());
                        });
                    }
                });
            }
            if (!made.isEmpty()) {
                out.commit();
            }
        }
        return new Outcome(List.copyOf(made.keySet()), List.copyOf(failures), List.copyOf(warnings));
    }

    private static void attempt(List<String> failures, Runnable work) {
        try {
            work.run();
        } catch (BadInputException e) {
            failures.add(String.valueOf(e.getMessage()));
        }
    }

    private void checkTarget(SvgFiles.NamedFile found, Path folder, Map<String, Path> made) {
        if (made.containsKey(found.name())) {
            throw new BadInputException(
                    found.source() + ": its emblem would replace that of " + made.get(found.name()));
        }
        for (String extension : format == Format.BOTH
                ? List.of("svg", "png")
                : List.of(format.name().toLowerCase(Locale.ROOT))) {
            Path target = folder.resolve(found.name() + "." + extension);
            if (Stream.concat(spared.stream(), Stream.of(found.source()))
                    .anyMatch(input -> SvgFiles.isSameFile(target, input))) {
                throw new BadInputException(found.source() + ": its emblem would replace the input " + target
                        + "; choose another folder to write to");
            }
        }
    }

    private void write(SvgFiles.NamedFile found, OutputFolder out, Consumer<String> warnings) {
        SvgDocument emblem = maker.apply(reader.apply(found.source()));
        if (format != Format.SVG) {
            byte[] png = Export.png(emblem, warnings);
            out.write(found.name() + ".png", stream -> stream.write(png));
        }
        if (format != Format.PNG) {
            out.write(found.name() + ".svg", emblem.markup());
        }
    }
}
