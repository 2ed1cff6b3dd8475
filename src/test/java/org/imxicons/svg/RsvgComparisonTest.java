package org.imxicons.svg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.imxicons.DrawOptions;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Our PNGs beside librsvg's, by {@link Pictures#difference}: the share of the ink that differs. */
@Tag("system")
class RsvgComparisonTest {
    private static final double ICON_TOLERANCE = 0.02;
    private static final double EMBLEM_TOLERANCE = 0.01;
    private static final int SIDE = 256;

    @Test
    void everyBaseIconOfTheCatalogue() {
        IconLibrary library = IconLibrary.bundled();
        Map<String, SvgDocument> icons = new TreeMap<>();
        Set<String> distinct = new HashSet<>();
        for (String version : library.versions()) {
            for (Icon icon : library.icons(version)) {
                if (distinct.add(icon.svg())) {
                    // Cropped, or a few dozen pixels would be compared and most of them edges.
                    icons.put(
                            version + " " + icon.name(),
                            icon.draw(DrawOptions.DEFAULT.cropped().withSize(SIDE))
                                    .document());
                }
            }
        }
        compare(icons, ICON_TOLERANCE);
    }

    @Test
    void emblemsInEveryMode() {
        Emblem emblem = Emblem.on(SvgDocument.read(Path.of("examples/svg/badge.svg")))
                .size(SIDE, SIDE)
                .scale(0.8);
        Map<String, SvgDocument> emblems = new TreeMap<>();
        for (String name : List.of("train", "lamp")) {
            SvgDocument foreground = SvgDocument.read(Path.of("examples/svg", name + ".svg"));
            emblems.put("basic " + name, emblem.basic(foreground));
            emblems.put("solid " + name, emblem.solid(foreground, "white"));
            emblems.put("shadow " + name, emblem.shadow(foreground, new Shadow(8, 6, 4, "#400", 0.8)));
            emblems.put("duotone " + name, emblem.duotone(foreground, "white", "orange"));
        }
        compare(emblems, EMBLEM_TOLERANCE);
    }

    @Test
    void theComparisonNoticesAMissingDetail() {
        SvgDocument train = SvgDocument.read(Path.of("examples/svg/train.svg")).withSize("256", "256");
        SvgDocument noLamps =
                train.add(SvgElement.of("path").with("d", "M6 13h12v4H6z").with("fill", "#ffc917"));
        assertTrue(Pictures.difference(Pictures.decode(Export.png(noLamps)), rsvg(train)) > ICON_TOLERANCE);
    }

    private static void compare(Map<String, SvgDocument> documents, double tolerance) {
        record Result(String name, double difference) {}
        List<Result> results = documents.entrySet().parallelStream()
                .map(entry -> new Result(entry.getKey(), difference(entry.getValue(), tolerance)))
                .toList();
        var all = results.stream().mapToDouble(Result::difference).summaryStatistics();
        System.out.printf(
                Locale.ROOT,
                "%d pictures differ from librsvg's by %.4f on average and %.4f at most%n",
                all.getCount(),
                all.getAverage(),
                all.getMax());
        assertTrue(all.getCount() > 0);
        assertEquals(
                List.of(),
                results.stream()
                        .filter(result -> !(result.difference() <= tolerance))
                        .toList());
    }

    /** A hairline is all edge, and the two smooth edges differently. That shrinks in a larger picture; a fault does not. */
    private static double difference(SvgDocument document, double tolerance) {
        double difference = Pictures.difference(Pictures.decode(Export.png(document)), rsvg(document));
        if (difference <= tolerance) {
            return difference;
        }
        SvgDocument larger = document.withSize(Svg.number(4 * document.width()), Svg.number(4 * document.height()));
        return Pictures.difference(Pictures.decode(Export.png(larger)), rsvg(larger));
    }

    private static BufferedImage rsvg(SvgDocument document) {
        try {
            Process process = new ProcessBuilder("rsvg-convert")
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            try (OutputStream in = process.getOutputStream()) {
                document.write(in);
            }
            return Pictures.decode(process.getInputStream().readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
