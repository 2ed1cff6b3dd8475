package org.imxicons.publish.scene;

import java.util.HashMap;
import java.util.Map;
import org.imxicons.Icon;
import org.imxicons.Icon.Prominence;
import org.imxicons.imx.Point;

/** Decides up to which scale each symbol of a situation shows, from its prominence and the room that it has. */
final class Visibility {
    private static final double CLEARANCE_MM = 5;
    private static final int DOUBLINGS = 14;

    private final Grid withoutDetails = new Grid(6);
    private final Grid withDetails = new Grid(3);
    private final Map<String, Map<Integer, Grid>> keptByFamilyAndScale = new HashMap<>();
    /** A file of cabinets alone has no main objects, and must not open as an empty map. */
    private Prominence foremost = Prominence.DETAIL;

    /** For every symbol, before the first question. */
    void learn(Icon icon, Point place) {
        withDetails.add(place);
        if (icon.prominence() != Prominence.DETAIL) {
            withoutDetails.add(place);
        }
        if (icon.prominence().compareTo(foremost) < 0) {
            foremost = icon.prominence();
        }
    }

    boolean isMain(Icon icon) {
        return icon.prominence() == foremost;
    }

    /** Once for each symbol. */
    int furthestScale(Icon icon, Point place) {
        if (isMain(icon)) {
            return thinned(place, keptByFamilyAndScale.computeIfAbsent(icon.family(), family -> new HashMap<>()));
        }
        if (icon.prominence() == Prominence.DETAIL) {
            return withDetails.isAlone(place) ? Scales.LONE_DETAIL : Scales.DETAIL;
        }
        return withoutDetails.isAlone(place) ? Scales.LONE_NORMAL : Scales.NORMAL;
    }

    /**
     * Every doubling of the scale keeps those main objects of a family that are clear of the ones kept before, so zooming
     * in only ever adds symbols, and panning changes nothing.
     */
    private static int thinned(Point place, Map<Integer, Grid> kept) {
        int scale = Scales.MAIN;
        while (scale < Scales.MAIN << DOUBLINGS
                && kept.computeIfAbsent(2 * scale, next -> new Grid(CLEARANCE_MM / 1000 * next))
                        .claim(place)) {
            scale *= 2;
        }
        return scale;
    }
}
