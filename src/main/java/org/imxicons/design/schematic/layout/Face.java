package org.imxicons.design.schematic.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * An area between tracks, as the walk round it that keeps it on the left hand. Where the walk turns back it has a
 * corner: a narrow one in the angle between two legs, or a wide one round a dead end. Tracks can all run from left to
 * right without crossing exactly if each enclosed face has two more narrow corners than wide ones, and the one outer
 * face two fewer (Bertolazzi, Di Battista, Liotta and Mannino's condition for an upward drawing).
 */
final class Face {
    /** The {@link #excess} of the outer face. */
    static final int OUTER = 4;

    /** A step of the walk: to the right with the face above it, or to the left with the face below. */
    record Step(Arc arc, boolean rightwards) {
        Vertex end() {
            return rightwards ? arc.to : arc.from;
        }

        Step next() {
            Vertex end = end();
            if (rightwards) {
                int above = end.in.indexOf(arc) - 1;
                return above >= 0
                        ? new Step(end.in.get(above), false)
                        : end.out.isEmpty() ? lowestIn(end) : topOut(end);
            }
            int below = end.out.indexOf(arc) + 1;
            return below < end.out.size()
                    ? new Step(end.out.get(below), true)
                    : end.in.isEmpty() ? topOut(end) : lowestIn(end);
        }

        private static Step topOut(Vertex vertex) {
            return new Step(vertex.out.get(0), true);
        }

        private static Step lowestIn(Vertex vertex) {
            return new Step(vertex.in.get(vertex.in.size() - 1), false);
        }
    }

    /**
     * Where the walk turns back.
     *
     * @param step the number of the step that arrives there
     * @param rightmost whether it turns from going right to going left
     */
    record Corner(Vertex vertex, int step, boolean wide, boolean rightmost) {}

    final List<Step> steps = new ArrayList<>();
    final List<Corner> corners = new ArrayList<>();

    private Face(Step first) {
        Step step = first;
        do {
            Step next = step.next();
            if (next.rightwards != step.rightwards) {
                Vertex end = step.end();
                Arc outermost = step.rightwards ? end.in.get(0) : end.out.get(end.out.size() - 1);
                corners.add(new Corner(end, steps.size(), outermost.equals(step.arc), step.rightwards));
            }
            steps.add(step);
            step = next;
        } while (!step.equals(first));
    }

    /** The faces beside the arcs of these vertices. */
    static List<Face> around(List<Vertex> vertices) {
        List<Face> faces = new ArrayList<>();
        Set<Step> walked = new HashSet<>();
        for (Vertex vertex : vertices) {
            for (Arc arc : vertex.out) {
                for (Step step : List.of(new Step(arc, true), new Step(arc, false))) {
                    if (!walked.contains(step)) {
                        Face face = new Face(step);
                        walked.addAll(face.steps);
                        faces.add(face);
                    }
                }
            }
        }
        return faces;
    }

    /** Zero for an enclosed face that can be drawn. Cutting the track between two faces adds theirs up. */
    int excess() {
        return 2 + corners.stream().mapToInt(corner -> corner.wide ? 1 : -1).sum();
    }
}
