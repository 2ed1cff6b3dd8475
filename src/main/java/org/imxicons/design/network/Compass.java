package org.imxicons.design.network;

import org.imxicons.imx.Point;

/** Sums with azimuths: degrees clockwise from the grid's north, from 0 up to 360. Strict, so alike on every machine. */
public final class Compass {
    private Compass() {}

    public static double azimuth(Point from, Point to) {
        return normal(Math.toDegrees(StrictMath.atan2(to.x() - from.x(), to.y() - from.y())));
    }

    public static double distance(Point a, Point b) {
        double east = a.x() - b.x();
        double north = a.y() - b.y();
        return Math.sqrt(east * east + north * north);
    }

    public static double normal(double degrees) {
        return (degrees % 360 + 360) % 360;
    }

    public static double opposite(double azimuth) {
        return normal(azimuth + 180);
    }

    /** The shortest turn from one azimuth to another; to the right is positive. */
    public static double turn(double from, double to) {
        return normal(to - from + 180) - 180;
    }

    /** The angle between two azimuths, from 0 to 180. */
    public static double between(double a, double b) {
        return Math.abs(turn(a, b));
    }

    public static boolean sameWay(double a, double b) {
        return between(a, b) <= 90;
    }

    /** The axis, or its opposite, whichever is nearer to the wanted azimuth. */
    public static double facing(double axis, double wanted) {
        return sameWay(axis, wanted) ? axis : opposite(axis);
    }
}
