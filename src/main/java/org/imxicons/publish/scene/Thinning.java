package org.imxicons.publish.scene;

import java.util.HashMap;
import java.util.Map;
import org.imxicons.imx.Point;

/**
 * Decides up to which scale each main object of one layer shows. Every doubling of the scale keeps those that are clear
 * of the ones kept before, so zooming in only ever adds symbols, and panning changes nothing.
 */
final class Thinning {
    private static final double CLEARANCE_MM = 5;
    private static final int DOUBLINGS = 14;

    private record Cell(int scale, long column, long row) {}

    private final Map<Cell, Point> kept = new HashMap<>();

    /** The furthest scale for one more object. Those that come first go first. */
    int furthestScale(Point place) {
        int scale = Scales.MAIN;
        for (int i = 0; i < DOUBLINGS && claim(place, 2 * scale); i++) {
            scale *= 2;
        }
        return scale;
    }

    private boolean claim(Point place, int scale) {
        double clearance = CLEARANCE_MM / 1000 * scale;
        long column = (long) Math.floor(place.x() / clearance);
        long row = (long) Math.floor(place.y() / clearance);
        for (long x = column - 1; x <= column + 1; x++) {
            for (long y = row - 1; y <= row + 1; y++) {
                Point other = kept.get(new Cell(scale, x, y));
                if (other != null
                        && Math.abs(other.x() - place.x()) < clearance
                        && Math.abs(other.y() - place.y()) < clearance) {
                    return false;
                }
            }
        }
        kept.put(new Cell(scale, column, row), place);
        return true;
    }
}
