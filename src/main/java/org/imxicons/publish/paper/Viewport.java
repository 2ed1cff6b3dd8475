package org.imxicons.publish.paper;

import java.util.List;
import org.imxicons.imx.Point;
import org.imxicons.publish.drawing.Group;
import org.imxicons.publish.drawing.Item;
import org.imxicons.publish.scene.PlacedPoint;
import org.imxicons.publish.scene.PlacedTick;
import org.imxicons.publish.scene.Scales;
import org.imxicons.svg.Box;
import org.imxicons.svg.Outline;
import org.locationtech.jts.geom.Envelope;

/**
 * How an area of the ground lies on a sheet, which is measured in millimetres with y down.
 *
 * @param scale 1000 for 1:1000
 * @param box where the area is on the sheet
 */
public record Viewport(Envelope area, int scale, Box box) {
    /** Objects that a map would hide at this scale are drawn this much smaller, so the plan is still complete. */
    private static final double SMALL = 0.4;

    public double x(Point point) {
        return box.x() + millimetres(point.x() - area.getMinX());
    }

    public double y(Point point) {
        return box.y() + millimetres(area.getMaxY() - point.y());
    }

    public boolean shows(Point point) {
        return area.contains(point.x(), point.y());
    }

    /** The size of one unit of a symbol. */
    public double unit() {
        return Scales.unitMillimetres(scale);
    }

    /** Whether the scale has room for a symbol at its full size. */
    public boolean fits(PlacedPoint point) {
        return scale <= point.furthestScale();
    }

    public boolean shows(PlacedTick tick) {
        return shows(tick.place()) && scale <= tick.furthestScale();
    }

    /** Draws a picture for a point object, at its place and the size that the scale has room for. */
    public void draw(Group into, Item.Picture picture, PlacedPoint point) {
        double size = fits(point) ? unit() : Math.min(SMALL * unit(), millimetres(Scales.METRES_PER_UNIT));
        into.depicting(point.object()).symbol(picture, x(point.place()), y(point.place()), point.rotation(), size);
    }

    /** The ground that so many units of a symbol cover. */
    double metres(double units) {
        return units * unit() * scale / 1000;
    }

    private double millimetres(double metres) {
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
