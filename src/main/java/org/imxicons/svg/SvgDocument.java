package org.imxicons.svg;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPOutputStream;
import org.imxicons.error.BadInputException;
import org.imxicons.support.OutputFolder;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * An SVG document to read, measure, change and write. It is immutable and thread-safe: each change gives a copy. Input
 * that cannot be used raises {@link BadInputException}. {@link Export} makes PNG, PDF and GIF of it.
 */
public final class SvgDocument {
    private static final String UNNAMED = "SVG";

    private final Element tree;
    private final String source;
    private final List<String> stylesheetLinks;

    SvgDocument(Element tree, String source, List<String> stylesheetLinks) {
        this.tree = tree;
        this.source = source;
        this.stylesheetLinks = List.copyOf(stylesheetLinks);
    }

    /** The document in a string. */
    public static SvgDocument parse(String markup) {
        SvgBytes.checkSize(markup.length(), UNNAMED);
        return SvgReader.read(markup, UNNAMED);
    }

    /** The document in an SVG or svgz file, in any common encoding. */
    public static SvgDocument read(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + ": is a folder, not an SVG file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            SvgBytes.checkSize(Files.size(file), file.toString());
            return read(in, file.toString());
        } catch (IOException e) {
            throw BadInputException.of(file, e);
        }
    }

    /** The document in a stream of SVG or svgz, which is read to its end and left open. */
    public static SvgDocument read(InputStream in) {
        return read(in, UNNAMED);
    }

    /** The document in a stream, with the name that messages give it. */
    public static SvgDocument read(InputStream in, String name) {
        try {
            return SvgReader.read(SvgBytes.text(in, name), name);
        } catch (IOException e) {
            throw BadInputException.of(name, e);
        }
    }

    /** An empty document that shows this area, at a pixel per unit. */
    public static SvgDocument create(double x, double y, double width, double height) {
        return create(new Box(x, y, width, height), 1);
    }

    /** An empty document that shows this area, at so many pixels per unit. */
    public static SvgDocument create(Box view, double pixelsPerUnit) {
        return new SvgDocument(Dom.element("svg", "xmlns", Dom.SVG), UNNAMED, List.of())
                .framed(view, pixelsPerUnit, pixelsPerUnit);
    }

    /** The {@code <svg>} element. */
    public SvgElement root() {
        return new SvgElement(tree);
    }

    /** The first element with this id. */
    public Optional<SvgElement> find(String id) {
        return root().find(id);
    }

    /** The width in pixels, at 96 to the inch. Where the root gives none, it follows from the view box. */
    public double width() {
        double width = declared("width");
        if (width > 0) {
            return width;
        }
        Box view = viewBox();
        return declared("height") > 0 ? declared("height") * view.width() / view.height() : view.width();
    }

    /** The height in pixels, at 96 to the inch. Where the root gives none, it follows from the view box. */
    public double height() {
        double height = declared("height");
        if (height > 0) {
            return height;
        }
        Box view = viewBox();
        return declared("width") > 0 ? declared("width") * view.height() / view.width() : view.height();
    }

    /** The area shown, in user units: the {@code viewBox}, else the width and height, else as far as is drawn. */
    public Box viewBox() {
        Box view = Viewport.viewBox(tree);
        if (view != null) {
            return view;
        }
        double width = declared("width");
        double height = declared("height");
        if (width > 0 && height > 0) {
            return new Box(0, 0, width, height);
        }
        Box fallback = SvgElement.DEFAULT_VIEWPORT;
        Box drawn = naming(() -> new Bounds(tree, fallback, Strokes.INCLUDED).whole());
        Box reach = drawn.right() > 0 && drawn.bottom() > 0 ? drawn : fallback;
        return new Box(0, 0, width > 0 ? width : reach.right(), height > 0 ? height : reach.bottom());
    }

    /**
     * The box round all that is drawn, in user units, to four decimals; all zero where nothing is. Curves are measured
     * tightly, and text by its letters in the built-in typeface. Clips, filters and markers do not count.
     */
    public Box bounds(Strokes strokes) {
        Box view = viewBox();
        return naming(() -> new Bounds(tree, view, strokes).whole());
    }

    /** The box round one element or group, in the root's user units; all zero where it draws nothing. */
    public Box bounds(String id, Strokes strokes) {
        existing(tree, id);
        return boundsById(strokes).getOrDefault(id, new Box(0, 0, 0, 0));
    }

    /** The box of every id that is drawn, in the root's user units and in document order. */
    public Map<String, Box> boundsById(Strokes strokes) {
        Box view = viewBox();
        return Collections.unmodifiableMap(naming(() -> new Bounds(tree, view, strokes).byId()));
    }

    /** The Dublin Core metadata. */
    public Metadata metadata() {
        return Metadata.of(tree);
    }

    /** A copy with elements on top. */
    public SvgDocument add(SvgElement... elements) {
        return add(Arrays.asList(elements));
    }

    /** A copy with elements on top. One call with many is quicker than many calls. */
    public SvgDocument add(List<SvgElement> elements) {
        return changed(root -> elements.forEach(element -> root.appendChild(element.copy())));
    }

    /** A copy in which the element with this id is replaced by what the function makes of it. */
    public SvgDocument update(String id, UnaryOperator<SvgElement> change) {
        Element original = existing(tree, id);
        Element replacement = change.apply(new SvgElement(original)).copy();
        return original.parent() == null
                ? withTree(replacement)
                : changed(root -> existing(root, id).replaceWith(replacement));
    }

    /** A copy that lacks the element with this id. */
    public SvgDocument remove(String id) {
        return changed(root -> existing(root, id).remove());
    }

    /** A copy with an attribute set on the root. */
    public SvgDocument with(String attribute, String value) {
        return withTree(root().with(attribute, value).copy());
    }

    /** A copy whose root declares a namespace. XLink's is declared by itself where it is used. */
    public SvgDocument withNamespace(String prefix, String uri) {
        return with("xmlns:" + prefix, uri);
    }

    /** A copy that shows the same area at another size, in any unit: {@code withSize("297mm", "210mm")}. */
    public SvgDocument withSize(String width, String height) {
        Lengths.positive(Svg.pixels(width), "the width");
        Lengths.positive(Svg.pixels(height), "the height");
        return changed(root -> {
            Dom.set(root, "width", width);
            Dom.set(root, "height", height);
            Dom.set(root, "viewBox", viewBox().toString());
        });
    }

    /** A copy that shows another area at the same scale. Given {@link #bounds(Strokes)}, that crops to the drawing. */
    public SvgDocument withViewBox(Box view) {
        Transform scale = toPixels();
        return Origins.pinned(this).framed(view, scale.a(), scale.d());
    }

    /** A copy with a margin, in user units, on every side. */
    public SvgDocument padded(double margin) {
        return withViewBox(viewBox().padded(margin));
    }

    /** A copy with CSS in a {@code <style>} element, after any that it has. */
    public SvgDocument withStylesheet(String css) {
        return changed(root -> root.appendChild(Dom.element("style").appendText(css)));
    }

    /** A copy that links to a stylesheet. Browsers follow the link; the toolkit never does. */
    public SvgDocument withLinkedStylesheet(String href) {
        List<String> links = new ArrayList<>(stylesheetLinks);
        links.add("type=\"text/css\" href=\"" + Svg.escape(href) + "\"");
        return new SvgDocument(tree, source, links);
    }

    /** A copy with this metadata in place of any that it has. A title also becomes its {@code <title>}. */
    public SvgDocument withMetadata(Metadata metadata) {
        List<String> title = metadata.get(Metadata.Term.TITLE);
        return changed(root -> {
            Dom.children(root).stream()
                    .filter(child -> Dom.is(child, "metadata") || (Dom.is(child, "title") && !title.isEmpty()))
                    .forEach(Element::remove);
            if (!metadata.values().isEmpty()) {
                root.prependChild(metadata.element());
            }
            if (!title.isEmpty()) {
                root.prependChild(Dom.element("title").appendText(title.get(0)));
            }
        });
    }

    /** The markup. */
    public String markup(WriteOption... options) {
        List<WriteOption> chosen = List.of(options);
        boolean indented = chosen.contains(WriteOption.INDENT);
        return prolog(chosen) + SvgWriter.markup(tree, indented) + (indented ? "\n" : "");
    }

    /** Writes a file, whole or not at all. A name that ends in {@code .svgz} is compressed. */
    public void write(Path file, WriteOption... options) {
        List<WriteOption> chosen = new ArrayList<>(List.of(options));
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".svgz")) {
            chosen.add(WriteOption.GZIP);
        }
        OutputFolder.writeFile(file, out -> write(out, chosen.toArray(WriteOption[]::new)));
    }

    /** Writes UTF-8 to a stream, and leaves it open. */
    public void write(OutputStream out, WriteOption... options) throws IOException {
        byte[] bytes = markup(options).getBytes(StandardCharsets.UTF_8);
        if (List.of(options).contains(WriteOption.GZIP)) {
            GZIPOutputStream packed = new GZIPOutputStream(out);
            packed.write(bytes);
            packed.finish();
        } else {
            out.write(bytes);
        }
    }

    /** The compact markup. */
    @Override
    public String toString() {
        return markup();
    }

    /** Whether the other has the same markup. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SvgDocument document && markup().equals(document.markup());
    }

    @Override
    public int hashCode() {
        return markup().hashCode();
    }

    /** For reading only. */
    Element tree() {
        return tree;
    }

    SvgDocument withTree(Element root) {
        if (!Dom.is(root, "svg")) {
            throw new BadInputException(
                    source + ": the root must stay <svg>, and cannot become <" + root.tagName() + ">");
        }
        return new SvgDocument(root, source, stylesheetLinks);
    }

    SvgDocument changed(Consumer<Element> change) {
        Element copy = tree.clone();
        change.accept(copy);
        return withTree(copy);
    }

    /** An empty page to put this document on. Messages about it still name this one's file. */
    SvgDocument page(double width, double height) {
        return new SvgDocument(naming(() -> create(0, 0, width, height)).tree, source, List.of());
    }

    /** From user units to the document's pixels. */
    Transform toPixels() {
        Box room = new Box(0, 0, width(), height());
        return Viewport.fit(viewBox(), room, Dom.get(tree, "preserveAspectRatio"));
    }

    /** Does work whose refusals should start with this document's name. */
    <T> T naming(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException e) {
            String message = Objects.requireNonNullElse(e.getMessage(), "");
            throw message.startsWith(source + ":") ? e : new BadInputException(source + ": " + message, e);
        }
    }

    String prolog(List<WriteOption> options) {
        StringBuilder prolog = new StringBuilder();
        if (options.contains(WriteOption.DECLARATION)) {
            prolog.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        }
        stylesheetLinks.forEach(
                link -> prolog.append("<?xml-stylesheet ").append(link).append("?>\n"));
        if (options.contains(WriteOption.DOCTYPE)) {
            prolog.append("<!DOCTYPE svg PUBLIC \"-//W3C//DTD SVG 1.1//EN\" ");
            prolog.append("\"http://www.w3.org/Graphics/SVG/1.1/DTD/svg11.dtd\">\n");
        }
        return prolog.toString();
    }

    private SvgDocument framed(Box view, double scaleX, double scaleY) {
        return changed(root -> {
            Dom.set(root, "width", Svg.number(Lengths.positive(view.width() * scaleX, "the width")));
            Dom.set(root, "height", Svg.number(Lengths.positive(view.height() * scaleY, "the height")));
            Dom.set(root, "viewBox", view.toString());
        });
    }

    private double declared(String side) {
        return Lengths.resolve(Dom.get(tree, side), Double.NaN, Lengths.DEFAULT_FONT_SIZE);
    }

    private Element existing(Element root, String id) {
        return SvgElement.find(root, id)
                .orElseThrow(() -> new BadInputException(source + ": no element has the id '" + id + "'"));
    }
}
