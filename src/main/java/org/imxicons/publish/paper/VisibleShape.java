package org.imxicons.publish.paper;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.imxicons.compose.Paint;
import org.imxicons.imx.Point;
import org.imxicons.publish.scene.MapStyle;
import org.imxicons.publish.scene.PlacedShape;
import org.imxicons.publish.scene.Polyline;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A line or an area as far as it is on a sheet.
 *
 * @param polylines the parts of its lines or rings that are on the sheet, or just off it
 */
public record VisibleShape(PlacedShape placed, Paint paint, List<Polyline> polylines) {
    /** So far off the sheet, in units, a line can still reach it with a wide or shifted stroke. */
    private static final double REACH = 10;

    /** Those of some shapes of which anything shows. */
    public static List<VisibleShape> among(List<PlacedShape> shapes, MapStyle style, Viewport paper) {
        return shapes.stream()
                .filter(PlacedShape::shown)
                .flatMap(shape -> of(shape, style.paint(shape.symbol()), paper).stream())
                .toList();
    }

    private static Optional<VisibleShape> of(PlacedShape placed, Paint paint, Viewport paper) {
        Envelope near = new Envelope(paper.area());
        near.expandBy(paper.metres(REACH));
        List<Polyline> whole = placed.outlines().stream().map(Polyline::through).toList();
        VisibleShape shape = new VisibleShape(
                placed,
                paint,
                whole.stream()
                        .flatMap(polyline -> polyline.within(near).stream())
                        .toList());
        boolean shows = whole.stream()
                        .anyMatch(polyline -> !polyline.within(paper.area()).isEmpty())
                || (shape.isFilled() && shape.covers(paper.area().centre()));
        return shows ? Optional.of(shape) : Optional.empty();
    }

    public boolean isFilled() {
        return placed.isArea() && (paint.fill() != null || paint.hatch() != null);
    }

    /** Whether a place lies in the area. */
    public boolean covers(Coordinate place) {
        Predicate<List<Point>> encloses = ring -> PointLocation.isInRing(place, Polyline.coordinates(ring));
        return placed.polygons().stream()
                .anyMatch(polygon -> encloses.test(polygon.outer())
                        && polygon.holes().stream().noneMatch(encloses));
    }

    /** The rectangle round all of it. */
    public Envelope envelope() {
        Envelope all = new Envelope();
        placed.outlines().forEach(line -> line.forEach(point -> all.expandToInclude(point.x(), point.y())));
        return all;
    }
}
