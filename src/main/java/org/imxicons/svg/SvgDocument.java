package org.imxicons.svg;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.imxicons.error.BadInputException;
import org.imxicons.support.Lazy;
import org.imxicons.support.OutputFolder;
import org.imxicons.support.TextEncoding;
import org.imxicons.svg.internal.css.Cascade;
import org.imxicons.svg.internal.css.MovedElements;
import org.imxicons.svg.internal.dom.Dom;
import org.imxicons.svg.internal.dom.GrowingTree;
import org.imxicons.svg.internal.dom.Prefixes;
import org.imxicons.svg.internal.dom.SvgBytes;
import org.imxicons.svg.internal.dom.SvgNode;
import org.imxicons.svg.internal.dom.SvgReader;
import org.imxicons.svg.internal.geometry.BoundsMeasurer;
import org.imxicons.svg.internal.geometry.DocumentFrame;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * An SVG document to read, measure, change and write. It is immutable and thread-safe: each change gives a copy. Input
 * that cannot be used raises {@link BadInputException}. {@link Export} makes PNG, PDF and GIF of it.
 */
public final class SvgDocument {
    private static final String UNNAMED = "SVG";

    private final GrowingTree content;
    private final Lazy<Element> tree;
    final String source;
    final List<String> stylesheetLinks;

    SvgDocument(GrowingTree content, String source, List<String> stylesheetLinks) {
        this.content = content;
        this.source = source;
        this.stylesheetLinks = stylesheetLinks;
        tree = new Lazy<>(() -> content.build(Element::clone, MovedElements::settleWithin));
    }

    /**
     * Reads a document from a string.
     *
     * @param markup the SVG
     * @return the document
     * @throws BadInputException if it is not well-formed SVG, or passes a limit
     */
    public static SvgDocument parse(String markup) {
        SvgBytes.checkSize(markup.length(), UNNAMED);
        return parse(markup, UNNAMED);
    }

    /**
     * Reads an SVG or svgz file, in any common encoding.
     *
     * @param file the file
     * @return the document
     * @throws BadInputException if it cannot be read, is not well-formed SVG, or passes a limit
     */
    public static SvgDocument read(Path file) {
        return parse(SvgBytes.text(file), file.toString());
    }

    /**
     * Reads a stream of SVG or svgz to its end, and leaves it open.
     *
     * @param in the stream
     * @return the document
     * @throws BadInputException if it cannot be read, is not well-formed SVG, or passes a limit
     */
    public static SvgDocument read(InputStream in) {
        return read(in, UNNAMED);
    }

    /**
     * Reads a stream of SVG or svgz to its end, and leaves it open.
     *
     * @param in the stream
     * @param name what messages call the document
     * @return the document
     * @throws BadInputException if it cannot be read, is not well-formed SVG, or passes a limit
     */
    public static SvgDocument read(InputStream in, String name) {
        return parse(SvgBytes.text(in, name), name);
    }

    /**
     * Makes an empty document that shows an area, at a pixel per unit.
     *
     * @param x the area's left side
     * @param y its top side
     * @param width its width
     * @param height its height
     * @return the document
     * @throws BadInputException if it would have no size
     */
    public static SvgDocument create(double x, double y, double width, double height) {
        return create(new Box(x, y, width, height), 1);
    }

    /**
     * Makes an empty document that shows an area at a scale.
     *
     * @param view the area, in user units
     * @param pixelsPerUnit the scale
     * @return the document
     * @throws BadInputException if it would have no size
     */
    public static SvgDocument create(Box view, double pixelsPerUnit) {
        return create(view, pixelsPerUnit, UNNAMED);
    }

    /** {@return the {@code <svg>} element} */
    public SvgElement root() {
        return new SvgElement(tree());
    }

    /**
     * Finds the first element with an id.
     *
     * @param id the element's id
     * @return the element, if there is one
     */
    public Optional<SvgElement> find(String id) {
        return root().find(id);
    }

    /**
     * Finds several elements by their ids.
     *
     * @param ids the ids
     * @return the elements, in the order of the ids
     * @throws BadInputException if an id is absent
     */
    public List<SvgElement> findAll(String... ids) {
        return Arrays.stream(ids)
                .map(id -> new SvgElement(existing(tree(), id)))
                .toList();
    }

    /** {@return the width in pixels, at 96 to the inch} Where the root gives none, it follows from the view box. */
    public double width() {
        return frame().width();
    }

