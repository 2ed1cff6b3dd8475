package org.imxicons.design.schematic.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.imxicons.imx.Point;

/** Asks that things on neighbouring tracks keep the order that they have on the ground, and that equals line up. */
final class GroundOrder {
    private static final int ORDER_PRICE = 20;
    private static final int LINE_UP_PRICE = 30;
    private static final int NEIGHBOURS = 2;
    /** Further to the side than this, a track is another line. */
    private static final double BESIDE_METRES = 40;

    private static final double LEVEL_METRES = 6;
    /** Beyond this the track may have curved, and chainage tells more than the ground. */
    private static final double SIGHT_METRES = 150;

    /** A vertex or a fixture, with the variable of its x. */
    private record Landmark(int variable, String kind, Point ground, GroundVector way, double chainage) {}

    private final DifferenceProgram program;
    private final NavigableSet<TrackArc> open = new TreeSet<>(Comparator.comparingInt(arc -> arc.rank));
    private final Map<TrackArc, List<Landmark>> passed = new HashMap<>();

    GroundOrder(DifferenceProgram program) {
        this.program = program;
    }

    void pass(Vertex vertex) {
        List<TrackArc> left = vertex.left();
        TrackArc any = left.isEmpty() ? vertex.right().get(0) : left.get(0);
        GroundVector way = any.headingAt(left.isEmpty() ? any.enter : any.leave);
        Landmark landmark = new Landmark(
                vertex.id, vertex.isKnee() ? "" : vertex.isTip() ? "tip" : "fork", vertex.ground, way, vertex.chainage);
        left.forEach(open::remove);
        relate(any, landmark);
        for (TrackArc arc : vertex.right()) {
            passed.put(arc, new ArrayList<>(List.of(landmark)));
            if (arc.slant == 0) {
                open.add(arc);
            }
        }
    }

    void pass(TrackArc arc, int variable, String kind, double measure) {
        Landmark landmark =
                new Landmark(variable, kind, arc.groundAt(measure), arc.headingAt(measure), arc.chainageAt(measure));
        relate(arc, landmark);
        passed.computeIfAbsent(arc, key -> new ArrayList<>()).add(landmark);
    }

    private void relate(TrackArc arc, Landmark landmark) {
        for (NavigableSet<TrackArc> side :
                List.of(open.headSet(arc, false).descendingSet(), open.tailSet(arc, false))) {
            int seen = 0;
            for (TrackArc neighbour : side) {
                if (++seen > NEIGHBOURS) {
                    break;
                }
                relate(passed.getOrDefault(neighbour, List.of()), landmark);
            }
        }
    }

    /** The sweep is only roughly in the ground's order, so look back along the neighbour for what is really behind. */
    private void relate(List<Landmark> neighbours, Landmark landmark) {
        Landmark ahead = null;
        for (int i = neighbours.size() - 1; i >= 0; i--) {
            Landmark other = neighbours.get(i);
            GroundVector gap = GroundVector.between(other.ground, landmark.ground);
            boolean near = gap.length() < SIGHT_METRES;
            double behind = near ? landmark.way.ahead(gap) : landmark.chainage - other.chainage;
            if (!near || Math.abs(landmark.way.leftward(gap)) > BESIDE_METRES) {
                break;
            }
            if (Math.abs(behind) <= LEVEL_METRES && !other.kind.isEmpty() && other.kind.equals(landmark.kind)) {
                program.align(other.variable, landmark.variable, 0, LINE_UP_PRICE);
                return;
            }
            if (behind < -LEVEL_METRES) {
                ahead = other;
            } else if (behind > LEVEL_METRES) {
                program.prefer(other.variable, landmark.variable, 0, ORDER_PRICE);
                break;
            }
        }
        if (ahead != null) {
            program.prefer(landmark.variable, ahead.variable, 0, ORDER_PRICE);
        }
    }
}
