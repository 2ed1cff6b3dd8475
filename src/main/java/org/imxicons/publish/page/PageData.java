package org.imxicons.publish.page;

import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.imxicons.Explanation;
import org.imxicons.Explanation.Candidate;
import org.imxicons.Icon;
import org.imxicons.design.DesignObject;
import org.imxicons.imx.Point;
import org.imxicons.publish.scene.MapSymbol;
import org.imxicons.publish.scene.PlacedPoint;
import org.imxicons.publish.scene.PlacedSituation;
import org.imxicons.publish.scene.Scales;
import org.imxicons.publish.scene.Scene;
import org.imxicons.svg.Box;
import org.imxicons.svg.Svg;
import org.locationtech.jts.geom.Envelope;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/**
 * The JSON that {@code design.js} reads. An object is a row of numbers that point into tables, because thousands share
 * their keys, most values, and the reason for their icon.
 */
final class PageData {
    private static final int RUNNERS_UP = 3;

    private record Kind(String path, List<String> keys) {}

    private record Reason(Candidate winner, List<Candidate> stamps, List<Candidate> runnersUp) {}

    private final Scene scene;
    private final JsonGenerator json;
    private final Map<String, Integer> texts = new LinkedHashMap<>();
    private final Map<Kind, Integer> kinds = new LinkedHashMap<>();
    private final Map<Reason, Integer> reasons = new LinkedHashMap<>();

    PageData(OutputStream out, Scene scene) {
        this.scene = scene;
        json = new JsonFactory().createGenerator(ObjectWriteContext.empty(), out);
    }

    void write() {
        json.writeStartObject().writeArrayPropertyStart("objects");
        long done = 0;
        for (int number = 0; number < scene.situations().size(); number++) {
            PlacedSituation situation = scene.situations().get(number);
            for (DesignObject object : situation.objects()) {
                if (object.imx().isPoint()) {
                    add(object, number, situation.point(object));
                }
                scene.progress().accept("Writing the page", ++done);
            }
        }
        json.writeEndArray();
        writeTables();
    }

    private void add(DesignObject object, int situation, Optional<PlacedPoint> placed) {
        Map<String, String> properties = object.imx().properties();
        json.writeStartArray().writeNumber(situation);
        json.writeNumber(scene.symbols()
                .of(object.symbol().or(object::icon).orElseThrow())
                .number());
        json.writeNumber(numberIn(texts, object.parent().map(DesignObject::puic).orElse("")));
        json.writeNumber(numberIn(reasons, reasonFor(object)));
        json.writeNumber(numberIn(kinds, new Kind(object.path(), List.copyOf(properties.keySet()))));
        json.writeStartArray();
        properties.values().forEach(value -> json.writeNumber(numberIn(texts, value)));
        json.writeEndArray().writeStartArray();
        object.point().ifPresent(point -> numbers(point.x(), point.y()));
        json.writeEndArray().writeStartArray();
        object.direction().ifPresent(direction -> {
            numbers(direction.azimuth(), numberIn(texts, direction.source().phrase()));
            object.statedAzimuth().ifPresent(this::numbers);
        });
        json.writeEndArray().writeStartArray();
        placed.ifPresent(point -> {
            numbers(point.rotation(), point.furthestScale(), numberIn(texts, point.label()));
            numbers(point.onTrack() ? 1 : 0, point.remote() ? 1 : 0);
        });
        json.writeEndArray().writeEndArray();
    }

    private void writeTables() {
        json.writeStringProperty("version", scene.version());
        json.writeNumberProperty("firstSituation", scene.situations().indexOf(scene.first()));
        json.writeObjectPropertyStart("scales")
                .writeNumberProperty("metresPerUnit", Scales.METRES_PER_UNIT)
                .writeNumberProperty("smallestUnit", Scales.SMALLEST_UNIT_MM)
                .writeNumberProperty("largestUnit", Scales.LARGEST_UNIT_MM)
                .writeNumberProperty("detail", Scales.DETAIL)
                .writeNumberProperty("names", Scales.NAMES)
                .writeEndObject();
        table("situations", scene.situations(), this::write);
        table("symbols", scene.symbols().all(), this::write);
        table("kinds", kinds.keySet(), this::write);
        table("reasons", reasons.keySet(), this::write);
        table("texts", texts.keySet(), json::writeString);
        json.writeEndObject().flush();
    }

