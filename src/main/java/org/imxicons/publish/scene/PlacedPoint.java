package org.imxicons.publish.scene;

import org.imxicons.design.DesignObject;
import org.imxicons.imx.Point;

/**
 * An icon at a point.
 *
 * @param rotation degrees clockwise to turn the icon by
 * @param onTrack whether the label has to step aside for the track
 * @param remote whether it is far from every track, so that nothing else would lead the eye to it
 */
public record PlacedPoint(
        DesignObject object,
        MapSymbol symbol,
        Point place,
        double rotation,
        int furthestScale,
        String label,
        boolean onTrack,
        boolean remote)
        implements Placed {}
