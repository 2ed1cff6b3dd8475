package org.imxicons.design.schematic.layout;

import java.util.List;

/**
 * The part of an arc from a vertex to the arc's level.
 *
 * @param dx millimetres from the vertex to the bend, never negative
 * @param dy millimetres down from the vertex to the bend
 * @param sign 1 if it leaves the vertex to the right, and -1 to the left
 */
record Arm(TrackArc arc, double dx, double dy, int sign) {
    static Arm leaving(TrackArc arc, Grid grid) {
        return of(arc, arc.from, arc.from.right(), 1, grid);
    }

    static Arm arriving(TrackArc arc, Grid grid) {
        return of(arc, arc.to, arc.to.left(), -1, grid);
    }

    /** Legs that go the same way would share a line at the one slope, so they fan out, each at its own. */
    private static Arm of(TrackArc arc, Vertex vertex, List<TrackArc> legs, int sign, Grid grid) {
        int steps = arc.level - vertex.level;
        int least = Math.abs(steps);
        for (TrackArc leg : legs) {
            if (Integer.signum(leg.level - vertex.level) == Integer.signum(steps)) {
                least = Math.min(least, Math.abs(leg.level - vertex.level));
            }
        }
        return new Arm(arc, grid.along(least), grid.down(steps), sign);
    }

    /** The way that it leaves the vertex. */
    double heading() {
        return TrackPose.headingOf(dy == 0 ? sign : sign * dx, dy);
    }
}
