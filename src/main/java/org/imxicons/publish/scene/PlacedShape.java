package org.imxicons.publish.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.imxicons.compose.Paint;
import org.imxicons.design.DesignObject;
import org.imxicons.imx.Point;
import org.imxicons.imx.Polygon;

/**
 * A line or an area. {@link MapStyle#paint} says how its symbol is drawn.
 *
 * @param lines of a line; none for an area
 * @param polygons of an area; none for a line. Each ring is closed, and has the area on its right
 * @param labelScale its label shows up to this scale
 * @param shown false for what is off until it is asked for
 */
public record PlacedShape(
        DesignObject object,
        MapSymbol symbol,
        List<List<Point>> lines,
        List<Polygon> polygons,
        int furthestScale,
        String label,
        int labelScale,
        List<PlacedTick> ticks,
        boolean shown)
        implements Placed {
    public boolean isArea() {
        return !polygons.isEmpty();
    }

    /** What its strokes follow: its lines, or the rings of its polygons. */
    public List<List<Point>> outlines() {
        return isArea()
                ? polygons.stream()
                        .flatMap(polygon -> Stream.concat(Stream.of(polygon.outer()), polygon.holes().stream()))
                        .toList()
                : lines;
    }

    /** Where a mark stands at the ends of its lines, pointing outwards. */
    public List<Polyline.Position> ends(Paint.Ornament ornament) {
        List<Polyline.Position> ends = new ArrayList<>();
        for (List<Point> line : lines) {
            Polyline polyline = Polyline.through(line);
            if (ornament.atStart()) {
                ends.add(new Polyline.Position(line.get(0), polyline.at(0).rotation() + 180));
            }
            if (ornament.atEnd()) {
                ends.add(polyline.at(polyline.length()));
            }
        }
        return ends;
    }
}