    private Reason reasonFor(DesignObject object) {
        Explanation why = object.explain();
        return new Reason(
                why.winner(),
                why.stamps(),
                why.runnersUp().stream().limit(RUNNERS_UP).toList());
    }

    private void write(PlacedSituation situation) {
        Envelope area = situation.view();
        json.writeStartObject().writeStringProperty("title", situation.title()).writeArrayPropertyStart("area");
        numbers(area.getMinX(), area.getMinY(), area.getMaxX(), area.getMaxY());
        json.writeEndArray();
        table("tracks", lines(situation, true), this::write);
        table("otherLines", lines(situation, false), this::write);
        json.writeEndObject();
    }

    private static List<List<Point>> lines(PlacedSituation situation, boolean tracks) {
        return situation.shapes().stream()
                .filter(shape -> shape.shown() && shape.object().isTrack() == tracks)
                .flatMap(shape -> shape.lines().stream())
                .toList();
    }

    /** In centimetres, each point as the step from the one before. */
    private void write(List<Point> line) {
        long x = 0;
        long y = 0;
        json.writeStartArray();
        for (Point point : line) {
            long east = Math.round(point.x() * 100) - x;
            long north = Math.round(point.y() * 100) - y;
            json.writeNumber(east).writeNumber(north);
            x += east;
            y += north;
        }
        json.writeEndArray();
    }

    private void write(MapSymbol symbol) {
        Icon icon = symbol.icon();
        Box box = symbol.bounds();
        json.writeStartObject()
                .writeStringProperty("id", icon.id())
                .writeStringProperty("name", icon.name())
                .writeStringProperty("description", icon.description())
                .writeStringProperty("family", symbol.layerTitle())
                .writeNumberProperty("rank", rank(icon.prominence()))
                .writeBooleanProperty("placeholder", icon.isPlaceholder())
                .writeBooleanProperty("generic", icon.isGenericLikeness())
                .writeStringProperty(
                        "light",
                        icon.draw(scene.style().onGround(false).drawOptions()).svg())
                .writeStringProperty(
                        "dark",
                        icon.draw(scene.style().onGround(true).drawOptions()).svg())
                .writeArrayPropertyStart("bounds");
        numbers(box.x(), box.y(), box.width(), box.height());
        json.writeEndArray().writeEndObject();
    }

    private void write(Kind kind) {
        json.writeStartObject().writeStringProperty("path", kind.path);
        table("keys", kind.keys, json::writeString);
        json.writeEndObject();
    }

    private void write(Reason reason) {
        json.writeStartObject().writeName("winner");
        write(reason.winner);
        table("stamps", reason.stamps, this::write);
        table("runnersUp", reason.runnersUp, this::write);
        json.writeEndObject();
    }

    private void write(Candidate rule) {
        json.writeStartObject().writeStringProperty("name", rule.name()).writeStringProperty("source", rule.source());
        table("met", rule.met(), json::writeString);
        table("missed", rule.missed(), json::writeString);
        json.writeEndObject();
    }

    private <T> void table(String name, Iterable<T> rows, Consumer<T> writer) {
        json.writeArrayPropertyStart(name);
        rows.forEach(writer);
        json.writeEndArray();
    }

    private void numbers(double... numbers) {
        for (double number : numbers) {
            json.writeNumber(Svg.number(number, 3));
        }
    }

    private static int rank(Icon.Prominence prominence) {
        return switch (prominence) {
            case MAIN -> 0;
            case NORMAL -> 1;
            case DETAIL -> 2;
        };
    }

    private static <T> int numberIn(Map<T, Integer> table, T row) {
        return table.computeIfAbsent(row, absent -> table.size());
    }
}
