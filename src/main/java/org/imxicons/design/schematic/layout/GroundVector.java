package org.imxicons.design.schematic.layout;

import org.imxicons.imx.Point;

/** A step on the ground, in metres. */
record GroundVector(double east, double north) {
    static GroundVector between(Point from, Point to) {
        return new GroundVector(to.x() - from.x(), to.y() - from.y());
    }

    static GroundVector ofAzimuth(double degrees) {
        double radians = StrictMath.toRadians(degrees);
        return new GroundVector(StrictMath.sin(radians), StrictMath.cos(radians));
    }

    double length() {
        return Math.sqrt(ahead(this));
    }

    /** How far another goes this way, times this one's length. */
    double ahead(GroundVector other) {
        return east * other.east + north * other.north;
    }

    /** How far another goes to the left of this way, times this one's length. */
    double leftward(GroundVector other) {
        return east * other.north - north * other.east;
    }
}
