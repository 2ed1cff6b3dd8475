package org.imxicons.imx.gml;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Turns GML's arcs and circles into short straight pieces. Points go in and come out as x, y, x, y and so on. The result
 * is empty where the points do not describe such a curve.
 */
public final class Arcs {
    private static final double TURN = 2 * Math.PI;

    /** With 20 pieces, the area between a flat arc and its chord is 0.25% too small. */
    private static final int FEWEST_PIECES = 20;

    /** With pieces of 5 degrees, the area of a circle is 0.13% too small. */
    private static final double WIDEST_PIECE = Math.toRadians(5);

    /** How far a piece may lie from the true curve, in metres, unless that takes more than {@link #MOST_PIECES}. */
    private static final double DEVIATION = 0.01;

    private static final int MOST_PIECES = 720;

    /** Three points lie on a straight line if the sine of the angle between them is smaller. */
    private static final double STRAIGHT = 1e-9;

    private Arcs() {}

    /** An arc through three points. Each further pair of points adds another arc. */
    public static double[] arc(double[] points) {
        if (points.length < 6 || points.length % 4 != 2) {
            return new double[0];
        }
        DoubleStream.Builder all = DoubleStream.builder().add(points[0]).add(points[1]);
        for (int i = 0; i + 6 <= points.length; i += 4) {
            double[] three = Arrays.copyOfRange(points, i, i + 6);
            double[] curve = through(three, false);
            Arrays.stream(curve.length == 0 ? three : curve).skip(2).forEach(all);
        }
        return all.build().toArray();
    }

    /** The whole circle through three points, which starts and ends at the first. */
    public static double[] circle(double[] points) {
        return points.length == 6 ? through(points, true) : new double[0];
    }

    /** The whole circle round one point, which starts and ends due east of it. */
    public static double[] circle(double[] centre, double radius) {
        if (centre.length != 2 || !(radius > 0) || Double.isInfinite(radius)) {
            return new double[0];
        }
        return sweep(centre[0] + radius, centre[1], -radius, 0, TURN);
    }

    private static double[] through(double[] p, boolean whole) {
        // Measured from the first point, because the squares of RD coordinates would lose the millimetres.
        double midX = p[2] - p[0];
        double midY = p[3] - p[1];
        double endX = p[4] - p[0];
        double endY = p[5] - p[1];
        double midSquared = midX * midX + midY * midY;
        double endSquared = endX * endX + endY * endY;
        if (endSquared == 0 && midSquared > 0) {
            // A curve that ends where it starts is a circle, with its second point opposite the first.
            return sweep(p[0], p[1], midX / 2, midY / 2, TURN);
        }
        double cross = midX * endY - midY * endX;
        if (Math.abs(cross) <= STRAIGHT * Math.sqrt(midSquared * endSquared)) {
            return new double[0];
        }
        double centreX = (endY * midSquared - midY * endSquared) / (2 * cross);
        double centreY = (midX * endSquared - endX * midSquared) / (2 * cross);
        if (whole) {
            return sweep(p[0], p[1], centreX, centreY, Math.copySign(TURN, cross));
        }
        double angle = StrictMath.atan2(endY - centreY, endX - centreX) - StrictMath.atan2(-centreY, -centreX);
        double[] curve =
                sweep(p[0], p[1], centreX, centreY, angle * cross > 0 ? angle : angle + Math.copySign(TURN, cross));
        curve[curve.length - 2] = p[4];
        curve[curve.length - 1] = p[5];
        return curve;
    }

    /** Turns a point anticlockwise round a centre that is measured from that point. The caller sets an arc's end. */
    private static double[] sweep(double x, double y, double centreX, double centreY, double angle) {
        double step = Math.min(WIDEST_PIECE, Math.sqrt(8 * DEVIATION / StrictMath.hypot(centreX, centreY)));
        int pieces = (int) Math.min(MOST_PIECES, Math.max(FEWEST_PIECES, Math.ceil(Math.abs(angle) / step)));
        double[] curve = new double[2 * (pieces + 1)];
        for (int i = 0; i <= pieces; i++) {
            double turned = angle * (i % pieces) / pieces;
            double cos = StrictMath.cos(turned);
            double sin = StrictMath.sin(turned);
            curve[2 * i] = x + (centreX * (1 - cos) + centreY * sin);
            curve[2 * i + 1] = y + (centreY * (1 - cos) - centreX * sin);
        }
        return curve;
    }
}
