package org.imxicons.publish.map;

import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.imxicons.Explanation;
import org.imxicons.Explanation.Candidate;
import org.imxicons.Icon;
import org.imxicons.geometry.Direction;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.Point;
import org.imxicons.svg.Box;
import org.imxicons.svg.Svg;
import org.locationtech.jts.geom.Envelope;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;

/**
 * The JSON that {@code design.js} reads. An object is a row of numbers that point into tables, because thousands share
 * their keys, most values, and the reason for their icon.
 */
final class PageData {
    private static final int RUNNERS_UP = 3;

    private record Kind(String path, List<String> keys) {}

    private record Reason(Candidate winner, List<Candidate> stamps, List<Candidate> runnersUp) {}

    private final Survey survey;
    private final Symbols symbols;
    private final JsonGenerator json;
    private final Map<String, Integer> texts = new LinkedHashMap<>();
    private final Map<Kind, Integer> kinds = new LinkedHashMap<>();
    private final Map<Reason, Integer> reasons = new LinkedHashMap<>();

    PageData(OutputStream out, Survey survey, Symbols symbols) {
        this.survey = survey;
        this.symbols = symbols;
        json = FeatureFile.JSON.createGenerator(ObjectWriteContext.empty(), out);
        json.writeStartObject().writeArrayPropertyStart("objects");
    }

    void add(MapObject each) {
        ImxObject object = each.resolved().object();
        Direction direction = each.direction();
        Mark mark = each.mark();
        json.writeStartArray().writeNumber(each.situation().number);
        json.writeNumber(symbols.of(each.resolved().symbol()).number());
        json.writeNumber(numberIn(texts, object.parent().map(ImxObject::puic).orElse("")));
        json.writeNumber(numberIn(reasons, reasonFor(object)));
        json.writeNumber(numberIn(
                kinds, new Kind(object.path(), List.copyOf(object.properties().keySet()))));
        json.writeStartArray();
        object.properties().values().forEach(value -> json.writeNumber(numberIn(texts, value)));
        json.writeEndArray().writeStartArray();
        object.point().ifPresent(point -> numbers(point.x(), point.y()));
        json.writeEndArray().writeStartArray();
        if (direction != null) {
            json.writeNumber(MapObject.degrees(direction.azimuth()));
            json.writeNumber(numberIn(texts, direction.source().phrase()));
        }
        json.writeEndArray().writeStartArray();
        if (mark != null) {
            numbers(mark.rotation(), mark.furthestScale(), numberIn(texts, mark.label()), mark.onTrack() ? 1 : 0);
            numbers(each.situation().isRemote(mark.place()) ? 1 : 0);
        }
        json.writeEndArray().writeEndArray();
    }

    void finish(Situation first) {
        json.writeEndArray();
        json.writeStringProperty("version", survey.design.version());
        json.writeNumberProperty("firstSituation", first.number);
        json.writeObjectPropertyStart("scales")
                .writeNumberProperty("metresPerUnit", Scales.METRES_PER_UNIT)
                .writeNumberProperty("smallestUnit", Scales.SMALLEST_UNIT_MM)
                .writeNumberProperty("largestUnit", Scales.LARGEST_UNIT_MM)
                .writeNumberProperty("detail", Scales.DETAIL)
                .writeNumberProperty("names", Scales.NAMES)
                .writeEndObject();
        table("situations", survey.situations(), this::write);
        table("symbols", symbols.all(), this::write);
        table("kinds", kinds.keySet(), this::write);
        table("reasons", reasons.keySet(), this::write);
        table("texts", texts.keySet(), json::writeString);
        json.writeEndObject().flush();
    }

    private Reason reasonFor(ImxObject object) {
        Explanation why = survey.design.explain(object);
        return new Reason(
                why.winner(),
                why.stamps(),
                why.runnersUp().stream().limit(RUNNERS_UP).toList());
    }

    private void write(Situation situation) {
        Envelope area = situation.extent.area();
        json.writeStartObject().writeStringProperty("title", situation.title()).writeArrayPropertyStart("area");
        numbers(area.getMinX(), area.getMinY(), area.getMaxX(), area.getMaxY());
        json.writeEndArray();
        table("tracks", situation.tracks, this::write);
        table("otherLines", situation.otherLines, this::write);
        json.writeEndObject();
    }

    /** In centimetres, each point as the step from the one before. */
    private void write(Situation.Line line) {
        long x = 0;
        long y = 0;
        json.writeStartArray();
        for (Point point : line.course().points()) {
            long east = Math.round(point.x() * 100) - x;
            long north = Math.round(point.y() * 100) - y;
            json.writeNumber(east).writeNumber(north);
            x += east;
            y += north;
        }
        json.writeEndArray();
    }

    private void write(Symbols.Symbol symbol) {
        Icon icon = symbol.icon();
        Box box = symbol.bounds();
        json.writeStartObject()
                .writeStringProperty("id", icon.id())
                .writeStringProperty("name", icon.name())
                .writeStringProperty("description", icon.description())
                .writeStringProperty("family", Symbols.title(icon.family()))
                .writeNumberProperty("rank", rank(icon.prominence()))
                .writeBooleanProperty("placeholder", icon.isPlaceholder())
                .writeBooleanProperty("generic", icon.isGenericLikeness())
                .writeStringProperty("light", icon.draw(symbols.style("svg")).svg())
                .writeStringProperty(
                        "dark", icon.draw(symbols.style("svg_dark")).svg())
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
