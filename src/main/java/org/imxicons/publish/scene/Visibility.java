package org.imxicons.publish.scene;

import java.util.HashMap;
import java.util.Map;
import org.imxicons.Icon;
import org.imxicons.Icon.Prominence;
import org.imxicons.imx.Point;

/** Decides up to which scale each symbol of a situation shows, from its prominence and the room that it has. */
final class Visibility {
    private final Crowding withoutDetails = new Crowding(6);
    private final Crowding withDetails = new Crowding(3);
    private final Map<String, Thinning> thinningByFamily = new HashMap<>();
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
            return thinningByFamily
                    .computeIfAbsent(icon.family(), family -> new Thinning())
                    .furthestScale(place);
        }
        if (icon.prominence() == Prominence.DETAIL) {
            return withDetails.isAlone(place) ? Scales.LONE_DETAIL : Scales.DETAIL;
        }
        return withoutDetails.isAlone(place) ? Scales.LONE_NORMAL : Scales.NORMAL;
    }
}
