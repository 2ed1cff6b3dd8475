package org.imxicons.design.schematic.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.imxicons.design.network.Connection;

/**
 * Where a long connection may change level away from its junctions. So a double track closes up after a station, while
 * it still runs straight through the switches.
 */
final class LevelChanges {
    private static final double NEAREST_METRES = 150;
    private static final double FURTHEST_METRES = 500;

    private final Map<Connection, TreeSet<Double>> taken = new HashMap<>();

    LevelChanges(List<Fixture> fixtures) {
        fixtures.forEach(fixture -> taken.computeIfAbsent(fixture.connection, key -> new TreeSet<>())
                .add(fixture.measure));
    }

    /** A measure near each end that has a switch, in the widest gap between fixtures. */
    List<Double> of(Connection connection) {
        double length = connection.length();
        List<Double> knees = new ArrayList<>();
        if (length > 2 * FURTHEST_METRES && connection.start().junction().legs().size() > 1) {
            knees.add(widestGap(connection, NEAREST_METRES, FURTHEST_METRES));
        }
        if (length > 2 * FURTHEST_METRES && connection.end().junction().legs().size() > 1) {
            knees.add(widestGap(connection, length - FURTHEST_METRES, length - NEAREST_METRES));
        }
        return knees;
    }

    private double widestGap(Connection connection, double from, double to) {
        List<Double> edges =
                new ArrayList<>(taken.getOrDefault(connection, new TreeSet<>()).subSet(from, to));
        edges.add(to);
        double last = from;
        double widest = 0;
        double middle = from;
        for (double edge : edges) {
            if (edge - last > widest) {
                widest = edge - last;
                middle = (last + edge) / 2;
            }
            last = edge;
        }
        return middle;
    }
}
