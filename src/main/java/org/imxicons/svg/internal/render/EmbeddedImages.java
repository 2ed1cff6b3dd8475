package org.imxicons.svg.internal.render;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.imxicons.error.BadInputException;
import org.imxicons.svg.internal.css.StyleProperties;
import org.imxicons.svg.internal.css.StyleScope;
import org.imxicons.svg.internal.dom.Dom;
import org.imxicons.svg.internal.dom.ExportWarnings;
import org.imxicons.svg.internal.dom.Lengths;
import org.imxicons.svg.internal.dom.NumberText;
import org.imxicons.svg.internal.dom.SvgBytes;
import org.imxicons.svg.internal.dom.SvgLimits;
import org.imxicons.svg.internal.dom.SvgNode;
import org.imxicons.svg.internal.dom.SvgReader;
import org.imxicons.svg.internal.geometry.DocumentFrame;
import org.imxicons.svg.internal.geometry.Embedding;
import org.jsoup.nodes.Element;

/** Readies each {@code <image>}: SVG within it becomes part of the tree, and a bitmap is handed to JSVG by number. */
final class EmbeddedImages {
    private final ExportWarnings warnings;
    private final DrawingResources resources;
    private long pixels;
    private int documents;

    EmbeddedImages(ExportWarnings warnings, DrawingResources resources) {
        this.warnings = warnings;
        this.resources = resources;
    }

    /** Turns an image into a group that holds its picture. */
    void admit(StyleScope scope) {
        Element image = scope.element();
        String href = Dom.href(image);
        if (!Dom.is(image, "image") || resources.has(image)) {
            return;
        }
        byte[] bytes = content(href);
        Element picture = Dom.element("g");
        if (Bitmaps.isBitmap(bytes)) {
            picture = bitmap(scope, bytes);
        } else if (href.regionMatches(true, 0, "data:image/svg", 0, "data:image/svg".length())) {
            picture = document(scope, bytes);
        } else if (href.startsWith("data:")) {
            warnings.add(image, "is not drawn: it holds no PNG, JPEG, GIF or SVG");
        } else if (!href.isEmpty()) {
            warnings.add(image, "is not drawn: it links to " + ExportWarnings.quote(href) + ", which is not fetched");
        }
        Dom.remove(image, "href");
        Dom.rename(image.empty(), "g");
        if (scope.visible()) {
            image.appendChild(picture);
        }
    }

    private Element bitmap(StyleScope scope, byte[] bytes) {
        Rectangle2D size = Bitmaps.size(bytes);
        pixels += (long) (size.getWidth() * size.getHeight());
        if (pixels > Bitmaps.MOST_PIXELS) {
            throw new BadInputException(
                    "embedded bitmaps exceed the limit of " + SvgLimits.PICTURE_MEGAPIXELS + " megapixels");
        }
        boolean smooth = !scope.inherited("image-rendering").matches("(?i)pixelated|.*crisp-edges|optimizeSpeed");
        Rectangle2D room = room(scope, size.getWidth(), size.getHeight());
        Element image = resources.bitmap(bytes, smooth, room);
        Dom.set(image, "preserveAspectRatio", aspect(scope));
        return framed(image, room);
    }

    private Element document(StyleScope scope, byte[] bytes) {
        String name = SvgNode.place(scope.element(), "SVG") + ", its <image>";
        Element root = UndrawableFilter.copy(
                SvgReader.read(SvgBytes.text(bytes, name), name).root(), warnings);
        DocumentFrame frame = DocumentFrame.of(root);
        Rectangle2D room = room(scope, frame.width(), frame.height());
        String view = "0 0 " + NumberText.factor(frame.width()) + " " + NumberText.factor(frame.height());
        Element viewport = Dom.boxed("svg", room, "viewBox", view, "preserveAspectRatio", aspect(scope));
        documents++;
        // An image inherits nothing from the document round it.
        Element content =
                Dom.element("g").appendChild(Embedding.picture(root, "_image" + documents, new AffineTransform()));
        StyleProperties.INITIAL.forEach((property, value) -> Dom.set(content, property, value));
        return framed(viewport.appendChild(content), room);
    }

    private static String aspect(StyleScope scope) {
        return Dom.has(scope.element(), "preserveAspectRatio")
                ? Dom.get(scope.element(), "preserveAspectRatio")
                : "xMidYMid";
    }

    /** JSVG leaves an image out of its group's box, which masks and filters go by. An unpainted rectangle counts. */
    private static Element framed(Element picture, Rectangle2D room) {
        return Dom.element("g").appendChild(Compositing.unpainted(room)).appendChild(picture);
    }

    /** A side that is not given follows from the other, or is the picture's own. */
    private static Rectangle2D room(StyleScope scope, double ownWidth, double ownHeight) {
        double width = scope.x("width", Lengths.orElse(scope.y("height", Double.NaN) * ownWidth / ownHeight, ownWidth));
        double height = scope.y("height", width * ownHeight / ownWidth);
        return new Rectangle2D.Double(scope.x("x"), scope.y("y"), Math.max(0, width), Math.max(0, height));
    }

    private static byte[] content(String url) {
        int comma = url.indexOf(',');
        if (comma < 0 || !url.startsWith("data:")) {
            return new byte[0];
        }
        try {
            String data = url.substring(comma + 1);
            if (data.contains("%")) {
                data = URLDecoder.decode(
                        data.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), StandardCharsets.UTF_8);
            }
            return url.substring(0, comma).endsWith(";base64")
                    ? Base64.getMimeDecoder().decode(data)
                    : data.getBytes(StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw new BadInputException("a bitmap is damaged", e);
        }
    }
}
