package org.imxicons.svg;

import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.imxicons.error.BadInputException;
import org.imxicons.svg.internal.css.ColorValues;
import org.imxicons.svg.internal.css.Recoloring;
import org.imxicons.svg.internal.dom.Dom;
import org.imxicons.svg.internal.dom.References;
import org.imxicons.svg.internal.dom.SvgBytes;
import org.imxicons.svg.internal.dom.SvgNode;
import org.imxicons.svg.internal.geometry.Embedding;
import org.imxicons.svg.internal.geometry.ViewBoxes;
import org.imxicons.svg.internal.render.Bitmaps;
import org.jsoup.nodes.Element;

/**
 * The steps that an {@link Emblem} is made in, for use on any document. Each gives a new document. Sizes are in pixels.
 */
public final class Layers {
    private Layers() {}

    /**
     * Stretches a document to exactly a size.
     *
     * @param document the document
     * @param width in pixels
     * @param height in pixels
     * @return the new document
     * @throws BadInputException if a side is not more than 0
     */
    public static SvgDocument stretch(SvgDocument document, double width, double height) {
        return placed(document, width, height, new Box(0, 0, width, height), "none");
    }

    /**
     * Makes a document as large as fits a size, centred and in its own proportions.
     *
     * @param document the document
     * @param width in pixels
     * @param height in pixels
     * @return the new document
     * @throws BadInputException if a side is not more than 0
     */
    public static SvgDocument contain(SvgDocument document, double width, double height) {
        return placed(document, width, height, new Box(0, 0, width, height), "");
    }

    /**
     * Cuts a document down to what it draws, strokes included. One that draws nothing stays as it is.
     *
     * @param document the document
     * @return the new document
     */
    public static SvgDocument crop(SvgDocument document) {
        Box drawn = document.bounds(Strokes.INCLUDED);
        return drawn.width() > 0 && drawn.height() > 0 ? document.withViewBox(drawn) : document;
    }

    /**
     * Makes a document of a PNG, JPEG or GIF file, at a pixel for each of its own.
     *
     * @param file the file
     * @return the document
     * @throws BadInputException if the file cannot be read, or is of another kind
     */
    public static SvgDocument bitmap(Path file) {
        byte[] bytes = SvgBytes.read(file);
        Rectangle2D size = SvgNode.naming(file.toString(), () -> Bitmaps.size(bytes));
        return SvgDocument.create(Box.of(size), 1, file.toString()).add(new SvgElement(Bitmaps.element(bytes, size)));
    }

    /**
     * Turns a document, in a picture that is just large enough for it.
     *
     * @param document the document
     * @param degrees the angle, clockwise
     * @return the new document
     */
    public static SvgDocument rotate(SvgDocument document, double degrees) {
        Transform turn = Transform.rotate(degrees);
        double width = Math.abs(turn.a() * document.width()) + Math.abs(turn.c() * document.height());
        double height = Math.abs(turn.b() * document.width()) + Math.abs(turn.d() * document.height());
        Transform place = Transform.translate(-document.width() / 2, -document.height() / 2)
                .then(turn)
                .then(Transform.translate(width / 2, height / 2));
        return page(document, width, height).changed(root -> root.appendChild(picture(document, "r", place)));
    }

    /**
     * Lays documents on top of each other, centred and at their own sizes. Each keeps its look.
     *
     * @param layers the documents, the first lowest
     * @return the new document
     * @throws BadInputException if there is none
     */
    public static SvgDocument combine(SvgDocument... layers) {
        if (layers.length == 0) {
            throw new BadInputException("there is nothing to combine");
        }
        double width =
                Arrays.stream(layers).mapToDouble(SvgDocument::width).max().orElseThrow();
        double height =
                Arrays.stream(layers).mapToDouble(SvgDocument::height).max().orElseThrow();
        return page(layers[layers.length - 1], width, height).changed(root -> {
            for (SvgDocument layer : layers) {
                Transform centred = Transform.translate((width - layer.width()) / 2, (height - layer.height()) / 2);
                root.appendChild(picture(layer, "l" + (root.childNodeSize() + 1), centred));
            }
        });
    }

