package org.imxicons.publish.plan;

import java.util.List;
import org.imxicons.imx.Point;
import org.imxicons.publish.scene.PlacedPoint;
import org.imxicons.publish.scene.Scales;
import org.imxicons.svg.Box;
import org.imxicons.svg.Outline;
import org.locationtech.jts.geom.Envelope;

/**
 * How the ground lies on the sheet, which is measured in millimetres with y down.
 *
 * @param area the ground that is shown
 * @param left where its western edge is on the sheet, as {@code top} is its northern one
 */
record PlanPaper(Envelope area, int scale, double left, double top) {
    /** Objects that a map would hide at this scale are drawn this much smaller, so the plan is still complete. */
    private static final double SMALL = 0.4;

    Box box() {
        return new Box(left, top, millimetres(area.getWidth()), millimetres(area.getHeight()));
    }

    double x(Point point) {
        return left + millimetres(point.x() - area.getMinX());
    }

    double y(Point point) {
        return top + millimetres(area.getMaxY() - point.y());
    }

    boolean shows(Point point) {
        return area.contains(point.x(), point.y());
    }

    /** The size of one unit of a symbol. */
    double unit() {
        return Scales.unitMillimetres(scale);
    }

    /** Whether the scale has room for a symbol at its full size. */
    boolean fits(PlacedPoint point) {
        return scale <= point.furthestScale();
    }

    double unitOf(PlacedPoint point) {
        return fits(point) ? unit() : Math.min(SMALL * unit(), millimetres(Scales.METRES_PER_UNIT));
    }

    /** The ground that so many units of a symbol cover. */
    double metres(double units) {
        return units * unit() * scale / 1000;
    }

    double millimetres(double metres) {
        return metres * 1000 / scale;
    }

    /** One path through some lines. Those that end where they start are closed. */
    Outline outline(List<List<Point>> lines) {
        Point start = lines.get(0).get(0);
        Outline.Builder path = Outline.from(x(start), y(start));
        for (int i = 0; i < lines.size(); i++) {
            List<Point> line = lines.get(i);
            if (i > 0) {
                path.moveTo(x(line.get(0)), y(line.get(0)));
            }
            line.subList(1, line.size()).forEach(point -> path.lineTo(x(point), y(point)));
            if (line.get(0).equals(line.get(line.size() - 1))) {
                path.close();
            }
        }
        return path.build();
    }
}
