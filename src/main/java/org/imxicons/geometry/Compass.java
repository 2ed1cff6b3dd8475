package org.imxicons.geometry;

import org.imxicons.imx.Point;

/** Sums with azimuths: degrees clockwise from the grid's north, from 0 up to 360. Strict, so alike on every machine. */
final class Compass {
    private Compass() {}

    static double azimuth(Point from, Point to) {
        return normal(Math.toDegrees(StrictMath.atan2(to.x() - from.x(), to.y() - from.y())));
    }

    static double distance(Point a, Point b) {
        double east = a.x() - b.x();
        double north = a.y() - b.y();
        return Math.sqrt(east * east + north * north);
    }

    static double normal(double degrees) {
        return (degrees % 360 + 360) % 360;
    }

    static double opposite(double azimuth) {
        return normal(azimuth + 180);
    }

    /** The shortest turn from one azimuth to another; to the right is positive. */
    static double turn(double from, double to) {
        return normal(to - from + 180) - 180;
    }

    static boolean sameWay(double a, double b) {
        return Math.abs(turn(a, b)) <= 90;
    }

    /** The axis, or its opposite, whichever is nearer to the wanted azimuth. */
    static double facing(double axis, double wanted) {
        return sameWay(axis, wanted) ? axis : opposite(axis);
    }
}
