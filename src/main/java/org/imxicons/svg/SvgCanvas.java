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
import org.imxicons.svg.internal.css.MovedElements;
import org.imxicons.svg.internal.dom.Dom;
import org.imxicons.svg.internal.dom.Escaping;
import org.imxicons.svg.internal.dom.NumberText;
import org.imxicons.svg.internal.dom.Prefixes;
import org.imxicons.svg.internal.dom.SvgNode;
import org.imxicons.svg.internal.dom.SvgWriter;
import org.imxicons.svg.internal.geometry.Embedding;
import org.imxicons.svg.internal.render.Bitmaps;
import org.imxicons.svg.internal.render.ShadedTriangle;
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

    /**
     * Where one member of a collection stands, and how it is painted.
     *
     * @param x the x, in user units
     * @param y the y, in user units
     * @param style how it is painted
     * @param transform what acts on the outline before it is moved to x, y
     */
    public record Placement(double x, double y, Style style, Transform transform) {
        /**
         * Makes a placement that only moves its outline.
         *
         * @param x the x, in user units
         * @param y the y, in user units
         * @param style how it is painted
         */
        public Placement(double x, double y, Style style) {
            this(x, y, style, Transform.IDENTITY);
        }
    }

    /**
     * A triangle's corner and its colour, which may be see-through: {@code #ff000080}.
     *
     * @param x the x, in user units
     * @param y the y, in user units
     * @param color a CSS colour
     */
    public record Corner(double x, double y, String color) {}

    private final Writer out;
    private final Deque<String> open = new ArrayDeque<>();
    private final Element root;
    private final MovedElements arrivals;
    private long definitions;

    /**
     * Starts a drawing on top of a document, which gives the size, view box, metadata and stylesheet. Ids that start
     * with an underscore are the canvas's own.
     *
     * @param stream where the UTF-8 goes
     * @param frame the document to draw on
     */
    public SvgCanvas(OutputStream stream, SvgDocument frame) {
        out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        arrivals = new MovedElements(frame.tree());
        root = frame.tree().shallowClone();
        Dom.set(root, "xmlns:xlink", Dom.XLINK);
        Prefixes.declareUsual(root);
        line(SvgWriter.open(root, new StringBuilder(SvgWriter.prolog(true, frame.stylesheetLinks, false)))
                .append('>'));
        open.push("svg");
        Dom.children(frame.tree()).forEach(this::write);
    }

    /**
     * Draws a path.
     *
     * @param outline the course of the path
     * @param style how it is painted
     * @return this canvas
     */
    public SvgCanvas path(Outline outline, Style style) {
        return write(style.applyTo(Dom.element("path", "d", outline.toString())));
    }

    /**
     * Draws a line of text with its baseline at y; {@link TextStyle#measure} gives its size.
     *
     * @param text the text, which needs no escaping
     * @param x the x, in user units
     * @param y the y, in user units
     * @param font how it is set
     * @param style how it is painted
     * @return this canvas
     */
    public SvgCanvas text(String text, double x, double y, TextStyle font, Style style) {
        return write(style.applyTo(font.element(text, x, y)));
    }

    /**
     * Embeds a PNG, JPEG or GIF file, as large as fits the box.
     *
     * @param bitmap the content of a PNG, JPEG or GIF file
     * @param box the room for it
     * @return this canvas
     * @throws BadInputException if the bitmap is of another kind
     */
    public SvgCanvas image(byte[] bitmap, Box box) {
        return image(bitmap, box, Transform.IDENTITY);
    }

    /**
     * Embeds a bitmap as large as fits a box, and then transforms it.
     *
     * @param bitmap the content of a PNG, JPEG or GIF file
     * @param box the room for it
     * @param transform the transform
     * @return this canvas
     * @throws BadInputException if the bitmap is of another kind
     */
    public SvgCanvas image(byte[] bitmap, Box box, Transform transform) {
        return write(Dom.transformed(Bitmaps.element(bitmap, box.rectangle()), transform.toString()));
    }

    /**
     * Writes an XML comment. Two hyphens in a row, which a comment cannot hold, get a space between them.
     *
     * @param text the text, which needs no escaping
     * @return this canvas
     */
    public SvgCanvas comment(String text) {
        checkOpen();
        return line(Escaping.comment(text));
    }

    /**
     * Writes any element: a gradient, say, or a group's {@code <title>}. One that was found in a document keeps its
     * look.
     *
     * @param element the element
     * @return this canvas
     */
    public SvgCanvas element(SvgElement element) {
        return write(settled(element));
    }

    /**
     * Draws a triangle whose colour runs evenly between its corners.
     *
     * @param first a corner
     * @param second the next corner
     * @param third the last corner
     * @return this canvas
     * @throws BadInputException if a colour is unknown
     */
    public SvgCanvas triangle(Corner first, Corner second, Corner third) {
        Transform onto = new Transform(
                second.x - first.x, second.y - first.y, third.x - first.x, third.y - first.y, first.x, first.y);
        Element shade = ShadedTriangle.image(onto.affine(), first.color, second.color, third.color);
        return beginClip(Outline.polygon(first.x, first.y, second.x, second.y, third.x, third.y))
                .write(shade)
                .end();
    }

    /**
     * Defines a marker from an outline, which takes its paint from where it is placed.
     *
     * @param outline the course of the path
     * @return the marker, to place any number of times
     */
    public Marker marker(Outline outline) {
        return define(Dom.element("path", "d", outline.toString()), nextId());
    }

    /**
     * Defines a marker from an element; its 0, 0 lands where the marker is placed.
     *
     * @param element the element
     * @return the marker, to place any number of times
     */
    public Marker marker(SvgElement element) {
        return define(Dom.element("g").appendChild(settled(element)), nextId());
    }

    /**
     * Defines a marker from a whole document, in that document's user units. It keeps its own ids and styles, and is
     * not cut off at its view box.
     *
     * @param document the drawing
     * @param originX the x of the document's point that lands where the marker is placed
     * @param originY the y of that point
     * @return the marker, to place any number of times
     */
    public Marker marker(SvgDocument document, double originX, double originY) {
        String id = nextId();
        Element moved = Dom.transformed(
                Dom.element("g"), Transform.translate(-originX, -originY).toString());
        return define(
                moved.appendChild(SvgNode.naming(document.source, () -> Embedding.drawing(document.tree(), id))), id);
    }

    /**
     * Places a marker.
     *
     * @param marker a marker of this canvas
     * @param x the x, in user units
     * @param y the y, in user units
     * @return this canvas
     * @throws IllegalArgumentException if the marker is of another canvas
     */
    public SvgCanvas place(Marker marker, double x, double y) {
        return place(marker, x, y, 0, 1);
    }

    /**
     * Places a marker, turned clockwise and scaled about its origin.
     *
     * @param marker a marker of this canvas
     * @param x the x, in user units
     * @param y the y, in user units
     * @param degrees the angle, clockwise
     * @param scale the factor
     * @return this canvas
     * @throws IllegalArgumentException if the marker is of another canvas
     */
    public SvgCanvas place(Marker marker, double x, double y, double degrees, double scale) {
        String list = "translate(" + Svg.number(x) + " " + Svg.number(y) + ")"
                + (degrees == 0 ? "" : " rotate(" + Svg.number(degrees) + ")")
                + (scale == 1 ? "" : " scale(" + NumberText.factor(scale) + ")");
        return write(use(marker, list));
    }

    /**
     * Places a marker with any transform, and a style for what the marker leaves unsaid.
     *
     * @param marker a marker of this canvas
     * @param transform the transform
     * @param style how it is painted
     * @return this canvas
     * @throws IllegalArgumentException if the marker is of another canvas
     */
    public SvgCanvas place(Marker marker, Transform transform, Style style) {
        return write(style.applyTo(use(marker, transform.toString())));
    }

    /**
     * Draws a collection: each placement takes the next outline, round and round. Each outline is written once.
     *
     * @param outlines the outlines
     * @param placements where each member stands, and how it looks
     * @return this canvas
     * @throws BadInputException if there is no outline
     */
    public SvgCanvas paths(List<Outline> outlines, Iterable<Placement> placements) {
        if (outlines.isEmpty()) {
            throw new BadInputException("a collection needs at least one outline");
        }
        List<Marker> markers = outlines.stream().map(this::marker).toList();
        int next = 0;
        for (Placement placement : placements) {
            place(
                    markers.get(next),
                    placement.transform.then(Transform.translate(placement.x, placement.y)),
                    placement.style);
            next = (next + 1) % markers.size();
        }
        return this;
    }

    /**
     * Opens a group whose content inherits the style, until {@link #end()}.
     *
     * @param style how it is painted
     * @return this canvas
     */
    public SvgCanvas beginGroup(Style style) {
        return beginGroup(Transform.IDENTITY, style);
    }

    /**
     * Opens a group whose content is transformed and inherits the style, until {@link #end()}.
     *
     * @param transform the transform
     * @param style how it is painted
     * @return this canvas
     */
    public SvgCanvas beginGroup(Transform transform, Style style) {
        return begin(style.applyTo(Dom.transformed(Dom.element("g"), transform.toString())));
    }

    /**
     * Opens a group whose content shows only within the outline, until {@link #end()}.
     *
     * @param outline the course of the path
     * @return this canvas
     */
    public SvgCanvas beginClip(Outline outline) {
        String id = nextId();
        write(Dom.element("clipPath", "id", id).appendChild(Dom.element("path", "d", outline.toString())));
        return begin(Dom.element("g", "clip-path", "url(#" + id + ")"));
    }

    /**
     * Opens a group whose content is a link, until {@link #end()}.
     *
     * @param url the address
     * @return this canvas
     * @throws BadInputException if the address would run a script
     */
    public SvgCanvas beginLink(String url) {
        if (url.replaceAll("[\\x00-\\x20]", "").toLowerCase(Locale.ROOT).matches("(?s)(javascript|data):.*")) {
            throw new BadInputException("'" + url + "' is a script or data, not an address to link to");
        }
        return begin(Dom.element("a", "xlink:href", url));
    }

    /**
     * Closes the innermost group, clip or link.
     *
     * @return this canvas
     * @throws IllegalStateException if none is open
     */
    public SvgCanvas end() {
        if (open.size() < 2) {
            throw new IllegalStateException("no group, clip or link is open");
        }
        return endTag();
    }

    /**
     * Sends all that has been drawn to the stream, and flushes that. Open groups stay open.
     *
     * @return this canvas
     * @throws UncheckedIOException if the stream fails
     */
    public SvgCanvas flush() {
        try {
            out.flush();
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Closes every open group and the drawing, and flushes. The stream itself stays open.
     *
     * @throws UncheckedIOException if the stream fails
     */
    @Override
    public void close() {
        while (!open.isEmpty()) {
            endTag();
        }
        flush();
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
        return Dom.transformed(Dom.element("use", "xlink:href", "#" + marker.id), transform);
    }

    /** A copy to write, after the definitions that it needs from the document that it was found in. */
    private Element settled(SvgElement element) {
        Element copy = element.copy();
        List<Element> needed = arrivals.settle(copy);
        if (!needed.isEmpty()) {
            write(Dom.element("defs").appendChildren(needed));
        }
        return copy;
    }

    private SvgCanvas begin(Element element) {
        checkOpen();
        open.push(element.tagName());
        Prefixes.declareUsual(element);
        return line(SvgWriter.open(element, new StringBuilder()).append('>'));
    }

    private SvgCanvas endTag() {
        return line("</" + open.pop() + ">");
    }

    private SvgCanvas write(Element element) {
        checkOpen();
        return line(SvgWriter.fragment(element, root));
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
