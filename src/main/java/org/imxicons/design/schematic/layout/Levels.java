package org.imxicons.design.schematic.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.imxicons.svg.Box;
import org.jspecify.annotations.Nullable;

/**
 * Gives every vertex and arc its level. Each vertex with its legs lies strictly between the tracks that pass above and
 * below it, which is what keeps tracks from crossing. Within that, the least bending wins, and a main line's counts most.
 */
final class Levels {
    private static final int HALF = Grid.STEPS / 2;
    private static final int QUARTER = Grid.STEPS / 4;
    /** So that the widest symbol is still nearer to its own track than to the next. */
    private static final double CLEARANCE = 2.1;

    // Prices for each step.
    private static final int HEIGHT = 1;
    private static final int MIDWAY = 1;
    private static final int TIE = 6;
    private static final int BRANCH_BEND = 8;
    private static final int THROUGH_BEND = 14;
    private static final int MAIN_LINE_BEND = 160;
    private static final int REVERSAL = 40;
    private static final int SHAPE = 2000;
    /** A stroke's bends cost one more for each of these. */
    private static final double METRES_PER_PRICE = 25;

    private static final int KNEE_DISCOUNT = 3;
    private static final double DOUBLE_LINE_METRES_PER_PRICE = 12;

    private final SheetGraph graph;
    private final Grid grid;
    /** The first solution only shows which of the arcs that could be diagonals want to be. */
    private final boolean trial;

    private final DifferenceProgram program = new DifferenceProgram();
    private final double[] reachUp;
    private final double[] reachDown;
    private final NavigableSet<TrackArc> abreast = new TreeSet<>(Comparator.comparingInt(arc -> arc.rank));
    private final NavigableSet<TrackArc> level = new TreeSet<>(abreast.comparator());

    private Levels(SheetGraph graph, Grid grid, boolean trial) {
        this.graph = graph;
        this.grid = grid;
        this.trial = trial;

        reachUp = new double[graph.tracks.size()];
        reachDown = new double[graph.tracks.size()];
        for (TrackArc arc : graph.tracks) {
            for (Fixture fixture : arc.fixtures) {
                for (Box box : fixture.boxes(arc, 0)) {
                    reachUp[arc.id] = Math.max(reachUp[arc.id], -box.y());
                    reachDown[arc.id] = Math.max(reachDown[arc.id], box.bottom());
                }
            }
        }
    }

    static void assign(SheetGraph graph, List<Vertex> order, List<Pieces.Tie> ties, Grid grid) {
        new Levels(graph, grid, true).solve(order, ties);
        for (TrackArc arc : graph.tracks) {
            arc.slant = arc.slant * (arc.to.level - arc.from.level) > 0 ? arc.slant : 0;
        }
        order.stream().filter(vertex -> vertex.isCrossing() && !vertex.isSlight).forEach(Levels::keepOneTrackLevel);
        new Levels(graph, grid, false).solve(order, ties);
        if (findDiagonals(graph, grid)) {
            new Levels(graph, grid, false).solve(order, ties);
            findDiagonals(graph, grid);
        }
    }

    /** Where a whole diagonal crosses a track that is one on a single side, that track had better run level. */
    private static void keepOneTrackLevel(Vertex crossing) {
        for (int place = 0; place < 2; place++) {
            TrackArc before = crossing.left().get(place);
            TrackArc after = crossing.right().get(1 - place);
            boolean otherIsWhole = crossing.left().get(1 - place).slant != 0
                    && crossing.right().get(place).slant != 0;
            if (otherIsWhole && (before.slant == 0 || after.slant == 0)) {
                before.slant = 0;
                after.slant = 0;
            }
        }
    }

    /** Sets each slant by how the arc came out. True if a short one turned out to be a mere step in a diagonal. */
    private static boolean findDiagonals(SheetGraph graph, Grid grid) {
        boolean more = false;
        for (TrackArc arc : graph.tracks) {
            int first = Integer.signum(arc.level - arc.from.level);
            boolean steady = first != 0 && first == Integer.signum(arc.to.level - arc.level);
            int slant = steady && (arc.slant == first || ThroughTracks.canSlant(arc, first, grid)) ? first : 0;
            more |= arc.slant == 0 && slant != 0;
            arc.slant = slant;
        }
        return more;
    }

