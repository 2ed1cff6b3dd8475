package org.imxicons.publish.scene;

import org.imxicons.design.DesignObject;
import org.imxicons.imx.Point;
import org.imxicons.svg.Box;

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
        implements Placed {
    /** The direction along which its label runs: that of the symbol, or level beside a pictogram that stands upright. */
    public double labelRotation() {
        return symbol.icon().hasDirection() ? rotation : rotation + 90;
    }

    /** What the symbol covers, in units from its place, with x along its label. */
    public Box boundsAlongLabel() {
        Box box = symbol.bounds();
        return symbol.icon().hasDirection()
                ? box
                : new Box(box.y(), -box.right(), /* width= */ box.height(), /* height= */ box.width());
    }
}
