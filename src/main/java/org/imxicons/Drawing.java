package org.imxicons;

import org.imxicons.compose.Composer;
import org.imxicons.compose.Figure;
import org.imxicons.compose.Viewport;
import org.imxicons.definition.Style;
import org.imxicons.svg.Box;
import org.imxicons.svg.Export;
import org.imxicons.svg.Strokes;
import org.imxicons.svg.SvgDocument;

/** An icon drawn with {@link DrawOptions}, with the size and the anchor that a map library asks for. */
public final class Drawing {
    /** In canvas units; it keeps smoothed edges inside a cropped picture. */
    private static final double MARGIN = 0.1;

    private final Composer composer;
    private final Figure figure;
    private final Style style;
    private final Viewport view;

    Drawing(Composer composer, Figure figure, Style style, DrawOptions options) {
        this.composer = composer;
        this.figure = figure;
        this.style = style;
        Box box = options.crop
                ? bounds(composer, figure, style, options.rotation, options.mark)
                        .padded(MARGIN)
                : new Box(0, 0, Viewport.CANVAS, Viewport.CANVAS);
        double scale =
                options.size == 0 ? Viewport.PIXELS_PER_UNIT : options.size / Math.max(box.width(), box.height());
        double width = wholePixels(box.width() * scale) / scale;
        double height = wholePixels(box.height() * scale) / scale;
        view = new Viewport(
                box.x() - (width - box.width()) / 2,
                box.y() - (height - box.height()) / 2,
                width,
                height,
                scale,
                options.rotation,
                options.mark);
    }

    /** The picture as SVG. */
    public String svg() {
        return composer.svg(figure, style, view);
    }

    /** The picture for the SVG toolkit, with the defaults of any QGIS parameters filled in. */
    public SvgDocument document() {
        return SvgDocument.parse(composer.svg(figure, style.withoutParameters(), view));
    }

    /** The picture as a transparent PNG. */
    public byte[] png() {
        return Export.png(document(), width(), height());
    }

    /** In pixels. */
    public int width() {
        return (int) Math.round(view.width() * view.scale());
    }

    /** In pixels. */
    public int height() {
        return (int) Math.round(view.height() * view.scale());
    }

    /** The pixel that goes on the object's place. */
    public Icon.Point insertionPoint() {
        return new Icon.Point((Viewport.ORIGIN - view.x()) * view.scale(), (Viewport.ORIGIN - view.y()) * view.scale());
    }

    static Box bounds(Composer composer, Figure figure, Style style, double rotation, boolean mark) {
        Viewport canvas = new Viewport(0, 0, Viewport.CANVAS, Viewport.CANVAS, 1, rotation, mark);
        return SvgDocument.parse(composer.svg(figure, style.withoutParameters(), canvas))
                .bounds(Strokes.INCLUDED);
    }

    private static double wholePixels(double pixels) {
        return Math.max(1, Math.ceil(pixels - 1e-6));
    }
}
