package org.imxicons.publish.page;

import java.util.Arrays;
import java.util.List;
import org.imxicons.imx.Point;
import org.imxicons.publish.scene.PlacedPoint;
import org.imxicons.publish.scene.PlacedShape;
import org.imxicons.publish.scene.PlacedSituation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Where the map draws the objects of a situation: the rows that {@code Placement} reads. */
record GroundRows(PageJson json, PageSymbols symbols, ObjectRows objects) {
    /** Little more than a pixel at the closest zoom. */
    private static final double TOLERANCE_METRES = 0.02;

    private static final int FEW_CORNERS = 8;
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    void write(PlacedSituation situation) {
        json.out.writeStartObject();
        json.name("area").area(situation.view());
        json.name("marks").list(situation.points(), this::write);
        json.name("shapes").list(situation.shapes(), this::write);
        json.out.writeEndObject();
    }

    private void write(PlacedPoint point) {
        json.begin()
                .whole(objects.numberOf(point.object()))
                .whole(symbols.numberOf(point.symbol().icon()));
        json.numbers(point.place().x(), point.place().y(), point.rotation()).whole(point.furthestScale());
        json.text(point.label()).flag(point.onTrack()).flag(point.remote()).end();
    }

    private void write(PlacedShape shape) {
        json.begin()
                .whole(objects.numberOf(shape.object()))
                .whole(symbols.numberOf(shape.symbol().icon()));
        json.list(shape.outlines(), line -> json.line(simplified(line))).whole(shape.furthestScale());
        json.text(shape.label())
                .whole(shape.labelScale())
                .flag(shape.isArea())
                .flag(shape.shown())
                .flag(shape.object().isTrack());
        json.list(
                shape.ticks(),
                tick -> json.begin()
                        .numbers(tick.place().x(), tick.place().y(), tick.rotation())
                        .text(tick.figure())
                        .whole(tick.kind())
                        .whole(tick.furthestScale())
                        .end());
        json.end();
    }

    /** Surveyed tracks have a corner every metre or so, and each section and route repeats them. */
    private static List<Point> simplified(List<Point> line) {
        if (line.size() <= FEW_CORNERS) {
            return line;
        }
        Coordinate[] corners = new Coordinate[line.size()];
        Arrays.setAll(corners, i -> new Coordinate(line.get(i).x(), line.get(i).y()));
        return Arrays.stream(DouglasPeuckerSimplifier.simplify(GEOMETRY.createLineString(corners), TOLERANCE_METRES)
                        .getCoordinates())
                .map(corner -> new Point(corner.x, corner.y))
                .toList();
    }
}
