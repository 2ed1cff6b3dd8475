package org.imxicons.design.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.imxicons.imx.Point;

/** A part of a connection between two measures. Where {@code from} is the greater, it runs upstream. */
public record Stretch(Connection connection, double from, double to) {
    private static final double SHORTEST_METRES = 0.001;

    public double length() {
        return Math.abs(to - from);
    }

    boolean hasLength() {
        return length() >= SHORTEST_METRES;
    }

    /** The lines of stretches, with those that follow on from each other joined. */
    public static List<List<Point>> lines(List<Stretch> stretches) {
        List<List<Point>> lines = new ArrayList<>();
        List<Point> line = new ArrayList<>();
        for (Stretch stretch : stretches) {
            List<Point> points = stretch.connection.line().between(stretch.from, stretch.to);
            if (!line.isEmpty()
                    && Compass.distance(line.get(line.size() - 1), points.get(0)) <= TrackLine.JOINED_METRES) {
                line.addAll(points.subList(1, points.size()));
            } else {
                line = new ArrayList<>(points);
                lines.add(Collections.unmodifiableList(line));
            }
        }
        return List.copyOf(lines);
    }

    /** The same track, with what several stretches cover only once. */
    static List<Stretch> union(List<Stretch> stretches) {
        Map<Connection, List<Stretch>> byConnection = new LinkedHashMap<>();
        stretches.forEach(each -> byConnection
                .computeIfAbsent(each.connection, none -> new ArrayList<>())
                .add(each));
        List<Stretch> union = new ArrayList<>();
        for (List<Stretch> group : byConnection.values()) {
            group.sort(Comparator.comparingDouble(Stretch::low));
            Stretch open = group.get(0);
            for (Stretch next : group.subList(1, group.size())) {
                if (next.low() > open.high() + SHORTEST_METRES) {
                    union.add(open);
                    open = next;
                } else {
                    open = open.extendedTo(Math.max(open.high(), next.high()));
                }
            }
            union.add(open);
        }
        return union;
    }

    private Stretch extendedTo(double high) {
        return from <= to ? new Stretch(connection, from, high) : new Stretch(connection, high, to);
    }

    public double low() {
        return Math.min(from, to);
    }

    public double high() {
        return Math.max(from, to);
    }
}
