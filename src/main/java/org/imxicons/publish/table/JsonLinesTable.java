package org.imxicons.publish.table;

import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.imxicons.publish.annotation.Annotation;
import org.imxicons.publish.annotation.Annotations;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** A JSON object on each line. */
public final class JsonLinesTable {
    private final JsonGenerator json;

    JsonLinesTable(OutputStream out) {
        json = JsonFactory.builder().rootValueSeparator("").build().createGenerator(ObjectWriteContext.empty(), out);
    }

    /** Writes a line for each annotation, and leaves the stream open. */
    public static void write(Annotations annotations, OutputStream out) {
        write(annotations.all().stream().map(Annotation::fields), out);
    }

    /** Writes a line for each set of fields, and leaves the stream open. */
    public static void write(Stream<Map<String, @Nullable Object>> rows, OutputStream out) {
        JsonLinesTable table = new JsonLinesTable(out);
        rows.forEach(fields -> table.addRow(json -> writeFields(json, fields)));
        table.finish();
    }

    /** Writes into a JSON object that the caller has opened, and may add more to. */
    public static void writeFields(JsonGenerator json, Map<String, @Nullable Object> fields) {
        fields.forEach((name, value) -> writeValue(json.writeName(name), value));
    }

    static void writeValue(JsonGenerator json, @Nullable Object value) {
        if (value instanceof String text) {
            json.writeString(text);
        } else if (value instanceof Number number) {
            json.writeNumber(number instanceof BigDecimal decimal ? decimal.toPlainString() : number.toString());
        } else if (value instanceof Boolean truth) {
            json.writeBoolean(truth);
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            items.forEach(item -> writeValue(json, item));
            json.writeEndArray();
        } else if (value instanceof Annotation.Detail detail) {
            json.writeStartObject().writeStringProperty("key", detail.key());
            json.writeStringProperty("old", detail.earlier()).writeStringProperty("new", detail.value());
            if (detail.facet() != null) {
                json.writeStringProperty(detail.facet().group(), detail.facet().key());
            }
            json.writeEndObject();
        } else {
            json.writeNull();
        }
    }

    void addRow(Consumer<JsonGenerator> fields) {
        fields.accept(json.writeStartObject());
        json.writeEndObject().writeRaw('\n');
    }

    void finish() {
        json.flush();
    }
}
