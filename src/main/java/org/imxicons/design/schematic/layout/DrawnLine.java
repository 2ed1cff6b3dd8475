package org.imxicons.design.schematic.layout;

import java.util.ArrayList;
import java.util.List;

/** A connection as it is drawn, or one side of its cut: points in the order of their measures. */
public final class DrawnLine {
    /** A corner of the line, or a place where the measure is known. Between two, measure runs evenly. */
    public record Knot(double measure, double x, double y) {}

    private static final double SAME = 1e-6;

    private final List<Knot> knots = new ArrayList<>();

    DrawnLine(List<TrackArc> arcs, Grid grid) {
        for (TrackArc arc : arcs) {
            List<Knot> own = knotsOf(arc, grid);
            for (int i = 0; i < own.size(); i++) {
                knots.add(own.get(arc.isDownstream() ? i : own.size() - 1 - i));
            }
        }
    }

    public Knot start() {
        return knots.get(0);
    }

    public Knot end() {
        return knots.get(knots.size() - 1);
    }

    /** The corners of the part between two measures, of which the first is the lower. */
    List<Knot> between(double from, double to) {
        List<Knot> corners = new ArrayList<>(List.of(at(from)));
        for (Knot knot : knots) {
            if (knot.measure >= from && knot.measure <= to) {
                extend(corners, knot);
            }
        }
        extend(corners, to >= end().measure ? end() : at(to));
        return corners;
    }

    /** The place of a measure, or of the nearest that it has. */
    Knot at(double measure) {
        for (int i = 0; i < knots.size(); i++) {
            Knot after = knots.get(i);
            if (after.measure >= measure) {
                Knot before = knots.get(Math.max(0, i - 1));
                double part = i == 0 ? 1 : (measure - before.measure) / (after.measure - before.measure);
                return new Knot(
                        measure, before.x + part * (after.x - before.x), before.y + part * (after.y - before.y));
            }
        }
        return knots.get(knots.size() - 1);
    }

    private static void extend(List<Knot> corners, Knot next) {
        Knot last = corners.get(corners.size() - 1);
        if (Math.abs(last.x - next.x) < SAME) {
            return;
        }
        if (corners.size() > 1) {
            Knot before = corners.get(corners.size() - 2);
            if (Math.abs((last.y - before.y) / (last.x - before.x) - (next.y - last.y) / (next.x - last.x)) < SAME) {
                corners.remove(corners.size() - 1);
            }
        }
        corners.add(next);
    }

    /** From left to right. */
    private static List<Knot> knotsOf(TrackArc arc, Grid grid) {
        List<Knot> knots = new ArrayList<>();
        knots.add(new Knot(arc.enter, arc.from.x, grid.down(arc.from.level)));
        arc.fixtures.forEach(fixture -> knots.add(new Knot(fixture.measure, fixture.pose.x(), fixture.pose.y())));
        knots.add(new Knot(arc.leave, arc.to.x, grid.down(arc.to.level)));
        addBend(knots, arc.from.x + Arm.leaving(arc, grid).dx(), grid.down(arc.level));
        addBend(knots, arc.to.x - Arm.arriving(arc, grid).dx(), grid.down(arc.level));
        return knots;
    }

    private static void addBend(List<Knot> knots, double x, double y) {
        for (int i = 1; i < knots.size(); i++) {
            Knot before = knots.get(i - 1);
            Knot after = knots.get(i);
            if (before.x + SAME < x && x < after.x - SAME) {
                double part = (x - before.x) / (after.x - before.x);
                knots.add(i, new Knot(before.measure + part * (after.measure - before.measure), x, y));
                return;
            }
        }
    }
}
