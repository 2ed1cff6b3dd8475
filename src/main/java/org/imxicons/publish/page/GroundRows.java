package org.imxicons.publish.page;

import org.imxicons.publish.scene.PlacedPoint;
import org.imxicons.publish.scene.PlacedShape;
import org.imxicons.publish.scene.PlacedSituation;
import org.locationtech.jts.geom.Envelope;

/** Where the map draws the objects of a situation: the rows that {@code Placement} reads. */
record GroundRows(PageJson json, PageSymbols symbols, ObjectRows objects) {
    void write(PlacedSituation situation) {
        Envelope area = situation.view();
        json.out.writeStartObject();
        json.name("area")
                .begin()
                .numbers(area.getMinX(), area.getMinY(), area.getMaxX(), area.getMaxY())
                .end();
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
        json.list(shape.outlines(), json::line).whole(shape.furthestScale());
        json.text(shape.label()).whole(shape.labelScale()).flag(shape.isArea()).flag(shape.shown());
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
}
