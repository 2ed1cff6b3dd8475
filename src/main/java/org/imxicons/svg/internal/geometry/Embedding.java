package org.imxicons.svg.internal.geometry;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.imxicons.svg.internal.css.Cascade;
import org.imxicons.svg.internal.css.ColorValues;
import org.imxicons.svg.internal.css.Css;
import org.imxicons.svg.internal.css.NamePrefixer;
import org.imxicons.svg.internal.dom.Dom;
import org.imxicons.svg.internal.dom.NumberText;
import org.imxicons.svg.internal.dom.TransformList;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;

/** Makes a document into an element that keeps its look beside others. */
public final class Embedding {
    private static final String[] OF_A_ROOT = {
        "xmlns", "version", "baseProfile", "x", "y", "width", "height", "viewBox", "preserveAspectRatio", "transform"
    };

    private Embedding() {}

    /** The document's picture, from 0, 0 to its size in pixels, and then transformed. Its ids start with the name. */
    public static Element picture(Element document, String name, AffineTransform transform) {
        DocumentFrame frame = DocumentFrame.of(document);
        Rectangle2D shown = frame.shown();
        Rectangle2D drawn =
                new BoundsMeasurer(document, frame.view(), true).whole().createUnion(shown);
        boolean spills = drawn.getWidth() > shown.getWidth() * 1.001 || drawn.getHeight() > shown.getHeight() * 1.001;
        Element content = content(document, name, frame.view());
        Element group = Dom.transformed(
                Dom.element("g"), TransformList.format(TransformList.chain(frame.toPixels(), transform)));
        backdrop(Cascade.view(document), shown).ifPresent(group::appendChild);
        if (spills) {
            Element clip = Dom.element("clipPath", "id", name);
            group.appendChild(clip.appendChild(Dom.boxed("rect", shown)));
            content = Dom.element("g", "clip-path", "url(#" + name + ")").appendChild(content);
        }
        return group.appendChild(content);
    }

    /** All that the document draws, in its user units and not cut off. Its ids start with the name. */
    public static Element drawing(Element document, String name) {
        return content(document, name, DocumentFrame.of(document).view());
    }

    /** A rectangle in the CSS background colour of a root whose styles are worked in. Only a root has one. */
    public static Optional<Element> backdrop(Element root, Rectangle2D shown) {
        return Css.declarations(Dom.get(root, "style")).stream()
                .filter(declaration -> declaration.property().matches("background(-color)?"))
                .map(Css.CssDeclaration::value)
                .reduce((earlier, later) -> later)
                .filter(color -> ColorValues.isColor(color) && !color.equals("transparent"))
                .map(color -> Dom.boxed("rect", shown, "fill", color));
    }

    /** A plain group where that will do, because QGIS draws no svg within an svg. */
    private static Element content(Element document, String name, Rectangle2D view) {
        Element root = NamePrefixer.copy(document, name + "-");
        Dom.remove(root, OF_A_ROOT);
        if (Dom.all(root).stream().anyMatch(Embedding::needsViewport)) {
            Dom.set(root, "width", NumberText.of(view.getWidth()));
            Dom.set(root, "height", NumberText.of(view.getHeight()));
            Dom.set(root, "overflow", "visible");
        } else {
            Dom.rename(root, "g");
        }
        return root;
    }

    private static boolean needsViewport(Element element) {
        return Dom.is(element, "symbol")
                || Dom.is(element, "style")
                || TransformOrigins.statedBy(element)
                || (Dom.is(element, "svg") && element.parent() != null)
                || Dom.attributes(element).stream()
                        .filter(attribute -> !attribute.getKey().equals("offset"))
                        .map(Attribute::getValue)
                        .anyMatch(value -> value.contains("%") || value.equals("userSpaceOnUse"));
    }
}
