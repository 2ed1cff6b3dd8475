package org.imxicons.compose;

import java.util.List;
import org.imxicons.rule.index.PropertyLookup;
import org.imxicons.svg.Box;
import org.jspecify.annotations.Nullable;

/**
 * How to draw one line or area in one style, with nothing left to decide. Colours are {@code #rrggbb}, sizes are in the
 * units of an icon's canvas, and a prominence is {@code main}, {@code normal} or {@code detail}.
 *
 * @param strokes from the bottom up; at least one
 * @param hidden whether it is off until it is asked for
 * @param level higher ones are drawn over lower ones; within a level, lines are drawn over areas
 */
public record Paint(
        List<Stroke> strokes,
        @Nullable Fill fill,
        @Nullable Hatch hatch,
        List<Ornament> ornaments,
        @Nullable Inscription label,
        List<Ticks> ticks,
        boolean hidden,
        int level) {
    /**
     * One stroke along the line, or round the area.
     *
     * @param dashes the lengths of dashes and gaps in turn, an even number; none for a solid line
     * @param offset to the right, seen along the line
     * @param casing whether it is the edge of a later stroke, which where lines meet belongs under them all
     */
    public record Stroke(
            String color,
            double width,
            double opacity,
            List<Double> dashes,
            double offset,
            boolean round,
            boolean casing) {}

    public record Fill(String color, double opacity) {}

    /** Parallel lines, at an angle in degrees anticlockwise from the horizontal. */
    public record Hatch(String color, double opacity, double width, double spacing, double angle) {}

    /**
     * A drawing on the line, with its +x along it; at the start it is turned round, so that it points outwards.
     *
     * @param name differs for different drawings within a style, and is safe as a file name
     * @param svg a document like an icon's: a canvas of 50 by 50 units, with the centre on the line
     * @param bounds what it covers, from that centre
     * @param every the distance between repeats; 0 for one that is only at the ends
     */
    public record Ornament(String name, String svg, Box bounds, double every, boolean atStart, boolean atEnd) {}

    /** The text of a property, with the size of its font. */
    public record Inscription(PropertyLookup text, String color, double size, String prominence) {}

    /** A tick across the line, and its figure, at each multiple of {@code every} among the measures of its points. */
    public record Ticks(PropertyLookup measures, double every, double length, String color, String prominence) {}
}