    private void solve(List<Vertex> order, List<Pieces.Tie> ties) {
        List<Integer> variables = new ArrayList<>();
        for (Vertex vertex : order) {
            variables.add(vertex.id);
            vertex.right().forEach(arc -> variables.add(of(arc)));
            pass(vertex);
            if (vertex.isCrossing() && !trial) {
                keepCrossingStraight(vertex);
            }
        }
        graph.tracks.forEach(this::priceBends);
        ties.forEach(tie -> program.align(of(tie.host()), tie.end().id, 0, TIE));
        int[] levels = program.solve(variables, MAIN_LINE_BEND);
        graph.vertices.forEach(vertex -> vertex.level = Grid.STEPS + levels[vertex.id]);
        graph.tracks.forEach(arc -> arc.level = Grid.STEPS + levels[of(arc)]);
    }

    private void pass(Vertex vertex) {
        List<TrackArc> left = vertex.left();
        List<TrackArc> right = vertex.right();
        left.forEach(abreast::remove);
        left.forEach(level::remove);
        TrackArc any = left.isEmpty() ? right.get(0) : left.get(0);
        keepBetween(vertex, abreast.lower(any), abreast.higher(any));
        keepBetween(vertex, level.lower(any), level.higher(any));
        for (TrackArc arc : right) {
            insert(arc, abreast);
            if (arc.slant == 0) {
                insert(arc, level);
            }
        }
        for (List<TrackArc> legs : List.of(left, right)) {
            if (legs.size() > 1) {
                program.require(of(legs.get(0)), vertex.id, 0);
                program.require(vertex.id, of(legs.get(legs.size() - 1)), 0);
            }
            if (legs.size() == 3) {
                program.align(vertex.id, of(legs.get(1)), 0, SHAPE);
            }
        }
    }

    private void keepBetween(Vertex vertex, @Nullable TrackArc above, @Nullable TrackArc below) {
        if (above != null) {
            program.require(of(above), vertex.id, clearance(above, vertex));
        }
        if (below != null) {
            program.require(vertex.id, of(below), clearance(below, vertex));
        }
    }

    private int clearance(TrackArc arc, Vertex vertex) {
        return arc.slant != 0 ? half(arc) : isMidway(vertex) ? HALF : Grid.STEPS;
    }

    /** The least steps from either end of a diagonal to its middle. With these, all else stays on whole levels. */
    private int half(TrackArc diagonal) {
        return trial || isMidway(diagonal.from) || isMidway(diagonal.to) ? QUARTER : HALF;
    }

    /** Whether it is a crossing of two diagonals that may lie between two levels. */
    private static boolean isMidway(Vertex vertex) {
        return vertex.isSlight && isDiagonal(vertex, 0) && isDiagonal(vertex, 1);
    }

    /** Of the track that comes into a crossing at the top (0) or the bottom (1). */
    private static boolean isDiagonal(Vertex crossing, int place) {
        return crossing.left().get(place).slant != 0 || crossing.right().get(1 - place).slant != 0;
    }

    private void insert(TrackArc arc, NavigableSet<TrackArc> among) {
        among.add(arc);
        separate(among.lower(arc), arc);
        separate(arc, among.higher(arc));
    }

    private void separate(@Nullable TrackArc upper, @Nullable TrackArc lower) {
        if (upper == null || lower == null) {
            return;
        }
        if (upper.slant == 0 && lower.slant == 0) {
            double reach = Math.max(reachDown[upper.id], reachUp[lower.id]) + CLEARANCE;
            Neighbours pair = Neighbours.of(upper, lower);
            int levels = Math.max(pair.areTwoLines() ? 2 : 1, (int) Math.ceil(reach / grid.spacing()));
            program.require(of(upper), of(lower), Grid.STEPS * levels);
            int price = (int) Math.min(MAIN_LINE_BEND, pair.metres() / DOUBLE_LINE_METRES_PER_PRICE);
            program.pull(of(upper), of(lower), pair.areADoubleLine() ? price : HEIGHT);
        } else {
            program.require(
                    of(upper), of(lower), (upper.slant == 0 ? 0 : half(upper)) + (lower.slant == 0 ? 0 : half(lower)));
        }
    }

