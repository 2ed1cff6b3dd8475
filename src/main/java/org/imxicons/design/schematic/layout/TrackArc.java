package org.imxicons.design.schematic.layout;

import java.util.ArrayList;
import java.util.List;
import org.imxicons.design.network.Connection;
import org.imxicons.imx.Point;

/**
 * A connection, or a part of one up to a flyover or a cut. It is drawn as an arm from its left vertex to its level, a
 * horizontal run, and an arm to its right vertex. Any of the three may have no length.
 */
final class TrackArc extends Arc {
    final int id;
    final Connection connection;
    /** What stands along it, from left to right. */
    final List<Fixture> fixtures = new ArrayList<>();
    /** The measure at its left vertex. */
    double enter;
    /** The measure at its right vertex. */
    double leave;
    /** The metres of straight-through track that it is a part of. */
    double strokeLength;
    /** 1 if it is meant to be one falling diagonal, -1 for a rising one, and 0 if it has a level of its own. */
    int slant;
    /** Of its run, in steps of {@link Grid}. */
    int level;

    TrackArc(int id, Connection connection, Vertex from, double enter, Vertex to, double leave) {
        super(from, to);
        this.id = id;
        this.connection = connection;
        this.enter = enter;
        this.leave = leave;
    }

    double length() {
        return Math.abs(leave - enter);
    }

    /** Whether its connection runs from left to right. */
    boolean isDownstream() {
        return leave > enter;
    }

    /** The nearest measure that it has. */
    double clamp(double measure) {
        return Math.max(Math.min(enter, leave), Math.min(Math.max(enter, leave), measure));
    }

    double chainageAt(double measure) {
        return from.chainage + (to.chainage - from.chainage) * (measure - enter) / (leave - enter);
    }

    double measureAt(double chainage) {
        return enter + (leave - enter) * (chainage - from.chainage) / (to.chainage - from.chainage);
    }

    Point groundAt(double measure) {
        return connection.line().pointAt(measure);
    }

    /** The way on the ground that is to the right on the sheet. */
    GroundVector headingAt(double measure) {
        return GroundVector.ofAzimuth(connection.line().azimuthAt(measure) + (isDownstream() ? 0 : 180));
    }

    @Override
    void turnRound() {
        super.turnRound();
        double before = enter;
        enter = leave;
        leave = before;
    }
}
