package org.imxicons.publish.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.imxicons.imx.Point;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthLocationMap;
import org.locationtech.jts.linearref.LinearLocation;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.buffer.OffsetCurve;

/** A line to draw along, of two points or more. */
public final class Polyline {
    private static final GeometryFactory SHAPES = new GeometryFactory();

    private final LineString line;

    /**
     * A place on a polyline.
     *
     * @param rotation the polyline's direction there, in degrees clockwise from east
     */
    public record Position(Point place, double rotation) {}

    private Polyline(Coordinate[] points) {
        line = SHAPES.createLineString(points);
    }

    public static Polyline through(List<Point> points) {
        return new Polyline(coordinates(points));
    }

    public static Coordinate[] coordinates(List<Point> points) {
        return points.stream()
                .map(point -> new Coordinate(point.x(), point.y()))
                .toArray(Coordinate[]::new);
    }

    public List<Point> points() {
        return Arrays.stream(line.getCoordinates())
                .map(point -> new Point(point.x, point.y))
                .toList();
    }

    public double length() {
        return line.getLength();
    }

    /** The place at a distance from its start. */
    public Position at(double metres) {
        LinearLocation location = LengthLocationMap.getLocation(line, metres);
        Coordinate place = location.getCoordinate(line);
        LineSegment step = location.getSegment(line);
        double rotation = Math.toDegrees(StrictMath.atan2(step.p0.y - step.p1.y, step.p1.x - step.p0.x));
        return new Position(new Point(place.x, place.y), rotation);
    }

    /** The parallel at a distance to its right; a tight bend can break that into pieces. */
    public List<Polyline> shifted(double metres) {
        if (metres == 0) {
            return List.of(this);
        }
        Geometry parallel = OffsetCurve.getCurve(line, -metres, -1, BufferParameters.JOIN_MITRE, -1);
        return IntStream.range(0, parallel.getNumGeometries())
                .mapToObj(part -> parallel.getGeometryN(part).getCoordinates())
                .filter(points -> points.length > 1)
                .map(Polyline::new)
                .toList();
    }

    /** The pieces of it that lie in an area, each in its own direction, which JTS's overlay does not promise. */
    public List<Polyline> within(Envelope area) {
        if (area.contains(line.getEnvelopeInternal())) {
            return List.of(this);
        }
        List<CoordinateList> pieces = new ArrayList<>();
        CoordinateList piece = new CoordinateList();
        for (int i = 1; i < line.getNumPoints(); i++) {
            LineSegment step = new LineSegment(line.getCoordinateN(i - 1), line.getCoordinateN(i));
            double[] part = {0, 1};
            narrow(part, step.p0.x, step.p1.x, area.getMinX(), area.getMaxX());
            narrow(part, step.p0.y, step.p1.y, area.getMinY(), area.getMaxY());
            if (part[0] < part[1]) {
                if (piece.isEmpty()) {
                    pieces.add(piece);
                    piece.add(step.pointAlong(part[0]));
                }
                piece.add(step.pointAlong(part[1]));
            }
            if (part[0] >= part[1] || part[1] < 1) {
                piece = new CoordinateList();
            }
        }
        return pieces.stream()
                .map(points -> new Polyline(points.toCoordinateArray()))
                .toList();
    }

    /** Narrows the part of a step to where one of its coordinates lies between two bounds. */
    private static void narrow(double[] part, double from, double to, double least, double most) {
        if (from == to) {
            part[1] = from < least || from > most ? -1 : part[1];
        } else {
            part[0] = Math.max(part[0], ((from < to ? least : most) - from) / (to - from));
            part[1] = Math.min(part[1], ((from < to ? most : least) - from) / (to - from));
        }
    }
}