    private void priceBends(TrackArc arc) {
        program.align(arc.from.id, of(arc), 0, bendPrice(arc, false));
        program.align(of(arc), arc.to.id, 0, bendPrice(arc, true));
        if (arc.slant != 0) {
            avoidReversal(arc.from, arc.from.right(), arc.from.left(), -arc.slant);
            avoidReversal(arc.to, arc.to.left(), arc.to.right(), arc.slant);
        }
        if (arc.slant != 0 && !trial) {
            int half = half(arc);
            slope(arc.from.id, of(arc), arc.slant, half);
            slope(of(arc), arc.to.id, arc.slant, half);
            // Where it costs nothing else, a crossing lies midway between its tracks, and a run midway along its arc.
            for (int steps = Grid.STEPS; steps <= 2 * Grid.STEPS; steps *= 2) {
                preferSlope(arc.from.id, arc.to.id, arc.slant, steps, MIDWAY);
            }
            preferSlope(arc.from.id, of(arc), arc.slant, HALF, MIDWAY);
            preferSlope(of(arc), arc.to.id, arc.slant, HALF, MIDWAY);
        }
    }

    /** Beyond a switch that a diagonal runs into by its stem, no leg should turn back the other way, like a V. */
    private void avoidReversal(Vertex vertex, List<TrackArc> stem, List<TrackArc> beyond, int slant) {
        if (stem.size() == 1) {
            beyond.forEach(leg -> preferSlope(vertex.id, of(leg), slant, 0, REVERSAL));
        }
    }

    private static int bendPrice(TrackArc arc, boolean atRight) {
        if ((atRight ? arc.to : arc.from).isTip()) {
            return SHAPE;
        }
        TrackArc onward = ThroughTracks.onward(arc, atRight);
        if (onward == null || arc.slant != 0 || onward.slant != 0) {
            return BRANCH_BEND;
        }
        int price = (int) Math.min(MAIN_LINE_BEND, THROUGH_BEND + arc.strokeLength / METRES_PER_PRICE);
        return (atRight ? arc.to : arc.from).isKnee() ? price / KNEE_DISCOUNT : price;
    }

    /** Each of its two tracks is horizontal on both sides, or a diagonal on both sides. */
    private void keepCrossingStraight(Vertex vertex) {
        List<TrackArc> left = vertex.left();
        List<TrackArc> right = vertex.right();
        boolean falls = isDiagonal(vertex, 0);
        boolean rises = isDiagonal(vertex, 1);
        if (!falls && !rises) {
            double falling = bend(vertex, left.get(0), right.get(1));
            double rising = bend(vertex, left.get(1), right.get(0));
            falls = falling == rising ? left.get(0).strokeLength < left.get(1).strokeLength : falling > rising;
            rises = !falls;
        }
        straighten(left.get(0), vertex, right.get(1), falls ? 1 : 0);
        straighten(left.get(1), vertex, right.get(0), rises ? -1 : 0);
    }

    /** How much a track bent there in the trial. */
    private static double bend(Vertex vertex, TrackArc before, TrackArc after) {
        return Math.abs(before.level - vertex.level) + Math.abs(after.level - vertex.level);
    }

    private void straighten(TrackArc before, Vertex vertex, TrackArc after, int slant) {
        if (slant == 0) {
            program.align(of(before), vertex.id, 0, SHAPE);
            program.align(vertex.id, of(after), 0, SHAPE);
        } else {
            slope(of(before), vertex.id, slant, clearance(before, vertex));
            slope(vertex.id, of(after), slant, clearance(after, vertex));
        }
    }

    private void slope(int left, int right, int slant, int steps) {
        preferSlope(left, right, slant, steps, SHAPE);
    }

    private void preferSlope(int left, int right, int slant, int steps, int price) {
        program.prefer(slant > 0 ? left : right, slant > 0 ? right : left, steps, price);
    }

    private int of(TrackArc arc) {
        return graph.vertices.size() + arc.id;
    }
}
