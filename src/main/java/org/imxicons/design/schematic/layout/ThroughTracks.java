package org.imxicons.design.schematic.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Follows each track straight through its junctions. The longer that stroke, the more it is a main line. One that
 * begins as a diverging leg may be a crossover or a ladder for as long as its arcs are short.
 */
final class ThroughTracks {
    private static final double LONGEST_RUNG_METRES = 130;
    private static final double LONGEST_CROSSOVER_METRES = 350;
    private static final int MOST_ON_A_DIAGONAL = 5;

    private ThroughTracks() {}

    /** Sets each arc's stroke length, and the slant of those that could be diagonals. */
    static void trace(SheetGraph graph, Grid grid) {
        for (TrackArc first : graph.tracks) {
            if (onward(first, false) != null) {
                continue;
            }
            List<TrackArc> stroke = new ArrayList<>();
            double length = 0;
            for (TrackArc arc = first; arc != null; arc = onward(arc, true)) {
                stroke.add(arc);
                length += arc.length();
            }
            for (TrackArc arc : stroke) {
                arc.strokeLength = length;
            }
            slant(stroke, leaving(first), grid);
            Collections.reverse(stroke);
            slant(stroke, arriving(stroke.get(0)), grid);
        }
    }

    /** The arc straight on, beyond the right or the left vertex. */
    static @Nullable TrackArc onward(TrackArc arc, boolean rightwards) {
        Vertex vertex = rightwards ? arc.to : arc.from;
        List<TrackArc> own = rightwards ? vertex.left() : vertex.right();
        List<TrackArc> beyond = rightwards ? vertex.right() : vertex.left();
        if (own.size() == beyond.size()) {
            return beyond.get(own.size() - 1 - own.indexOf(arc));
        }
        List<TrackArc> through =
                beyond.stream().filter(next -> isThrough(next, !rightwards)).toList();
        boolean alone = own.stream().filter(each -> isThrough(each, rightwards)).count() == 1;
        return isThrough(arc, rightwards) && alone && through.size() == 1 ? through.get(0) : null;
    }

    private static boolean isThrough(TrackArc arc, boolean atRight) {
        return SheetGraph.isThrough(atRight == arc.isDownstream() ? arc.connection.end() : arc.connection.start());
    }

    private static void slant(List<TrackArc> stroke, int slant, Grid grid) {
        for (TrackArc arc : stroke) {
            boolean isShort = arc.length() <= LONGEST_RUNG_METRES || arc.strokeLength <= LONGEST_CROSSOVER_METRES;
            boolean turnsBack = leaving(arc) == -slant || arriving(arc) == -slant;
            if (slant == 0 || !isShort || turnsBack || arc.from.isTip() || arc.to.isTip() || !holds(arc, slant, grid)) {
                return;
            }
            arc.slant = slant;
        }
    }

    private static boolean holds(TrackArc arc, int slant, Grid grid) {
        if (arc.fixtures.stream().allMatch(fixture -> fixture.need == Fixture.Need.NOTHING)) {
            return arc.fixtures.size() <= MOST_ON_A_DIAGONAL;
        }
        return new Diagonal(arc, grid.along(Grid.STEPS), grid.down(slant * Grid.STEPS))
                .seats(List.of())
                .isPresent();
    }

    /** The slant that the other legs of its left vertex leave open to it; zero where they leave both. */
    private static int leaving(TrackArc arc) {
        return edge(arc.from.right(), arc);
    }

    private static int arriving(TrackArc arc) {
        return -edge(arc.to.left(), arc);
    }

    private static int edge(List<TrackArc> legs, TrackArc arc) {
        int place = legs.indexOf(arc);
        return (place == legs.size() - 1 ? 1 : 0) - (place == 0 ? 1 : 0);
    }
}
