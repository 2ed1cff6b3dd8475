package org.imxicons.publish.map;

import org.imxicons.imx.Point;

/**
 * A symbol on the map.
 *
 * @param rotation degrees clockwise to turn the icon by; one without a direction stands upright
 * @param furthestScale it shows from close by up to this scale
 * @param label the name to write beside it, or an empty string
 * @param onTrack whether the label has to step aside for the track
 */
record Mark(Point place, double rotation, Symbols.Symbol symbol, int furthestScale, String label, boolean onTrack) {
    private static final int LONGEST_LABEL = 24;

    static String shortened(String name) {
        return name.codePointCount(0, name.length()) <= LONGEST_LABEL
                ? name
                : name.substring(0, name.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…";
    }
}
