package org.imxicons.svg;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.imxicons.error.BadInputException;
import org.jsoup.nodes.Element;

/**
 * Draws SVG straight to a stream, in memory that does not grow with the drawing. Calls can be chained. A stream that
 * fails raises {@link UncheckedIOException}. A canvas is for one thread.
 *
 * <pre>{@code
 * try (SvgCanvas canvas = new SvgCanvas(out, SvgDocument.create(0, 0, 200, 100))) {
 *     SvgCanvas.Marker dot = canvas.marker(Outline.circle(0, 0, 2));
 *     canvas.place(dot, 20, 50).text("Start", 25, 50, TextStyle.of(10), Style.filled("black"));
 * }
 * }</pre>
 */
public final class SvgCanvas implements AutoCloseable {
    /** A drawing that its canvas has written once, and can place any number of times. */
    public static final class Marker {
        private final SvgCanvas canvas;
        private final String id;

        private Marker(SvgCanvas canvas, String id) {
            this.canvas = canvas;
            this.id = id;
        }
    }

    /** Where one member of a collection stands, and how it is painted. */
    public record Placement(double x, double y, Style style) {}

    /** A triangle's corner and its colour, which may be see-through: {@code #ff000080}. */
    public record Corner(double x, double y, String color) {}

    private final Writer out;
    private final Deque<String> open = new ArrayDeque<>();
    private long definitions;

    /**
     * Starts a drawing on top of a document, which gives the size, view box, metadata and stylesheet. Ids that start
     * with an underscore are the canvas's own.
     */
    public SvgCanvas(OutputStream stream, SvgDocument frame) {
        out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        Element root = frame.tree().shallowClone();
        Dom.set(root, "xmlns:xlink", Dom.XLINK);
        line(SvgWriter.open(root, new StringBuilder(frame.prolog(List.of(WriteOption.DECLARATION))))
                .append('>'));
        open.push("svg");
        Dom.children(frame.tree()).forEach(this::write);
    }

    /** Draws a path. */
    public SvgCanvas path(Outline outline, Style style) {
        return write(style.applyTo(Dom.element("path", "d", outline.toString())));
    }

    /** Draws a line of text with its baseline at y; {@link TextStyle#measure} gives its size. */
    public SvgCanvas text(String text, double x, double y, TextStyle font, Style style) {
        return write(style.applyTo(font.element(text, x, y)));
    }

    /** Embeds a PNG, JPEG or GIF file, as large as fits the box. */
    public SvgCanvas image(byte[] bitmap, Box box) {
        return write(Bitmaps.element(bitmap, box));
    }

    /** Writes any element as it is: a gradient, say, or a group's {@code <title>}. */
    public SvgCanvas element(SvgElement element) {
        return write(element.copy());
    }

    /** Draws a triangle whose colour runs evenly between its corners. */
    public SvgCanvas triangle(Corner first, Corner second, Corner third) {
        Element shade = Shading.image(first, second, third);
        return beginClip(Outline.polygon(first.x, first.y, second.x, second.y, third.x, third.y))
                .write(shade)
                .end();
    }

    /** Defines a marker from an outline, which takes its paint from where it is placed. */
    public Marker marker(Outline outline) {
        return define(Dom.element("path", "d", outline.toString()), nextId());
    }

    /** Defines a marker from an element; its 0, 0 lands where the marker is placed. */
    public Marker marker(SvgElement element) {
        return define(Dom.element("g").appendChild(element.copy()), nextId());
    }

    /**
     * Defines a marker from a whole document, in that document's user units. It keeps its own ids and styles, and is not
     * cut off at its view box.
     *
     * @param originX the x of the document's point that lands where the marker is placed
     * @param originY the y of that point
     */
    public Marker marker(SvgDocument document, double originX, double originY) {
        String id = nextId();
        return define(Embedding.drawing(document, id, Transform.translate(-originX, -originY)), id);
    }

    /** Places a marker. */
    public SvgCanvas place(Marker marker, double x, double y) {
        return place(marker, x, y, 0, 1);
    }

