package org.imxicons.design.schematic.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.imxicons.design.network.Connection;
import org.imxicons.design.network.Leg;
import org.imxicons.imx.Point;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;

/**
 * A place where two connections cross on the ground without a junction.
 *
 * @param one the connection's place in the list that was searched
 * @param other likewise
 */
record GroundCrossing(int one, double oneMeasure, int other, double otherMeasure) {
    /** How far before and after the place a track must be on either side of the other. */
    private static final double SIGHT_METRES = 2;

    private static final double CLEAR_METRES = 0.02;
    /** The legs of a junction lie so close together for this long that rounding makes them cross. */
    private static final double JUNCTION_METRES = 25;

    static List<GroundCrossing> among(List<Connection> connections) {
        List<SegmentString> lines = new ArrayList<>();
        for (Connection connection : connections) {
            Coordinate[] points = connection.line().geometry().getCoordinates();
            double[] measures = new double[points.length];
            for (int i = 1; i < points.length; i++) {
                measures[i] = measures[i - 1] + distance(points[i - 1], points[i]);
            }
            lines.add(new BasicSegmentString(points, new Measured(lines.size(), measures)));
        }
        Collector collector = new Collector();
        new MCIndexNoder(collector).computeNodes(lines);
        collector.found.sort(Comparator.comparingInt(GroundCrossing::one)
                .thenComparingInt(GroundCrossing::other)
                .thenComparingDouble(GroundCrossing::oneMeasure)
                .thenComparingDouble(GroundCrossing::otherMeasure));
        List<GroundCrossing> crossings = new ArrayList<>();
        for (GroundCrossing each : collector.found) {
            boolean repeated = !crossings.isEmpty() && each.isAt(crossings.get(crossings.size() - 1));
            if (!repeated && each.isReal(connections.get(each.one), connections.get(each.other))) {
                crossings.add(each);
            }
        }
        return crossings;
    }

    /** The way that a connection runs over a few metres about a measure. */
    static GroundVector chord(Connection connection, double measure) {
        return GroundVector.between(near(connection, measure - SIGHT_METRES), near(connection, measure + SIGHT_METRES));
    }

    private static Point near(Connection connection, double measure) {
        return connection.line().pointAt(Math.max(0, Math.min(connection.length(), measure)));
    }

    private static double distance(Coordinate a, Coordinate b) {
        return new GroundVector(b.x - a.x, b.y - a.y).length();
    }

    private boolean isAt(GroundCrossing that) {
        return one == that.one
                && other == that.other
                && Math.abs(oneMeasure - that.oneMeasure) < SIGHT_METRES
                && Math.abs(otherMeasure - that.otherMeasure) < SIGHT_METRES;
    }

    private boolean isReal(Connection first, Connection second) {
        if (one == other && otherMeasure - oneMeasure < JUNCTION_METRES) {
            return false;
        }
        for (Leg leg : List.of(first.start(), first.end())) {
            for (Leg neighbour : List.of(second.start(), second.end())) {
                double along = metresFrom(leg, oneMeasure);
                double alongNeighbour = metresFrom(neighbour, otherMeasure);
                boolean shared = leg.junction().equals(neighbour.junction());
                if (Math.min(along, alongNeighbour) < CLEAR_METRES
                        || (shared && Math.max(along, alongNeighbour) < JUNCTION_METRES)) {
                    return false;
                }
            }
        }
        GroundVector way = chord(first, oneMeasure);
        Point place = first.line().pointAt(oneMeasure);
        double before = way.leftward(GroundVector.between(place, near(second, otherMeasure - SIGHT_METRES)));
        double after = way.leftward(GroundVector.between(place, near(second, otherMeasure + SIGHT_METRES)));
        return before * after < 0 && Math.abs(after - before) > CLEAR_METRES * way.length();
    }

    private static double metresFrom(Leg leg, double measure) {
        return leg.isStart() ? measure : leg.connection().length() - measure;
    }

    private static final class Measured {
        final int connection;
        final double[] measures;

        Measured(int connection, double[] measures) {
            this.connection = connection;
            this.measures = measures;
        }
    }

    private static final class Collector implements SegmentIntersector {
        final List<GroundCrossing> found = new ArrayList<>();
        private final LineIntersector intersector = new RobustLineIntersector();

        @Override
        public void processIntersections(SegmentString first, int i, SegmentString second, int j) {
            Measured a = (Measured) first.getData();
            Measured b = (Measured) second.getData();
            if (a.connection == b.connection && Math.abs(i - j) < 2) {
                return;
            }
            intersector.computeIntersection(
                    first.getCoordinate(i),
                    first.getCoordinate(i + 1),
                    second.getCoordinate(j),
                    second.getCoordinate(j + 1));
            if (intersector.hasIntersection()) {
                Coordinate place = intersector.getIntersection(0);
                double alongA = a.measures[i] + distance(first.getCoordinate(i), place);
                double alongB = b.measures[j] + distance(second.getCoordinate(j), place);
                boolean inOrder = a.connection == b.connection ? i < j : a.connection < b.connection;
                found.add(
                        inOrder
                                ? new GroundCrossing(a.connection, alongA, b.connection, alongB)
                                : new GroundCrossing(b.connection, alongB, a.connection, alongA));
            }
        }

        @Override
        public boolean isDone() {
            return false;
        }
    }
}
