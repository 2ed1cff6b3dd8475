package org.imxicons;

import org.imxicons.compose.Composer;
import org.imxicons.compose.Composition;
import org.imxicons.compose.IconFrame;
import org.imxicons.definition.drawing.IconStyle;
import org.imxicons.svg.Box;
import org.imxicons.svg.Export;
import org.imxicons.svg.Strokes;
import org.imxicons.svg.SvgDocument;

/** An icon drawn with {@link DrawOptions}, with the size and the anchor that a map library asks for. */
public final class Drawing {
    /** In canvas units; it keeps smoothed edges inside a cropped picture. */
    private static final double MARGIN = 0.1;

    private final Composer composer;
    private final Composition composition;
    private final IconStyle style;
    private final IconFrame view;

    Drawing(Composer composer, Composition composition, IconStyle style, DrawOptions options) {
        this.composer = composer;
        this.composition = composition;
        this.style = style;
        Box box = options.crop
                ? bounds(composer, composition, style, options.rotation, options.mark)
                        .padded(MARGIN)
                : new Box(0, 0, IconFrame.CANVAS, IconFrame.CANVAS);
        double scale =
                options.size == 0 ? IconFrame.PIXELS_PER_UNIT : options.size / Math.max(box.width(), box.height());
        double width = wholePixels(box.width() * scale) / scale;
        double height = wholePixels(box.height() * scale) / scale;
        view = new IconFrame(
                box.x() - (width - box.width()) / 2,
                box.y() - (height - box.height()) / 2,
                width,
                height,
                scale,
                options.rotation,
                options.mark);
    }

    /**
     * The picture as SVG.
     *
     * @return a whole document, without an XML declaration
     */
    public String svg() {
        return composer.svg(composition, style, view);
    }

    /**
     * The picture for the SVG toolkit, with the defaults of any QGIS parameters filled in.
     *
     * @return a document to measure, change or export
     */
    public SvgDocument document() {
        return SvgDocument.parse(composer.svg(composition, style.withoutParameters(), view));
    }

    /**
     * The picture as a transparent PNG of {@link #width()} by {@link #height()} pixels.
     *
     * @return the bytes of the file
     */
    public byte[] png() {
        return Export.png(document(), width(), height());
    }

    /**
     * The width of the picture.
     *
     * @return whole pixels
     */
    public int width() {
        return (int) Math.round(view.width() * view.scale());
    }

    /**
     * The height of the picture.
     *
     * @return whole pixels
     */
    public int height() {
        return (int) Math.round(view.height() * view.scale());
    }

    /**
     * The pixel of the picture that goes on the object's place.
     *
     * @return its distance from the top left corner
     */
    public Icon.Point insertionPoint() {
        return new Icon.Point(
                (IconFrame.ORIGIN - view.x()) * view.scale(), (IconFrame.ORIGIN - view.y()) * view.scale());
    }

    static Box bounds(Composer composer, Composition composition, IconStyle style, double rotation, boolean mark) {
        IconFrame canvas = new IconFrame(0, 0, IconFrame.CANVAS, IconFrame.CANVAS, 1, rotation, mark);
        return SvgDocument.parse(composer.svg(composition, style.withoutParameters(), canvas))
                .bounds(Strokes.INCLUDED);
    }

    private static double wholePixels(double pixels) {
        return Math.max(1, Math.ceil(pixels - 1e-6));
    }
}
