package org.imxicons.publish.page;

import java.io.OutputStream;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.imxicons.imx.Point;
import org.imxicons.svg.Box;
import org.imxicons.svg.Svg;
import org.locationtech.jts.geom.Envelope;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** Writes the page's JSON compactly: numbers are rounded, and a text is its number in a table. */
final class PageJson {
    /** The number of a row that is not there. */
    static final int NONE = -1;

    private static final int LONGEST_NUMBERS = 120;
    private static final Pattern NUMBERS = Pattern.compile("[-\\d.,]++ [-\\d., ]++");

    final JsonGenerator out;
    private final Numbering<String> texts = new Numbering<>();

    PageJson(OutputStream stream) {
        out = new JsonFactory().createGenerator(ObjectWriteContext.empty(), stream);
    }

    PageJson text(String text) {
        out.writeNumber(texts.of(text));
        return this;
    }

    /** The value of a property. A long list of coordinates, which the drawing shows better, is cut short. */
    PageJson value(String value) {
        boolean cut = value.length() > LONGEST_NUMBERS && NUMBERS.matcher(value).matches();
        return text(cut ? value.substring(0, value.lastIndexOf(' ', LONGEST_NUMBERS) + 1) + "…" : value);
    }

    PageJson whole(int number) {
        out.writeNumber(number);
        return this;
    }

    PageJson flag(boolean flag) {
        return whole(flag ? 1 : 0);
    }

    PageJson numbers(double... numbers) {
        for (double number : numbers) {
            out.writeNumber(Svg.number(number, 3));
        }
        return this;
    }

    PageJson numberOrNull(OptionalDouble number) {
        number.ifPresentOrElse(this::numbers, out::writeNull);
        return this;
    }

    PageJson area(Envelope area) {
        return begin().numbers(area.getMinX(), area.getMinY(), area.getMaxX(), area.getMaxY())
                .end();
    }

    PageJson box(Box box) {
        return begin().numbers(box.x(), box.y(), box.width(), box.height()).end();
    }

    /** In hundredths, each point as the step from the one before. */
    void line(List<Point> line) {
        long x = 0;
        long y = 0;
        begin();
        for (Point point : line) {
            long east = Math.round(point.x() * 100) - x;
            long north = Math.round(point.y() * 100) - y;
            out.writeNumber(east).writeNumber(north);
            x += east;
            y += north;
        }
        end();
    }

    PageJson begin() {
        out.writeStartArray();
        return this;
    }

    PageJson end() {
        out.writeEndArray();
        return this;
    }

    PageJson name(String name) {
        out.writeName(name);
        return this;
    }

    <T> PageJson list(Iterable<T> rows, Consumer<T> writer) {
        begin();
        rows.forEach(writer);
        return end();
    }

    /** Comes after all that has a text. */
    void writeTexts() {
        name("texts").list(texts.rows(), out::writeString);
    }
}