    /** Places a marker, turned clockwise and scaled about its origin. */
    public SvgCanvas place(Marker marker, double x, double y, double degrees, double scale) {
        String list = "translate(" + Svg.number(x) + " " + Svg.number(y) + ")"
                + (degrees == 0 ? "" : " rotate(" + Svg.number(degrees) + ")")
                + (scale == 1 ? "" : " scale(" + Svg.factor(scale) + ")");
        return write(use(marker, list));
    }

    /** Places a marker with any transform, and a style for what the marker leaves unsaid. */
    public SvgCanvas place(Marker marker, Transform transform, Style style) {
        return write(style.applyTo(use(marker, transform.toString())));
    }

    /** Draws a collection: each placement takes the next outline, round and round. Each outline is written once. */
    public SvgCanvas paths(List<Outline> outlines, Iterable<Placement> placements) {
        if (outlines.isEmpty()) {
            throw new BadInputException("a collection needs at least one outline");
        }
        List<Marker> markers = outlines.stream().map(this::marker).toList();
        int next = 0;
        for (Placement placement : placements) {
            place(markers.get(next), Transform.translate(placement.x, placement.y), placement.style);
            next = (next + 1) % markers.size();
        }
        return this;
    }

    /** Opens a group whose content inherits the style, until {@link #end()}. */
    public SvgCanvas beginGroup(Style style) {
        return beginGroup(Transform.IDENTITY, style);
    }

    /** Opens a group whose content is transformed and inherits the style, until {@link #end()}. */
    public SvgCanvas beginGroup(Transform transform, Style style) {
        return begin(style.applyTo(transformed(Dom.element("g"), transform.toString())));
    }

    /** Opens a group whose content shows only within the outline, until {@link #end()}. */
    public SvgCanvas beginClip(Outline outline) {
        String id = nextId();
        write(Dom.element("clipPath", "id", id).appendChild(Dom.element("path", "d", outline.toString())));
        return begin(Dom.element("g", "clip-path", "url(#" + id + ")"));
    }

    /** Opens a group whose content is a link, until {@link #end()}. An address that would run a script is refused. */
    public SvgCanvas beginLink(String url) {
        if (url.replaceAll("[\\x00-\\x20]", "").toLowerCase(Locale.ROOT).matches("(?s)(javascript|data):.*")) {
            throw new BadInputException("'" + url + "' is a script or data, not an address to link to");
        }
        return begin(Dom.element("a", "xlink:href", url));
    }

    /** Closes the innermost group, clip or link. */
    public SvgCanvas end() {
        if (open.size() < 2) {
            throw new IllegalStateException("no group, clip or link is open");
        }
        return endTag();
    }

    /** Closes all that is open and flushes. The stream itself stays open. */
    @Override
    public void close() {
        try {
            while (!open.isEmpty()) {
                endTag();
            }
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String nextId() {
        definitions++;
        return "_" + definitions;
    }

    private Marker define(Element drawing, String id) {
        Dom.set(drawing, "id", id);
        write(Dom.element("defs").appendChild(drawing));
        return new Marker(this, id);
    }

    private Element use(Marker marker, String transform) {
        if (!marker.canvas.equals(this)) {
            throw new IllegalArgumentException("the marker was defined on another canvas");
        }
        return transformed(Dom.element("use", "xlink:href", "#" + marker.id), transform);
    }

    private static Element transformed(Element element, String list) {
        if (!list.isEmpty()) {
            Dom.set(element, "transform", list);
        }
        return element;
    }

    private SvgCanvas begin(Element element) {
        checkOpen();
        open.push(element.tagName());
        return line(SvgWriter.open(element, new StringBuilder()).append('>'));
    }

    private SvgCanvas endTag() {
        return line("</" + open.pop() + ">");
    }

    private SvgCanvas write(Element element) {
        checkOpen();
        return line(SvgWriter.fragment(element));
    }

    private void checkOpen() {
        if (open.isEmpty()) {
            throw new IllegalStateException("the canvas is closed");
        }
    }

    private SvgCanvas line(CharSequence markup) {
        try {
            out.append(markup).append('\n');
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
