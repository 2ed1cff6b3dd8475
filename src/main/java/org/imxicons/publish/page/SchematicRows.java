package org.imxicons.publish.page;

import java.util.List;
import org.imxicons.Icon;
import org.imxicons.design.DesignObject;
import org.imxicons.design.schematic.LeftOutObject;
import org.imxicons.design.schematic.Schematic;
import org.imxicons.design.schematic.SchematicLabel;
import org.imxicons.design.schematic.SchematicObject;
import org.imxicons.design.schematic.SchematicShape;
import org.imxicons.imx.Point;
import org.imxicons.svg.Box;

/** Where a schematic draws the objects of a situation: the rows that {@code Sheet} reads. As on the map, y is up. */
record SchematicRows(PageJson json, PageSymbols symbols, ObjectRows objects) {
    void write(Schematic schematic) {
        Box area = schematic.bounds();
        json.out.writeStartObject();
        json.name("area")
                .begin()
                .numbers(area.x(), -area.bottom(), area.right(), -area.y())
                .end();
        json.name("marks").list(schematic.objects(), this::write);
        json.name("shapes").list(schematic.connections(), connection -> {
            DesignObject object = connection.object();
            json.begin().whole(objects.numberOf(object));
            json.whole(object.symbol().map(symbols::numberOf).orElse(PageJson.NONE));
            json.list(connection.lines(), this::line).end();
        });
        json.name("patches").list(schematic.shapes(), this::write);
        json.name("texts").list(schematic.labels(), this::write);
        json.name("leftOut").list(schematic.leftOut(), leftOut -> write(leftOut, schematic));
        json.out.writeEndObject();
    }

    private void write(SchematicObject object) {
        json.begin().whole(objects.numberOf(object.object())).whole(symbols.numberOf(object.symbol()));
        json.numbers(object.x(), -object.y(), object.rotation());
        if (object.isFork()) {
            Box box = object.box();
            json.box(new Box(box.x() - object.x(), box.y() - object.y(), box.width(), box.height()));
        }
        json.end();
    }

    private void write(SchematicShape shape) {
        json.begin().whole(objects.numberOf(shape.object()));
        symbols.colour(shape.kind().colorName()).flag(shape.kind().isUnderTracks());
        line(shape.points());
        json.end();
    }

    private void write(SchematicLabel label) {
        json.begin().whole(objects.numberOf(label.object()));
        symbols.colour(label.kind().colorName()).text(label.text());
        json.numbers(
                label.x(), -label.baseline(), label.box().width(), label.font().size());
        json.flag(label.font().isBold()).flag(label.font().isItalic()).end();
    }

    /** With the stretch that it covers or the place that it is abreast of, to light up when it is selected. */
    private void write(LeftOutObject leftOut, Schematic schematic) {
        DesignObject object = leftOut.object();
        json.begin().whole(objects.numberOf(object)).text(leftOut.reason());
        if (object.imx().isPoint()) {
            json.begin().end();
            schematic.pointOf(object).ifPresent(point -> json.numbers(point.x(), -point.y()));
        } else {
            json.list(schematic.linesOf(object), this::line);
        }
        json.end();
    }

    private void line(List<Icon.Point> points) {
        json.line(points.stream().map(point -> new Point(point.x(), -point.y())).toList());
    }
}