    /** {@return the height in pixels, at 96 to the inch} Where the root gives none, it follows from the view box. */
    public double height() {
        return frame().height();
    }

    /** {@return the area shown, in user units: the {@code viewBox}, else the size, else as far as is drawn} */
    public Box viewBox() {
        return Box.of(frame().view());
    }

    /**
     * Measures all that is drawn. Curves and letters are measured tightly; clips, filters and markers do not count.
     *
     * @param strokes whether strokes count
     * @return the box in user units, to four decimals; all zero where nothing is drawn
     */
    public Box bounds(Strokes strokes) {
        return Box.of(measured(strokes).whole());
    }

    /**
     * Measures one element or group.
     *
     * @param id the element's id
     * @param strokes whether strokes count
     * @return the box in the root's user units; all zero where it draws nothing
     * @throws BadInputException if the id is absent
     */
    public Box bounds(String id, Strokes strokes) {
        existing(tree(), id);
        return boundsById(strokes).getOrDefault(id, new Box(0, 0, 0, 0));
    }

    /**
     * Measures every element that has an id and is drawn.
     *
     * @param strokes whether strokes count
     * @return the boxes in the root's user units, in document order
     */
    public Map<String, Box> boundsById(Strokes strokes) {
        return Collections.unmodifiableMap(measured(strokes).byId(Box::of));
    }

    /** {@return the Dublin Core metadata} */
    public Metadata metadata() {
        return Metadata.of(tree());
    }

    /**
     * Adds elements on top. One from another document keeps its look.
     *
     * @param elements the elements, the first lowest
     * @return the changed copy
     */
    public SvgDocument add(SvgElement... elements) {
        return add(Arrays.asList(elements));
    }

    /**
     * Adds elements on top. One from another document keeps its look.
     *
     * @param elements the elements, the first lowest
     * @return the changed copy
     */
    public SvgDocument add(List<SvgElement> elements) {
        List<Element> trees = elements.stream().map(SvgElement::tree).toList();
        return new SvgDocument(content.add(trees), source, stylesheetLinks);
    }

    /**
     * Replaces an element with what a function makes of it.
     *
     * @param id the element's id
     * @param change makes the new element from the old
     * @return the changed copy
     * @throws BadInputException if the id is absent
     */
    public SvgDocument update(String id, UnaryOperator<SvgElement> change) {
        Element original = existing(tree(), id);
        Element next = change.apply(new SvgElement(original)).copy();
        return original.parent() == null
                ? withTree(next)
                : changed(root -> existing(root, id).replaceWith(next));
    }

    /**
     * Takes an element out.
     *
     * @param id the element's id
     * @return the changed copy
     * @throws BadInputException if the id is absent
     */
    public SvgDocument remove(String id) {
        return changed(root -> existing(root, id).remove());
    }

    /**
     * Sets an attribute on the root.
     *
     * @param attribute the attribute's name
     * @param value its value
     * @return the changed copy
     * @throws BadInputException if the name is no XML name, or a colour is unknown
     */
    public SvgDocument with(String attribute, String value) {
        return withTree(root().with(attribute, value).copy());
    }

    /**
     * Declares a namespace. The prefixes xlink, inkscape, sodipodi, rdf, dc and cc declare themselves.
     *
     * @param prefix the prefix, without a colon
     * @param uri the namespace
     * @return the changed copy
     */
    public SvgDocument withNamespace(String prefix, String uri) {
        return with("xmlns:" + prefix, uri);
    }

    /**
     * Shows the same area at another size: {@code withSize("297mm", "210mm")}.
     *
     * @param width in px, pt, pc, mm, cm or in
     * @param height in any of those units
     * @return the changed copy
     * @throws BadInputException if a side is no length of more than 0
     */
    public SvgDocument withSize(String width, String height) {
        return changed(root -> frame().resize(root, width, height));
    }

    /**
     * Shows another area at the same scale. Given {@link #bounds(Strokes)}, that crops to the drawing.
     *
     * @param view the area, in user units
     * @return the changed copy
     * @throws BadInputException if the area is empty
     */
    public SvgDocument withViewBox(Box view) {
        return changed(root -> frame().show(root, view.rectangle()));
    }

    /**
     * Adds a margin on every side.
     *
     * @param margin in user units; a negative one cuts off
     * @return the changed copy
     * @throws BadInputException if nothing would be left
     */
    public SvgDocument padded(double margin) {
        return withViewBox(viewBox().padded(margin));
    }

