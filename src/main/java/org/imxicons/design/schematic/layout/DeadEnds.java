package org.imxicons.design.schematic.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Settles how the dead ends in a face lie among each other. Each is led by an unseen arc into a narrow corner, along
 * the track that it is nearest to on the ground. After that, any order of the vertices that follows the arcs sweeps
 * the plan without a crossing.
 */
final class DeadEnds {
    /** Worse than any distance: the dead end is longer than the pocket that it would be led into. */
    private static final double OVERSHOOT = 1e9;

    /** A corner in the ring of those that are left, with the arcs before and after it. */
    private static final class Bend {
        final Face.Corner corner;
        Arc arriving;
        Arc leaving;
        Bend previous = this;
        Bend next = this;
        boolean gone;

        Bend(Face.Corner corner, Arc arriving, Arc leaving) {
            this.corner = corner;
            this.arriving = arriving;
            this.leaving = leaving;
        }

        Bend step(boolean forwards) {
            return forwards ? next : previous;
        }
    }

    /** A dead end, the corner at which it branched off, and the corner beyond that it can be led into. */
    private record Option(Bend end, Bend fork, Bend pocket, boolean forwards, double cost) {}

    private final Face face;
    private final List<Bend> bends = new ArrayList<>();
    private final PriorityQueue<Option> options = new PriorityQueue<>(Comparator.comparingDouble(Option::cost)
            .thenComparingInt(option -> option.end.corner.step())
            .thenComparing(Option::forwards));

    private DeadEnds(Face face) {
        this.face = face;
        for (Face.Corner corner : face.corners) {
            bends.add(new Bend(
                    corner, step(corner.step()).arc(), step(corner.step() + 1).arc()));
        }
        for (int i = 0; i < bends.size(); i++) {
            link(bends.get(i), bends.get((i + 1) % bends.size()));
        }
    }

    /** Adds the arcs, and gives the vertices that still have none on their left, from top to bottom. */
    static List<Vertex> settle(SheetGraph graph) {
        List<Vertex> starts = new ArrayList<>();
        for (Face face : Face.around(graph.vertices)) {
            DeadEnds ends = new DeadEnds(face);
            ends.leadAll();
            if (face.excess() == Face.OUTER) {
                starts.addAll(ends.starts());
            }
        }
        return starts;
    }

    private void leadAll() {
        bends.forEach(this::offer);
        while (!options.isEmpty()) {
            Option option = options.remove();
            Bend pocket = option.pocket;
            if (!option.end.gone && !option.fork.gone && !pocket.gone) {
                lead(option);
                List.of(pocket.previous.previous, pocket.previous, pocket.next, pocket.next.next)
                        .forEach(this::offer);
            }
        }
    }

    private void offer(Bend end) {
        for (boolean forwards : new boolean[] {true, false}) {
            Bend fork = end.step(forwards);
            Bend pocket = fork.step(forwards);
            if (end.corner.wide() && !fork.corner.wide() && !pocket.corner.wide()) {
                options.add(new Option(end, fork, pocket, forwards, cost(end, fork, pocket, forwards)));
            }
        }
    }

    /** The metres from the dead end to the track abreast of it, between the fork and the pocket. */
    private double cost(Bend end, Bend fork, Bend pocket, boolean forwards) {
        Vertex tip = end.corner.vertex();
        double sign = end.corner.rightmost() ? 1 : -1;
        double overshoot = sign * (tip.chainage - pocket.corner.vertex().chainage);
        if (overshoot > 0) {
            return OVERSHOOT + overshoot;
        }
        int way = forwards ? 1 : -1;
        int first = fork.corner.step() + (forwards ? 1 : 0);
        int count = Math.floorMod(way * (pocket.corner.step() - fork.corner.step()), face.steps.size());
        for (int i = 0; i < count; i++) {
            Face.Step step = step(first + way * i);
            if (step.rightwards() == step(first).rightwards()
                    && step.arc() instanceof TrackArc arc
                    && arc.from.chainage <= tip.chainage
                    && tip.chainage < arc.to.chainage) {

                return GroundVector.between(tip.ground, arc.groundAt(arc.measureAt(tip.chainage)))
                        .length();
            }
        }
        return GroundVector.between(tip.ground, pocket.corner.vertex().ground).length();
    }

    private static void lead(Option option) {
        Bend pocket = option.pocket;
        Vertex tip = option.end.corner.vertex();
        Vertex target = pocket.corner.vertex();
        boolean rightmost = pocket.corner.rightmost();
        Arc arc = rightmost ? new Arc(tip, target) : new Arc(target, tip);
        (rightmost ? tip.out : tip.in).add(arc);
        List<Arc> legs = rightmost ? target.in : target.out;
        legs.add(Math.max(legs.indexOf(pocket.arriving), legs.indexOf(pocket.leaving)), arc);
        option.end.gone = true;
        option.fork.gone = true;
        if (option.forwards) {
            pocket.arriving = arc;
            link(option.end.previous, pocket);
        } else {
            pocket.leaving = arc;
            link(pocket, option.end.next);
        }
    }

    /** The walk round the outer face goes down the right ends, and then up the left ones. */
    private List<Vertex> starts() {
        List<Face.Corner> ends = new ArrayList<>();
        bends.stream().filter(bend -> !bend.gone && bend.corner.wide()).forEach(bend -> ends.add(bend.corner));
        Collections.rotate(
                ends, -ends.stream().map(Face.Corner::rightmost).toList().indexOf(true));
        Collections.reverse(ends);
        return ends.stream()
                .filter(end -> !end.rightmost())
                .map(Face.Corner::vertex)
                .toList();
    }

    private Face.Step step(int number) {
        return face.steps.get(Math.floorMod(number, face.steps.size()));
    }

    private static void link(Bend first, Bend second) {
        first.next = second;
        second.previous = first;
    }
}
