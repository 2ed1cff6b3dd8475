package org.imxicons.publish.plan;

import java.util.List;
import org.imxicons.Icon;
import org.imxicons.design.DesignObject;
import org.imxicons.imx.Point;
import org.imxicons.publish.scene.MapStyle;
import org.imxicons.publish.scene.MapSymbol;
import org.imxicons.publish.scene.PlacedShape;
import org.imxicons.publish.scene.Scales;
import org.imxicons.svg.Box;
import org.imxicons.svg.SvgCanvas;
import org.locationtech.jts.geom.Envelope;

/** Draws lines that are given in millimetres of paper as the plan would, at one millimetre a unit. */
public final class PaperLines {
    private static final int SCALE = (int) (1000 * Scales.METRES_PER_UNIT);

    private PaperLines() {}

    /** An object's lines, for {@link #draw}. */
    public static PlacedShape shape(DesignObject object, MapSymbol symbol, List<List<Icon.Point>> lines) {
        List<List<Point>> ground = lines.stream()
                .map(line ->
                        line.stream().map(point -> ground(point.x(), point.y())).toList())
                .toList();
        return new PlacedShape(object, symbol, ground, List.of(), SCALE, "", SCALE, List.of(), true);
    }

    /** What there is of them in or near a window. */
    public static void draw(SvgCanvas canvas, MapStyle style, List<PlacedShape> shapes, Box window) {
        Point first = ground(window.x(), window.y());
        Point last = ground(window.right(), window.bottom());
        PlanPaper paper =
                new PlanPaper(new Envelope(first.x(), last.x(), first.y(), last.y()), SCALE, window.x(), window.y());
        new ShapePainter(canvas, paper)
                .draw(shapes.stream()
                        .flatMap(shape -> PlanShape.of(shape, style.paint(shape.symbol()), paper).stream())
                        .toList());
    }

    private static Point ground(double x, double y) {
        return new Point(x * Scales.METRES_PER_UNIT, -y * Scales.METRES_PER_UNIT);
    }
}
