package org.imxicons.publish.map;

import org.imxicons.imx.Point;
import org.locationtech.jts.geom.Envelope;

/** The area to show at first. A stray point, such as one left at 0,0, does not shrink the design to a dot. */
final class Extent {
    private static final Envelope NETHERLANDS = new Envelope(-7_000, 300_000, 289_000, 629_000);
    private static final double MARGIN_METRES = 20;

    private final Envelope home = new Envelope();
    private final Envelope abroad = new Envelope();

    void include(Point point) {
        (NETHERLANDS.contains(point.x(), point.y()) ? home : abroad).expandToInclude(point.x(), point.y());
    }

    /** With a margin for symbols at its edge; the whole country where nothing has a place. */
    Envelope area() {
        Envelope area = new Envelope(!home.isNull() ? home : !abroad.isNull() ? abroad : NETHERLANDS);
        area.expandBy(MARGIN_METRES + 0.015 * Math.max(area.getWidth(), area.getHeight()));
        return area;
    }
}
