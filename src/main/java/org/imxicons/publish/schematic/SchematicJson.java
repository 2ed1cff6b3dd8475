package org.imxicons.publish.schematic;

import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.imxicons.Icon;
import org.imxicons.design.DesignObject;
import org.imxicons.design.schematic.Schematic;
import org.imxicons.svg.Box;
import org.imxicons.svg.Svg;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** Writes {@code schematic.json}. */
public final class SchematicJson {
    private final JsonGenerator json;

    private SchematicJson(JsonGenerator json) {
        this.json = json;
    }

    public static void write(List<Schematic> schematics, OutputStream out) {
        try (JsonGenerator json = new JsonFactory().createGenerator(ObjectWriteContext.empty(), out)) {
            SchematicJson writer = new SchematicJson(json);
            json.writeStartObject();
            writer.list("situations", schematics, writer::situation);
            json.writeEndObject().writeRaw('\n');
        }
    }

    private void situation(Schematic schematic) {
        json.writeStringProperty("situation", schematic.situation().name());
        list("connections", schematic.connections(), connection -> {
            json.writeStringProperty("puic", connection.object().puic()).writeArrayPropertyStart("lines");
            connection.lines().forEach(this::points);
            json.writeEndArray();
        });
        list("objects", schematic.objects(), object -> {
            json.writeStringProperty("puic", object.object().puic());
            number("x", object.x());
            number("y", object.y());
            number("rotation", object.rotation());
            json.writeStringProperty("symbol", object.symbol().id());
            box(object.box());
            json.writeBooleanProperty("fork", object.isFork());
        });
        list("labels", schematic.labels(), label -> {
            kindAndOwner(label.kind(), label.object());
            json.writeStringProperty("text", label.text());
            number("size", label.font().size());
            box(label.box());
        });
        list("shapes", schematic.shapes(), shape -> {
            kindAndOwner(shape.kind(), shape.object());
            json.writeName("points");
            points(shape.points());
        });
        list(
                "left_out",
                schematic.leftOut(),
                leftOut -> json.writeStringProperty("puic", leftOut.object().puic())
                        .writeStringProperty("reason", leftOut.reason()));
    }

    private <T> void list(String name, List<T> items, Consumer<T> fields) {
        json.writeArrayPropertyStart(name);
        for (T item : items) {
            json.writeStartObject();
            fields.accept(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void kindAndOwner(Enum<?> kind, Optional<DesignObject> owner) {
        json.writeStringProperty("kind", kind.name().toLowerCase(Locale.ROOT));
        json.writeStringProperty("puic", owner.map(DesignObject::puic).orElse(null));
    }

    private void points(List<Icon.Point> points) {
        json.writeStartArray();
        points.forEach(point -> numbers(point.x(), point.y()));
        json.writeEndArray();
    }

    private void box(Box box) {
        json.writeName("box");
        numbers(box.x(), box.y(), box.right(), box.bottom());
    }

    private void numbers(double... values) {
        json.writeStartArray();
        for (double value : values) {
            json.writeNumber(Svg.number(value));
        }
        json.writeEndArray();
    }

    private void number(String name, double value) {
        json.writeName(name).writeNumber(Svg.number(value));
    }
}
