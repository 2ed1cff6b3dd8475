package org.imxicons.publish.table;

import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** A JSON object on each line. */
final class JsonLinesTable implements ObjectTable {
    private final JsonGenerator json;

    JsonLinesTable(OutputStream out) {
        json = generator(out);
    }

    static JsonGenerator generator(OutputStream out) {
        return JsonFactory.builder().rootValueSeparator("").build().createGenerator(ObjectWriteContext.empty(), out);
    }

    @Override
    public void add(ObjectRow object, @Nullable String explanation) {
        json.writeStartObject();
        object.writeFields(json);
        if (explanation != null) {
            json.writeStringProperty(EXPLANATION, explanation);
        }
        json.writeEndObject().writeRaw('\n');
    }

    @Override
    public void finish() {
        json.flush();
    }
}
