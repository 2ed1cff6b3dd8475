package org.imxicons.design.schematic.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.imxicons.svg.Box;
import org.jspecify.annotations.Nullable;

/**
 * Follows each track straight through its junctions. The longer that stroke, the more it is a main line. One that
 * begins as a diverging leg may be a crossover or a ladder for as long as its arcs are short.
 */
final class ThroughTracks {
    private static final double LONGEST_RUNG_METRES = 130;
    private static final double LONGEST_CROSSOVER_METRES = 350;
    private static final double WIDEST_CROSSOVER_METRES = 12;
    private static final int MOST_ON_A_DIAGONAL = 5;
    private static final int ANGLE_STEPS = 2;

    private ThroughTracks() {}

    /** Sets each arc's stroke length, the slant of those that could be diagonals, and which crossings are slight. */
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
        graph.vertices.forEach(vertex -> vertex.isSlight = isSlight(vertex, grid));
    }

    private static boolean isSlight(Vertex vertex, Grid grid) {
        if (!vertex.isCrossing()
                || (vertex.junction != null
                        && vertex.junction.legs().stream()
                                .anyMatch(leg -> leg.onward().size() > 1))) {
            return false;
        }
        return Stream.concat(vertex.left().stream(), vertex.right().stream())
                .allMatch(arc -> arc.slant == 0 || fits(arc, arc.slant, Grid.STEPS / 2, grid));
    }

    /** Whether its fixtures fit on a diagonal of so many steps, next to the filled angle of a switch at either end. */
    private static boolean fits(TrackArc arc, int slant, int steps, Grid grid) {
        double width = grid.along(steps);
        double drop = grid.down(slant * steps);
        Box angle = Boxes.around(0, 0, 2 * grid.along(ANGLE_STEPS), 2 * grid.down(ANGLE_STEPS));
        List<Box> angles = new ArrayList<>();
        if (leaving(arc) != 0 && !arc.from.isCrossing()) {
            angles.add(angle);
        }
        if (arriving(arc) != 0 && !arc.to.isCrossing()) {
            angles.add(Boxes.moved(angle, width, drop));
        }
        return new Diagonal(arc, width, drop).seats(angles).isPresent();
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
            boolean isShort = arc.length() <= LONGEST_RUNG_METRES || isLongCrossover(arc);
            if (slant == 0 || !isShort || !canSlant(arc, slant, grid)) {
                return;
            }
            arc.slant = slant;
        }
    }

    /** A siding between two ladders may be as short, but it ends far to the side of the ladder that it leaves. */
    private static boolean isLongCrossover(TrackArc arc) {
        GroundVector across = GroundVector.between(arc.from.ground, arc.to.ground);
        return arc.strokeLength <= LONGEST_CROSSOVER_METRES
                && arc.from.left().stream()
                        .anyMatch(stem ->
                                Math.abs(stem.headingAt(stem.leave).leftward(across)) < WIDEST_CROSSOVER_METRES);
    }

    /** Whether an arc could be one diagonal, with what stands along it. */
    static boolean canSlant(TrackArc arc, int slant, Grid grid) {
        boolean turnsBack = leaving(arc) == -slant || arriving(arc) == -slant;
        if (turnsBack || arc.length() > LONGEST_CROSSOVER_METRES || arc.from.isTip() || arc.to.isTip()) {
            return false;
        }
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
