package org.imxicons.design.schematic.layout;

import java.util.List;
import java.util.function.DoubleFunction;
import org.imxicons.design.network.Connection;
import org.imxicons.svg.Box;

/** Something along a connection that needs room, or a place of its own in the order. */
public final class Fixture {
    /** What it asks of its track. */
    public enum Need {
        /** It is small, and can sit anywhere. */
        NOTHING,
        /** It can stand by a diagonal only if there is room. */
        ROOM,
        /** Its track must be horizontal there. */
        LEVEL
    }

    final Connection connection;
    final double measure;
    final String kind;
    final Need need;
    final DoubleFunction<List<Box>> footprint;
    /** Set by the layout. */
    TrackPose pose = new TrackPose(0, 0, 0);

    /**
     * Describes it.
     *
     * @param kind those of one kind that are abreast on the ground are lined up, unless it is empty
     * @param footprint from the {@link TrackPose#heading} to what it covers, about its place on the track
     */
    public Fixture(Connection connection, double measure, String kind, Need need, DoubleFunction<List<Box>> footprint) {
        this.connection = connection;
        this.measure = Math.max(0, Math.min(connection.length(), measure));
        this.kind = kind;
        this.need = need;
        this.footprint = footprint;
    }

    /** Its place on the track, once that is laid out. Whether that runs right or left is known before any footprint. */
    public TrackPose pose() {
        return pose;
    }

    /** What it covers where its track runs from left to right at this slope. */
    List<Box> boxes(TrackArc arc, double slope) {
        return footprint.apply(heading(arc, slope));
    }

    static double heading(TrackArc arc, double slope) {
        return arc.isDownstream() ? TrackPose.headingOf(1, slope) : TrackPose.headingOf(-1, -slope);
    }
}
