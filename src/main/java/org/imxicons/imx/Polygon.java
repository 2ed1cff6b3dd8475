package org.imxicons.imx;

import java.util.List;

/**
 * An area in RD New (EPSG:28992). Each ring has at least four points, and ends where it starts.
 *
 * @param outer the ring round it
 * @param holes the rings round what is left out of it
 */
public record Polygon(List<Point> outer, List<List<Point>> holes) {
    /**
     * An area with its own copy of the list of holes.
     *
     * @param outer the ring round it
     * @param holes the rings round what is left out of it
     */
    public Polygon {
        holes = List.copyOf(holes);
    }
}
