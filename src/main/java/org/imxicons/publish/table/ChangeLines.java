package org.imxicons.publish.table;

import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Optional;
import org.imxicons.Icon;
import org.imxicons.design.Change;
import org.imxicons.design.ChangeKind;
import org.imxicons.design.Comparison;
import org.imxicons.design.DesignObject;
import org.imxicons.design.PropertyChange;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;

/** A change as JSON. Others script against the names of its fields. */
public final class ChangeLines {
    private ChangeLines() {}

    /** A JSON object on each line. It leaves the stream open. */
    public static void write(Comparison comparison, OutputStream out) {
        JsonGenerator json = JsonLinesTable.generator(out);
        for (Change change : comparison.changes()) {
            json.writeStartObject();
            writeFields(json, change);
            json.writeEndObject().writeRaw('\n');
        }
        json.flush();
    }

    /** Into a JSON object that the caller has opened, and may add more to. */
    public static void writeFields(JsonGenerator json, Change change) {
        DesignObject object = change.object();
        json.writeStringProperty("puic", object.puic());
        json.writeStringProperty("imx_path", object.path());
        json.writeStringProperty("name", object.name().isEmpty() ? null : object.name());
        json.writeStringProperty("change", change.kind().key());
        json.writeName("moved_m");
        moved(change).ifPresentOrElse(metres -> json.writeNumber(metres.toPlainString()), json::writeNull);
        json.writeStringProperty("old_symbol", change.oldSymbol().map(Icon::id).orElse(null));
        json.writeStringProperty("new_symbol", change.newSymbol().map(Icon::id).orElse(null));
        json.writeStringProperty("replaces", counterpart(change, ChangeKind.ADDED));
        json.writeStringProperty("replaced_by", counterpart(change, ChangeKind.REMOVED));
        json.writeArrayPropertyStart("properties");
        for (PropertyChange property : change.properties()) {
            json.writeStartObject().writeStringProperty("key", property.key());
            json.writeStringProperty("old", property.oldValue()).writeStringProperty("new", property.newValue());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** To the millimetre. */
    static Optional<BigDecimal> moved(Change change) {
        return change.moved().stream()
                .mapToObj(metres ->
                        BigDecimal.valueOf(Math.round(metres * 1000), 3).stripTrailingZeros())
                .findAny();
    }

    /** The puic of the counterpart, if the change is of that kind and has one. */
    static @Nullable String counterpart(Change change, ChangeKind kind) {
        return change.counterpart()
                .filter(other -> change.kind() == kind)
                .map(other -> other.object().puic())
                .orElse(null);
    }
}
