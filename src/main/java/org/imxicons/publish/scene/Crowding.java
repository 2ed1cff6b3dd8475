package org.imxicons.publish.scene;

import java.util.HashMap;
import java.util.Map;
import org.imxicons.imx.Point;

/** Counts objects in a grid, to tell which have room round them. */
final class Crowding {
    private record Cell(long column, long row) {}

    private final double cellMetres;
    private final Map<Cell, Integer> counts = new HashMap<>();

    Crowding(double cellMetres) {
        this.cellMetres = cellMetres;
    }

    void add(Point place) {
        counts.merge(cell(place, 0, 0), 1, Integer::sum);
    }

    /** Whether an object that was added has its own cell, and the eight round it, to itself. */
    boolean isAlone(Point place) {
        int near = 0;
        for (int east = -1; east <= 1; east++) {
            for (int north = -1; north <= 1; north++) {
                near += counts.getOrDefault(cell(place, east, north), 0);
            }
        }
        return near == 1;
    }

    private Cell cell(Point place, int east, int north) {
        return new Cell(
                (long) Math.floor(place.x() / cellMetres) + east, (long) Math.floor(place.y() / cellMetres) + north);
    }
}
