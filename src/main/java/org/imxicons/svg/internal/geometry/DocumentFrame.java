package org.imxicons.svg.internal.geometry;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import org.imxicons.svg.internal.dom.Dom;
import org.imxicons.svg.internal.dom.Lengths;
import org.imxicons.svg.internal.dom.NumberText;
import org.imxicons.svg.internal.dom.SvgNode;
import org.jsoup.nodes.Element;

/**
 * A document's size in pixels, and the area that it shows in user units.
 *
 * @param aspect the root's {@code preserveAspectRatio}
 */
public record DocumentFrame(double width, double height, Rectangle2D view, String aspect) {
    /** What a root does not state follows from what it does, or else from how far it draws. */
    public static DocumentFrame of(Element root) {
        double width = declared(root, "width");
        double height = declared(root, "height");
        Rectangle2D view = ViewBoxes.viewBox(root);
        if (view == null) {
            Rectangle2D reach = width > 0 && height > 0 ? defaultViewport() : reach(root);
            view = new Rectangle2D.Double(
                    0, 0, width > 0 ? width : reach.getMaxX(), height > 0 ? height : reach.getMaxY());
        }
        return new DocumentFrame(
                width > 0 ? width : height > 0 ? height * view.getWidth() / view.getHeight() : view.getWidth(),
                height > 0 ? height : width > 0 ? width * view.getHeight() / view.getWidth() : view.getHeight(),
                view,
                Dom.get(root, "preserveAspectRatio"));
    }

    /** What browsers give an SVG of no size. */
    public static Rectangle2D defaultViewport() {
        return new Rectangle2D.Double(0, 0, 300, 150);
    }

    /** The root of a new document that shows an area at so many pixels per unit. */
    public static Element newRoot(String name, Rectangle2D area, double scale) {
        return show(SvgNode.newRoot(name), area, scale, scale);
    }

    /** Makes this frame's root show another area at the same scale. */
    public void show(Element root, Rectangle2D area) {
        TransformOrigins.pin(root);
        show(root, area, toPixels().getScaleX(), toPixels().getScaleY());
    }

    private static Element show(Element root, Rectangle2D area, double scaleX, double scaleY) {
        Dom.set(root, "width", NumberText.of(Lengths.positive(area.getWidth() * scaleX, "the width")));
        Dom.set(root, "height", NumberText.of(Lengths.positive(area.getHeight() * scaleY, "the height")));
        Dom.set(root, "viewBox", ViewBoxes.format(area));
        return root;
    }

    /** Makes this frame's root show the same area at another size, in any unit. */
    public void resize(Element root, String newWidth, String newHeight) {
        Lengths.positive(Lengths.pixels(newWidth), "the width");
        Lengths.positive(Lengths.pixels(newHeight), "the height");
        Dom.set(root, "width", newWidth);
        Dom.set(root, "height", newHeight);
        Dom.set(root, "viewBox", ViewBoxes.format(view));
    }

    /** From user units to the document's pixels. */
    public AffineTransform toPixels() {
        return ViewBoxes.fit(view, new Rectangle2D.Double(0, 0, width, height), aspect);
    }

    /** With a view box of another shape than the document, more or less than that box shows. */
    public Rectangle2D shown() {
        AffineTransform t = toPixels();
        return new Rectangle2D.Double(
                -t.getTranslateX() / t.getScaleX(),
                -t.getTranslateY() / t.getScaleY(),
                width / t.getScaleX(),
                height / t.getScaleY());
    }

    private static Rectangle2D reach(Element root) {
        Rectangle2D drawn = new BoundsMeasurer(root, defaultViewport(), true).whole();
        return drawn.getMaxX() > 0 && drawn.getMaxY() > 0 ? drawn : defaultViewport();
    }

    private static double declared(Element root, String side) {
        return Lengths.resolve(Dom.get(root, side), Double.NaN, Lengths.DEFAULT_FONT_SIZE);
    }
}
