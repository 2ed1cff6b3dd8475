package org.imxicons.design.schematic.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.imxicons.design.network.Junction;
import org.imxicons.imx.Point;
import org.jspecify.annotations.Nullable;

/** Where arcs meet on the sheet: a junction, a flyover, a knee or an end of a cut. The steps fill in its numbers. */
final class Vertex {
    final int id;
    final Point ground;
    final @Nullable Junction junction;
    /** The arcs that come from the left, top to bottom. */
    List<Arc> in = new ArrayList<>();
    /** The arcs that leave to the right, top to bottom. */
    List<Arc> out = new ArrayList<>();
    /** Metres along the railway, growing to the right. */
    double chainage;
    /** Whether it is a crossing that has no blades, and so little on its legs that half a level holds that. */
    boolean isSlight;
    /** Its turn in the sweep from left to right. */
    int turn;
    /** In steps of {@link Grid}, growing downwards. */
    int level;
    /** In millimetres. */
    double x;

    Vertex(int id, Point ground, @Nullable Junction junction) {
        this.id = id;
        this.ground = ground;
        this.junction = junction;
    }

    /** The tracks on its left, top to bottom. */
    List<TrackArc> left() {
        return tracks(in);
    }

    /** The tracks on its right, top to bottom. */
    List<TrackArc> right() {
        return tracks(out);
    }

    /** Whether two tracks cross here, with or without slips. */
    boolean isCrossing() {
        return left().size() == 2 && right().size() == 2;
    }

    /** Whether a single track passes here, on one connection. */
    boolean isKnee() {
        return junction == null && left().size() == 1 && right().size() == 1;
    }

    /** Whether a single track ends here. */
    boolean isTip() {
        return left().size() + right().size() == 1;
    }

    /** Turns it half round; its arcs must be turned with it. */
    void turnRound() {
        List<Arc> before = in;
        in = out;
        out = before;
        Collections.reverse(in);
        Collections.reverse(out);
        chainage = -chainage;
    }

    private static List<TrackArc> tracks(List<Arc> arcs) {
        List<TrackArc> tracks = new ArrayList<>(arcs.size());
        for (Arc arc : arcs) {
            if (arc instanceof TrackArc track) {
                tracks.add(track);
            }
        }
        return tracks;
    }
}
