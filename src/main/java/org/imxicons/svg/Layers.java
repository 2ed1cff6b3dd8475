package org.imxicons.svg;

import java.util.Arrays;
import java.util.List;
import org.imxicons.error.BadInputException;
import org.jsoup.nodes.Element;

/**
 * The steps that an {@link Emblem} is made in, for use on any document. Each gives a new document. Sizes are in pixels.
 */
public final class Layers {
    private Layers() {}

    /** The document stretched to exactly this size. */
    public static SvgDocument stretch(SvgDocument document, double width, double height) {
        return placed(document, width, height, new Box(0, 0, width, height), "none");
    }

    /** The document as large as fits this size, centred and in its own proportions. */
    public static SvgDocument contain(SvgDocument document, double width, double height) {
        return placed(document, width, height, new Box(0, 0, width, height), "");
    }

    /** The document turned clockwise, in a picture that is just large enough for it. */
    public static SvgDocument rotate(SvgDocument document, double degrees) {
        Transform turn = Transform.rotate(degrees);
        double width = Math.abs(turn.a() * document.width()) + Math.abs(turn.c() * document.height());
        double height = Math.abs(turn.b() * document.width()) + Math.abs(turn.d() * document.height());
        Transform place = Transform.translate(-document.width() / 2, -document.height() / 2)
                .then(turn)
                .then(Transform.translate(width / 2, height / 2));
        return document.page(width, height).changed(root -> root.appendChild(Embedding.picture(document, "r", place)));
    }

    /** The documents on top of each other, the first lowest, centred and at their own sizes. Each keeps its look. */
    public static SvgDocument combine(SvgDocument... layers) {
        if (layers.length == 0) {
            throw new BadInputException("there is nothing to combine");
        }
        double width =
                Arrays.stream(layers).mapToDouble(SvgDocument::width).max().orElseThrow();
        double height =
                Arrays.stream(layers).mapToDouble(SvgDocument::height).max().orElseThrow();
        return layers[layers.length - 1].page(width, height).changed(root -> {
            for (SvgDocument layer : layers) {
                Transform centred = Transform.translate((width - layer.width()) / 2, (height - layer.height()) / 2);
                root.appendChild(Embedding.picture(layer, "l" + (root.childNodeSize() + 1), centred));
            }
        });
    }

    /** The document on a plain colour. */
    public static SvgDocument background(SvgDocument document, String color) {
        Box all = new Box(0, 0, document.width(), document.height());
        Element sheet = Style.filled(Colors.checked(color)).applyTo(Dom.boxed("rect", all));
        return document.page(all.width(), all.height())
                .changed(root ->
                        root.appendChild(sheet).appendChild(Embedding.picture(document, "b", Transform.IDENTITY)))
                .withMetadata(document.metadata());
    }

    /**
     * The document in one colour. Fills and strokes take it, however they were set; what is {@code none} stays empty.
     * Stylesheets are worked into attributes.
     */
    public static SvgDocument fillAll(SvgDocument document, String color) {
        return new Recoloring(document).paintAll(color).document();
    }

    /** As {@link #fillAll}, for the parts that have this id or class. Where none has, nothing changes colour. */
    public static SvgDocument fillSelected(SvgDocument document, String idOrClass, String color) {
        Recoloring recoloring = new Recoloring(document);
        return recoloring
                .paint(recoloring.parts(Recoloring.named(idOrClass)), color)
                .document();
    }

    /** The document with more in its {@code <defs>}, such as a gradient to fill with. An id that is taken is refused. */
    public static SvgDocument addDefinitions(SvgDocument document, SvgElement... definitions) {
        References taken = new References(document.tree());
        List<Element> added = Arrays.stream(definitions).map(SvgElement::copy).toList();
        for (Element definition : added) {
            if (taken.defines(Dom.get(definition, "id"))) {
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

    /** The document without any {@code <defs>}. */
    public static SvgDocument removeDefinitions(SvgDocument document) {
        return document.changed(
                root -> Dom.all(root).stream().filter(e -> Dom.is(e, "defs")).forEach(Element::remove));
    }

    /** The document over its own shadow. The size stays the same, so leave room with {@link SvgDocument#padded}. */
    public static SvgDocument dropShadow(SvgDocument document, Shadow shadow) {
        Element shaded = Dom.element("g", "filter", "url(#shadow)");
        shaded.appendChild(Embedding.picture(document, "s", Transform.IDENTITY));
        Element defs = Dom.element("defs").appendChild(shadow.filter("shadow", document.width(), document.height()));
        return document.page(document.width(), document.height())
                .changed(root -> root.appendChild(defs).appendChild(shaded));
    }

    static SvgDocument placed(SvgDocument document, double width, double height, Box room, String aspect) {
        return document.page(width, height)
                .changed(root -> root.appendChild(Embedding.picture(document, "f", fit(document, room, aspect))));
    }

    static Transform fit(SvgDocument document, Box room, String aspect) {
        return Viewport.fit(new Box(0, 0, document.width(), document.height()), room, aspect);
    }
}
