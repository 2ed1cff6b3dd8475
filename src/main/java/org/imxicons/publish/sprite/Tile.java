package org.imxicons.publish.sprite;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.imxicons.compose.IconFrame;
import org.imxicons.compose.Paint;
import org.imxicons.svg.Box;
import org.imxicons.svg.Outline;
import org.imxicons.svg.Strokes;
import org.imxicons.svg.Style;
import org.imxicons.svg.SvgCanvas;
import org.imxicons.svg.SvgDocument;

/**
 * The smallest picture of an icon that has the insertion point at its centre, on the corner of a pixel.
 *
 * @param view the part of the icon's canvas that it shows
 * @param width in pixels at 1x, as is the height
 */
record Tile(String id, SvgDocument picture, Box view, int width, int height) {
    /** In pixels; it keeps smoothed edges inside the picture. */
    private static final double MARGIN = 0.5;
    /** A hatch this close to an axis is drawn along it, or its tile would be huge. */
    private static final double FLAT = 0.1;

    /** Of a picture on an icon's canvas. */
    static Tile of(String id, SvgDocument picture, double pixelsPerUnit) {
        Box drawn = picture.bounds(Strokes.INCLUDED);
        double middle = IconFrame.ORIGIN;
        // An icon that draws nothing has no place of its own to reach to.
        Box reach = drawn.width() + drawn.height() == 0 ? new Box(middle, middle, 0, 0) : drawn;
        int width = pixels(Math.max(middle - reach.x(), reach.right() - middle), pixelsPerUnit);
        int height = pixels(Math.max(middle - reach.y(), reach.bottom() - middle), pixelsPerUnit);
        double across = width / pixelsPerUnit;
        double down = height / pixelsPerUnit;
        Box view = new Box(middle - across / 2, middle - down / 2, across, down);
        return new Tile(id, picture, view, width, height);
    }

    /** A pattern that joins up with itself on every side, with a millimetre to a unit on the screen. */
    static Tile of(String id, Paint.Hatch hatch) {
        double angle = Math.toRadians(Math.IEEEremainder(hatch.angle(), 180));
        double spacing = hatch.spacing() * MapLibreZoom.PIXELS_PER_MM;
        double sine = Math.abs(StrictMath.sin(angle));
        double cosine = StrictMath.cos(angle);
        int width = (int) Math.max(2, Math.round(spacing / (sine < FLAT ? 1 : sine)));
        int height = (int) Math.max(2, Math.round(spacing / (cosine < FLAT ? 1 : cosine)));
        double right = cosine < FLAT ? 0 : 2 * width;
        double down = sine < FLAT ? 0 : -2 * height * Math.signum(angle);
        Box view = new Box(0, 0, width, height);
        List<Outline> lines = new ArrayList<>();
        for (int i = -1; i <= 1; i++) {
            double x = width * (down == 0 ? 0.5 : 0.5 + i);
            double y = height * (down == 0 ? 0.5 + i : 0.5);
            lines.add(Outline.polyline(x - right, y - down, x + right, y + down));
        }
        Style pen = Style.stroked(hatch.color(), hatch.width() * MapLibreZoom.PIXELS_PER_MM)
                .opacity(hatch.opacity());
        return new Tile(id, drawn(view, lines, pen), view, width, height);
    }

    /** A tick across a line that runs to the right. */
    static Tile of(String id, Paint.Ticks ticks, double lineWidth, double pixelsPerUnit) {
        double middle = IconFrame.ORIGIN;
        Outline tick = Outline.polyline(middle, middle - ticks.length() / 2, middle, middle + ticks.length() / 2);
        Box canvas = new Box(0, 0, IconFrame.CANVAS, IconFrame.CANVAS);
        return of(id, drawn(canvas, List.of(tick), Style.stroked(ticks.color(), lineWidth)), pixelsPerUnit);
    }

    private static SvgDocument drawn(Box view, List<Outline> lines, Style pen) {
        ByteArrayOutputStream svg = new ByteArrayOutputStream();
        try (SvgCanvas canvas = new SvgCanvas(svg, SvgDocument.create(view, 1))) {
            lines.forEach(line -> canvas.path(line, pen));
        }
        return SvgDocument.parse(svg.toString(StandardCharsets.UTF_8));
    }

    SvgDocument document() {
        return picture.withViewBox(view);
    }

    private static int pixels(double unitsEachWay, double pixelsPerUnit) {
        return (int) (2 * Math.ceil(unitsEachWay * pixelsPerUnit + MARGIN));
    }
}
