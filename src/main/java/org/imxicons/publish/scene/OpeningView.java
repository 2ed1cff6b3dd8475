package org.imxicons.publish.scene;

import java.util.List;
import java.util.stream.Stream;
import org.imxicons.imx.Point;
import org.locationtech.jts.geom.Envelope;

/**
 * The area to show at first. Neither a stray point, such as one left at 0,0, nor a kilometre ribbon that crosses the
 * country shrinks the design to a dot.
 */
final class OpeningView {
    private static final Envelope NETHERLANDS = new Envelope(-7_000, 300_000, 289_000, 629_000);
    private static final double MARGIN_METRES = 20;

    private OpeningView() {}

    /** Round the points and tracks, or else all lines and areas; the whole country where nothing has a place. */
    static Envelope of(List<PlacedPoint> points, List<PlacedShape> shapes) {
        boolean railway = !points.isEmpty()
                || shapes.stream().anyMatch(shape -> shape.object().isTrack());
        Stream<Point> corners = shapes.stream()
                .filter(shape -> !railway || shape.object().isTrack())
                .flatMap(shape -> shape.outlines().stream())
                .flatMap(List::stream);
        Envelope home = new Envelope();
        Envelope abroad = new Envelope();
        Stream.concat(points.stream().map(PlacedPoint::place), corners).forEach(point -> {
            Envelope part = NETHERLANDS.contains(point.x(), point.y()) ? home : abroad;
            part.expandToInclude(point.x(), point.y());
        });
        Envelope area = new Envelope(!home.isNull() ? home : !abroad.isNull() ? abroad : NETHERLANDS);
        area.expandBy(MARGIN_METRES + 0.015 * area.maxExtent());
        return area;
    }
}
