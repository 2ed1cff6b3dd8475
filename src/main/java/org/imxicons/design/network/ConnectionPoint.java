package org.imxicons.design.network;

/**
 * A place on a connection.
 *
 * @param measure metres along its line
 */
public record ConnectionPoint(Connection connection, double measure, Heading heading) {
    ConnectionPoint towards(Heading way) {
        return new ConnectionPoint(connection, measure, way);
    }

    /** The end of the connection that a train from here comes to. */
    Leg ahead() {
        return heading == Heading.UPSTREAM ? connection.start() : connection.end();
    }

    /** How far ahead another measure is; negative if it lies behind. */
    double distanceTo(double other) {
        return heading == Heading.UPSTREAM ? measure - other : other - measure;
    }

    Stretch upTo(double other) {
        return new Stretch(connection, measure, other);
    }
}
