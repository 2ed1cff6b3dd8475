package org.imxicons.publish.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.imxicons.imx.Point;

/** Keeps places in square cells, to tell quickly which have room round them. */
final class Grid {
    private record Cell(long column, long row) {}

    private final double cellMetres;
    private final Map<Cell, List<Point>> cells = new HashMap<>();

    Grid(double cellMetres) {
        this.cellMetres = cellMetres;
    }

    void add(Point place) {
        cells.computeIfAbsent(cell(place, 0, 0), absent -> new ArrayList<>(1)).add(place);
    }

    /** Whether a place that was added has its own cell, and the eight round it, to itself. */
    boolean isAlone(Point place) {
        return hasAtMost(1, place, other -> true);
    }

    /** Adds a place unless another is less than the size of a cell away, and tells whether it did. */
    boolean claim(Point place) {
        boolean free = hasAtMost(
                0,
                place,
                other -> Math.abs(other.x() - place.x()) < cellMetres && Math.abs(other.y() - place.y()) < cellMetres);
        if (free) {
            add(place);
        }
        return free;
    }

    private boolean hasAtMost(int most, Point place, Predicate<Point> counts) {
        int found = 0;
        for (int east = -1; east <= 1; east++) {
            for (int north = -1; north <= 1; north++) {
                for (Point other : cells.getOrDefault(cell(place, east, north), List.of())) {
                    if (counts.test(other) && ++found > most) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private Cell cell(Point place, int east, int north) {
        return new Cell(
                (long) Math.floor(place.x() / cellMetres) + east, (long) Math.floor(place.y() / cellMetres) + north);
    }
}
