package org.imxicons.publish.plan;

import java.util.List;
import java.util.Optional;
import org.imxicons.compose.Paint;
import org.imxicons.imx.Point;
import org.imxicons.imx.Polygon;
import org.imxicons.publish.scene.Course;
import org.imxicons.publish.scene.PlacedShape;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A line or an area as far as it is on the plan.
 *
 * @param courses the parts of its lines or rings that are on the sheet, or just off it
 */
record PlanShape(PlacedShape placed, Paint paint, List<Course> courses) {
    /** So far off the sheet, in units, a line can still reach it with a wide or shifted stroke. */
    private static final double REACH = 10;

    /** Empty where nothing of it shows. */
    static Optional<PlanShape> of(PlacedShape placed, Paint paint, PlanPaper paper) {
        Envelope near = new Envelope(paper.area());
        near.expandBy(paper.metres(REACH));
        List<Course> whole = placed.outlines().stream().map(Course::through).toList();
        PlanShape shape = new PlanShape(
                placed,
                paint,
                whole.stream().flatMap(course -> course.within(near).stream()).toList());
        boolean shows =
                whole.stream().anyMatch(course -> !course.within(paper.area()).isEmpty())
                        || (shape.isFilled()
                                && placed.polygons().stream()
                                        .anyMatch(polygon ->
                                                covers(polygon, paper.area().centre())));
        return shows ? Optional.of(shape) : Optional.empty();
    }

    boolean isFilled() {
        return placed.isArea() && (paint.fill() != null || paint.hatch() != null);
    }

    /** Whether a place lies in the area. */
    boolean covers(Point place) {
        return placed.polygons().stream().anyMatch(polygon -> covers(polygon, new Coordinate(place.x(), place.y())));
    }

    /** The rectangle round all of it. */
    Envelope envelope() {
        Envelope all = new Envelope();
        placed.outlines().forEach(line -> line.forEach(point -> all.expandToInclude(point.x(), point.y())));
        return all;
    }

    private static boolean covers(Polygon polygon, Coordinate place) {
        return PointLocation.isInRing(place, Course.coordinates(polygon.outer()))
                && polygon.holes().stream().noneMatch(hole -> PointLocation.isInRing(place, Course.coordinates(hole)));
    }
}