    /**
     * Puts a document on a plain colour.
     *
     * @param document the document
     * @param color a CSS colour
     * @return the new document
     * @throws BadInputException if the colour is unknown
     */
    public static SvgDocument background(SvgDocument document, String color) {
        Box all = new Box(0, 0, document.width(), document.height());
        Element sheet = Style.filled(ColorValues.checked(color)).applyTo(Dom.boxed("rect", all.rectangle()));
        return page(document, all.width(), all.height())
                .changed(root -> root.appendChild(sheet).appendChild(picture(document, "b", Transform.IDENTITY)))
                .withMetadata(document.metadata());
    }

    /**
     * Paints a document in one colour. Fills and strokes take it, however they were set; what is {@code none} stays
     * empty. Stylesheets are worked into attributes.
     *
     * @param document the document
     * @param color a CSS colour, or {@code url(#id)} for a gradient or pattern
     * @return the new document
     * @throws BadInputException if the colour is unknown
     */
    public static SvgDocument fillAll(SvgDocument document, String color) {
        return document.withTree(recoloring(document).paintAll(color).tree());
    }

    /**
     * Paints the fills and strokes of the parts that have an id or class. Where none has, nothing changes colour.
     * Stylesheets are worked into attributes.
     *
     * @param document the document
     * @param idOrClass the id or class of the parts
     * @param color a CSS colour, or {@code url(#id)} for a gradient or pattern
     * @return the new document
     * @throws BadInputException if the colour is unknown
     */
    public static SvgDocument fillSelected(SvgDocument document, String idOrClass, String color) {
        Recoloring recoloring = recoloring(document);
        return document.withTree(recoloring
                .paint(recoloring.parts(Recoloring.named(idOrClass)), color)
                .tree());
    }

    /**
     * Adds to a document's {@code <defs>}, such as a gradient to fill with.
     *
     * @param document the document
     * @param definitions the elements, each with its id
     * @return the new document
     * @throws BadInputException if an id is taken
     */
    public static SvgDocument addDefinitions(SvgDocument document, SvgElement... definitions) {
        References taken = new References(document.tree());
        List<Element> added = Arrays.stream(definitions).map(SvgElement::copy).toList();
        for (Element definition : added) {
            if (taken.byId(Dom.get(definition, "id")) != null) {
                throw new BadInputException("the document already has the id '" + Dom.get(definition, "id") + "'");
            }
        }
        return document.changed(root -> {
            Element defs = Dom.children(root).stream()
                    .filter(child -> Dom.is(child, "defs"))
                    .findFirst()
                    .orElseGet(() -> Dom.element("defs"));
            root.prependChild(defs.appendChildren(added));
        });
    }

    /**
     * Takes every {@code <defs>} out of a document.
     *
     * @param document the document
     * @return the new document
     */
    public static SvgDocument removeDefinitions(SvgDocument document) {
        return document.changed(
                root -> Dom.all(root).stream().filter(e -> Dom.is(e, "defs")).forEach(Element::remove));
    }

    /**
     * Puts a document over its own shadow. The size stays the same, so leave room with {@link SvgDocument#padded}.
     *
     * @param document the document
     * @param shadow the shadow
     * @return the new document
     */
    public static SvgDocument dropShadow(SvgDocument document, Shadow shadow) {
        Element shaded = Dom.element("g", "filter", "url(#shadow)");
        shaded.appendChild(picture(document, "s", Transform.IDENTITY));
        Element defs = Dom.element("defs").appendChild(shadow.filter("shadow", document.width(), document.height()));
        return page(document, document.width(), document.height())
                .changed(root -> root.appendChild(defs).appendChild(shaded));
    }

    static SvgDocument placed(SvgDocument document, double width, double height, Box room, String aspect) {
        return page(document, width, height)
                .changed(root -> root.appendChild(picture(document, "f", fit(document, room, aspect))));
    }

    static Transform fit(SvgDocument document, Box room, String aspect) {
        return Transform.of(ViewBoxes.fit(
                new Rectangle2D.Double(0, 0, document.width(), document.height()), room.rectangle(), aspect));
    }

    static Element picture(SvgDocument document, String name, Transform transform) {
        return SvgNode.naming(document.source, () -> Embedding.picture(document.tree(), name, transform.affine()));
    }

    static Recoloring recoloring(SvgDocument document) {
        return SvgNode.naming(document.source, () -> new Recoloring(document.tree()));
    }

    /** An empty page to put a document on. Messages about it still name that one's file. */
    private static SvgDocument page(SvgDocument document, double width, double height) {
        return SvgNode.naming(
                document.source, () -> SvgDocument.create(new Box(0, 0, width, height), 1, document.source));
    }
}