    /**
     * Adds CSS in a {@code <style>} element, after any that the document has.
     *
     * @param css the rules
     * @return the changed copy
     */
    public SvgDocument withStylesheet(String css) {
        return changed(root -> root.appendChild(Dom.element("style").appendText(css)));
    }

    /**
     * Adds the CSS of a file in a {@code <style>} element, after any that the document has.
     *
     * @param file the file
     * @return the changed copy
     * @throws BadInputException if the file cannot be read
     */
    public SvgDocument withStylesheet(Path file) {
        return withStylesheet(TextEncoding.decode(SvgBytes.read(file)));
    }

    /**
     * Works stylesheets and {@code style} attributes into presentation attributes, for viewers that know no CSS.
     *
     * @return the changed copy; what has no attribute, or cannot be read, stays in {@code style}
     */
    public SvgDocument withoutCss() {
        return withTree(Cascade.copy(tree()));
    }

    /**
     * Links to a stylesheet. Browsers follow the link; the toolkit never does.
     *
     * @param href the stylesheet's address
     * @return the changed copy
     */
    public SvgDocument withLinkedStylesheet(String href) {
        List<String> links = new ArrayList<>(stylesheetLinks);
        links.add("type=\"text/css\" href=\"" + Svg.escape(href) + "\"");
        return new SvgDocument(content, source, links);
    }

    /**
     * Replaces the metadata. A title also becomes the document's {@code <title>}.
     *
     * @param metadata the new metadata
     * @return the changed copy
     */
    public SvgDocument withMetadata(Metadata metadata) {
        return changed(metadata::applyTo);
    }

    /**
     * Writes the document to a string.
     *
     * @param options how to write it
     * @return the markup
     */
    public String markup(WriteOption... options) {
        return WriteOption.markup(tree(), stylesheetLinks, List.of(options));
    }

    /**
     * Writes a file, whole or not at all. A name that ends in {@code .svgz} is compressed.
     *
     * @param file the file
     * @param options how to write it
     * @throws BadInputException if the file cannot be written, or a namespace prefix is not declared
     */
    public void write(Path file, WriteOption... options) {
        OutputFolder.writeFile(file, out -> write(out, WriteOption.forFile(file, options)));
    }

    /**
     * Writes UTF-8 to a stream, and leaves it open.
     *
     * @param out the stream
     * @param options how to write it
     * @throws IOException if the stream fails
     * @throws BadInputException if a namespace prefix is not declared
     */
    public void write(OutputStream out, WriteOption... options) throws IOException {
        Prefixes.checkDeclared(tree());
        SvgBytes.write(markup(options), List.of(options).contains(WriteOption.GZIP), out);
    }

    /** {@return the compact markup} */
    @Override
    public String toString() {
        return markup();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SvgDocument document && markup().equals(document.markup());
    }

    @Override
    public int hashCode() {
        return markup().hashCode();
    }

    static SvgDocument create(Box view, double scale, String name) {
        Element root = DocumentFrame.newRoot(name, view.rectangle(), scale);
        return new SvgDocument(new GrowingTree(root), name, List.of());
    }

    Element tree() {
        return tree.get(); // For reading only.
    }

    SvgDocument withTree(Element root) {
        if (!Dom.is(root, "svg")) {
            throw new BadInputException(
                    source + ": the root must stay <svg>, and cannot become <" + root.tagName() + ">");
        }
        return new SvgDocument(new GrowingTree(MovedElements.settleWithin(root)), source, stylesheetLinks);
    }

    SvgDocument changed(Consumer<Element> change) {
        Element copy = tree().clone();
        change.accept(copy);
        return withTree(copy);
    }

    private static SvgDocument parse(String markup, String name) {
        SvgReader.Parsed parsed = SvgReader.read(markup, name);
        return new SvgDocument(new GrowingTree(parsed.root()), name, parsed.stylesheetLinks());
    }

    private DocumentFrame frame() {
        return SvgNode.naming(source, () -> DocumentFrame.of(tree()));
    }

    private BoundsMeasurer measured(Strokes strokes) {
        return SvgNode.naming(source, () -> new BoundsMeasurer(tree(), frame().view(), strokes == Strokes.INCLUDED));
    }

    private Element existing(Element root, String id) {
        return SvgNode.naming(source, () -> Dom.existing(root, id));
    }
}
