package org.imxicons.design.network;

import java.util.List;
import java.util.OptionalDouble;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.Point;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** The track from one junction to the next, as one line that runs downstream. */
public final class Connection {
    // Producers measure along their own geometry, and some along the slope.
    private static final double LEEWAY_METRES = 2;
    private static final double LEEWAY_SHARE = 0.01;

    private final ImxObject imx;
    private final List<ImxObject> pieces;
    private final TrackLine line;
    private final Leg start;
    private final Leg end;

    Connection(
            ImxObject imx,
            List<ImxObject> pieces,
            TrackLine line,
            Junction from,
            double fromPort,
            Junction to,
            double toPort) {
        this.imx = imx;
        this.pieces = pieces;
        this.line = line;
        start = new Leg(from, fromPort, this, true);
        end = new Leg(to, toPort, this, false);
    }

    public ImxObject imx() {
        return imx;
    }

    /** Its track, or where it has none, its first passage. */
    public ImxObject mainPiece() {
        return pieces.get(0);
    }

    /** Its track and its passages. */
    public List<ImxObject> pieces() {
        return pieces;
    }

    public TrackLine line() {
        return line;
    }

    public double length() {
        return line.length();
    }

    public Leg start() {
        return start;
    }

    public Leg end() {
        return end;
    }

    /** How high the track runs at a measure, in metres; empty where the file gives no heights. It is read at each call. */
    public OptionalDouble heightAt(double measure) {
        Point point = line.pointAt(measure);
        Coordinate place = new Coordinate(point.x(), point.y());
        double height = Double.NaN;
        double least = Double.POSITIVE_INFINITY;
        for (ImxObject piece : pieces) {
            for (int number = 0; number < piece.lines().size(); number++) {
                List<Point> points = piece.lines().get(number);
                double[] heights = piece.heights(number);
                for (int i = 1; i < heights.length; i++) {
                    Point from = points.get(i - 1);
                    LineSegment segment = new LineSegment(
                            from.x(), from.y(), points.get(i).x(), points.get(i).y());
                    if (segment.distance(place) < least) {
                        least = segment.distance(place);
                        height = heights[i - 1] + segment.segmentFraction(place) * (heights[i] - heights[i - 1]);
                    }
                }
            }
        }
        return Double.isFinite(height) ? OptionalDouble.of(height) : OptionalDouble.empty();
    }

    /** What is wrong with a measure that lies well outside the line; otherwise an empty string. */
    String flawOf(double measure) {
        return Math.abs(measure - within(measure)) > LEEWAY_METRES + LEEWAY_SHARE * length()
                ? "measure " + Math.round(measure) + " lies outside " + this + ", which is " + Math.round(length())
                        + " m long"
                : "";
    }

    /** A stated measure, kept within the line. */
    double within(double measure) {
        return Math.max(0, Math.min(length(), measure));
    }

    @Override
    public String toString() {
        return ObjectNames.shown(imx);
    }
}
