package org.imxicons.publish.page;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.imxicons.svg.Box;
import org.imxicons.svg.Svg;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.io.JsonStringEncoder;
import tools.jackson.core.json.JsonFactory;

/**
 * Writes named fields as the compact JSON that {@code tables.js} reads. A table states the names of its fields once.
 * A field named {@code symbol:symbols} holds numbers of rows in the list {@code symbols}, and -1 for none.
 */
final class PageJson {
    private static final int LONGEST_NUMBERS = 120;
    private static final Pattern NUMBERS = Pattern.compile("[-\\d.,]++ [-\\d., ]++");

    private final JsonGenerator out;
    private final Numbering<String> texts = new Numbering<>("texts");

    /** The names of the fields, while the first row of a table is being written. */
    private @Nullable List<String> header;

    PageJson(OutputStream stream) {
        out = new JsonFactory().createGenerator(ObjectWriteContext.empty(), stream);
        out.writeStartObject();
    }

    /** Takes a string, a number, a flag or a box, or a list of those. An empty optional is left out by the page. */
    PageJson put(String name, @Nullable Object value) {
        name(name, null).write(value);
        return this;
    }

    <T> PageJson link(String name, Numbering<T> list, @Nullable T row) {
        name(name, list).out.writeNumber(row == null ? -1 : list.of(row));
        return this;
    }

    <T> PageJson links(String name, Numbering<T> list, Collection<T> rows) {
        name(name, list).out.writeStartArray();
        rows.forEach(row -> out.writeNumber(list.of(row)));
        out.writeEndArray();
        return this;
    }

    PageJson text(String name, @Nullable String text) {
        return link(name, texts, text);
    }

    PageJson texts(String name, Collection<String> all) {
        return links(name, texts, all);
    }

    /** Every row must write the same fields in the same order. */
    <T> PageJson table(String name, Collection<T> rows, Consumer<T> fields) {
        if (rows.isEmpty()) {
            return put(name, rows);
        }
        List<String> outer = name(name, null).header;
        List<String> names = new ArrayList<>();
        header = names;
        out.writeStartObject().writeArrayPropertyStart("rows");
        for (T row : rows) {
            out.writeStartArray();
            fields.accept(row);
            out.writeEndArray();
            header = null;
        }
        out.writeEndArray();
        put("fields", names).out.writeEndObject();
        header = outer;
        return this;
    }

    <T> PageJson table(Numbering<T> list, Consumer<T> fields) {
        return table(list.name, list.rows(), fields);
    }

    <T> PageJson object(String name, @Nullable T value, Consumer<T> fields) {
        if (value == null) {
            return put(name, null);
        }
        name(name, null).out.writeStartObject();
        fields.accept(value);
        out.writeEndObject();
        return this;
    }

    /** Writes the texts, which all else refers to. */
    void finish() {
        put(texts.name, texts.rows()).out.writeEndObject().flush();
    }

    /** Cuts a property's value short if it is a long list of coordinates, which the drawing shows better. */
    static String shortened(String value) {
        boolean cut = value.length() > LONGEST_NUMBERS && NUMBERS.matcher(value).matches();
        return cut ? value.substring(0, value.lastIndexOf(' ', LONGEST_NUMBERS) + 1) + "…" : value;
    }

    private PageJson name(String name, @Nullable Numbering<?> list) {
        if (out.streamWriteContext().inObject()) {
            out.writeName(list == null ? name : name + ":" + list.name);
        } else if (header != null) {
            header.add(list == null ? name : name + ":" + list.name);
        }
        return this;
    }

    private void write(@Nullable Object value) {
        if (value instanceof Double number) {
            out.writeNumber(Svg.number(number, 3));
        } else if (value instanceof Integer number) {
            out.writeNumber(number);
        } else if (value instanceof Boolean flag) {
            out.writeNumber(flag ? 1 : 0);
        } else if (value instanceof long[] numbers) {
            out.writeArray(numbers, 0, numbers.length);
        } else if (value instanceof Optional<?> optional) {
            write(optional.orElse(null));
        } else if (value instanceof OptionalDouble optional) {
            write(optional.isPresent() ? optional.getAsDouble() : null);
        } else if (value instanceof Box box) {
            write(List.of(box.x(), box.y(), box.width(), box.height()));
        } else if (value instanceof Collection<?> items) {
            out.writeStartArray();
            items.forEach(this::write);
            out.writeEndArray();
        } else if (value instanceof String text && text.contains("<")) {
            // With an escape for "<", so that no name can end the script element.
            StringBuilder quoted = new StringBuilder("\"");
            JsonStringEncoder.getInstance().quoteAsString(text, quoted);
            out.writeRawValue(quoted.append('"').toString().replace("<", "\\u003c"));
        } else {
            out.writeString((String) value);
        }
    }
}
