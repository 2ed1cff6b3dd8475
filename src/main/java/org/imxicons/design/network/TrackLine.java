package org.imxicons.design.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.Point;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LinearLocation;
import org.locationtech.jts.linearref.LocationIndexedLine;

/** A line of two or more points, of which no two neighbours are the same, measured in metres from its start. */
public final class TrackLine {
    /**
     * Where a point lies beside a line.
     *
     * @param measure of the line's nearest place
     * @param azimuth of the line there
     * @param offset the distance in metres, positive on the right of the line and negative on its left
     * @param sideways the same, but past an end of the line only the part that is square to it
     */
    public record Foot(double measure, double azimuth, double offset, double sideways) {
        public double distance() {
            return Math.abs(offset);
        }

        /** How far to the right it is for a train that runs this way. */
        public double offsetFacing(double travel) {
            return Compass.sameWay(azimuth, travel) ? sideways : -sideways;
        }
    }

    /** Ends that are this close belong together. */
    static final double JOINED_METRES = 0.25;
    /** A line can be kilometres long, so it is searched in runs of so many segments. */
    private static final int RUN = 16;

    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final LineString geometry;
    private final double[] measures;
    /** A binary tree: box n is round boxes 2n and 2n + 1, and the second half has one for each run. */
    private final Envelope[] boxes;

    private TrackLine(Coordinate[] coordinates) {
        geometry = FACTORY.createLineString(coordinates);
        measures = new double[coordinates.length];
        int runs = (coordinates.length - 2) / RUN + 1;
        boxes = new Envelope[2 * runs];
        Arrays.setAll(boxes, box -> box < runs ? new Envelope() : new Envelope(coordinates[(box - runs) * RUN]));
        for (int i = 1; i < coordinates.length; i++) {
            measures[i] = measures[i - 1] + Compass.distance(point(coordinates[i - 1]), point(coordinates[i]));
            boxes[runs + (i - 1) / RUN].expandToInclude(coordinates[i]);
        }
        for (int box = boxes.length - 1; box > 1; box--) {
            boxes[box / 2].expandToInclude(boxes[box]);
        }
    }

    /** The line through the points; empty where it would have no length. */
    public static Optional<TrackLine> through(List<Point> points) {
        List<Coordinate> coordinates = new ArrayList<>(points.size());
        for (Point point : points) {
            Coordinate next = new Coordinate(point.x(), point.y());
            if (coordinates.isEmpty() || !next.equals2D(coordinates.get(coordinates.size() - 1), 1e-6)) {
                coordinates.add(next);
            }
        }
        return coordinates.size() < 2
                ? Optional.empty()
                : Optional.of(new TrackLine(coordinates.toArray(Coordinate[]::new)));
    }

    /** An object's own lines, less those without length. */
    static List<TrackLine> of(ImxObject object) {
        return object.lines().stream()
                .flatMap(points -> through(points).stream())
                .toList();
    }

    /** Not to be changed. */
    public LineString geometry() {
        return geometry;
    }

    public List<Point> points() {
        return points(geometry);
    }

    public double length() {
        return measures[measures.length - 1];
    }

    public Point start() {
        return point(geometry.getCoordinateN(0));
    }

    public Point end() {
        return point(geometry.getCoordinateN(measures.length - 1));
    }

    /** The point at a measure, which stops at the ends. */
    public Point pointAt(double measure) {
        return point(location(measure).getCoordinate(geometry));
    }

    public double azimuthAt(double measure) {
        return azimuthOf(location(measure).getSegment(geometry));
    }

    /** The points from one measure to another, backwards if the first is the greater. */
    public List<Point> between(double from, double to) {
        return points(new LocationIndexedLine(geometry).extractLine(location(from), location(to)));
    }

    public Foot footOf(Point point) {
        Envelope place = new Envelope(point.x(), point.x(), point.y(), point.y());
        return nearest(point, place, 1, new Foot(0, 0, Double.POSITIVE_INFINITY, 0));
    }

    /** The box round each run of segments. */
    List<Envelope> runs() {
        return Arrays.asList(boxes).subList(boxes.length / 2, boxes.length);
    }

    Foot footOf(Point point, int run) {
        Coordinate place = new Coordinate(point.x(), point.y());
        LineSegment segment = new LineSegment();
        int nearest = run * RUN;
        double least = Double.POSITIVE_INFINITY;
        for (int i = nearest, end = Math.min(nearest + RUN, measures.length - 1); i < end; i++) {
            segment.setCoordinates(geometry.getCoordinateN(i), geometry.getCoordinateN(i + 1));
            double distance = segment.distance(place);
            if (distance < least) {
                least = distance;
                nearest = i;
            }
        }
        segment.setCoordinates(geometry.getCoordinateN(nearest), geometry.getCoordinateN(nearest + 1));
        double measure =
                measures[nearest] + segment.segmentFraction(place) * (measures[nearest + 1] - measures[nearest]);
        int sign = segment.orientationIndex(place) > 0 ? -1 : 1;
        return new Foot(measure, azimuthOf(segment), sign * least, sign * segment.distancePerpendicular(place));
    }

    /** How far its nearer end is from a point. */
    double gapTo(Point point) {
        return Math.min(Compass.distance(start(), point), Compass.distance(end(), point));
    }

    /** Whether its start is the end that is nearer to a point. */
    boolean startsNear(Point point) {
        return Compass.distance(start(), point) <= Compass.distance(end(), point);
    }

    TrackLine reversed() {
        return new TrackLine(geometry.reverse().getCoordinates());
    }

    private Foot nearest(Point point, Envelope place, int box, Foot best) {
        if (boxes[box].distance(place) >= best.distance()) {
            return best;
        } else if (box >= boxes.length / 2) {
            Foot foot = footOf(point, box - boxes.length / 2);
            return foot.distance() < best.distance() ? foot : best;
        }
        int nearer = boxes[2 * box].distance(place) <= boxes[2 * box + 1].distance(place) ? 2 * box : 2 * box + 1;
        return nearest(point, place, nearer ^ 1, nearest(point, place, nearer, best));
    }

    private LinearLocation location(double measure) {
        double within = Math.max(0, Math.min(length(), measure));
        int found = Arrays.binarySearch(measures, within);
        int segment = Math.min(found >= 0 ? found : -found - 2, measures.length - 2);
        return new LinearLocation(segment, (within - measures[segment]) / (measures[segment + 1] - measures[segment]));
    }

    private static double azimuthOf(LineSegment segment) {
        return Compass.azimuth(point(segment.p0), point(segment.p1));
    }

    private static List<Point> points(Geometry line) {
        Coordinate[] coordinates = line.getCoordinates();
        Point[] points = new Point[coordinates.length];
        for (int i = 0; i < points.length; i++) {
            points[i] = point(coordinates[i]);
        }
        return List.of(points);
    }

    private static Point point(Coordinate coordinate) {
        return new Point(coordinate.x, coordinate.y);
    }
}
