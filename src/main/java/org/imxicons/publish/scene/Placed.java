package org.imxicons.publish.scene;

import org.imxicons.design.DesignObject;

/** An object's symbol at a place. Places are in metres, with y to the north, and a scale of 1:1000 is 1000. */
public sealed interface Placed permits PlacedPoint, PlacedShape {
    DesignObject object();

    MapSymbol symbol();

    /** It shows from close by up to this scale. */
    int furthestScale();

    /** The text to write with it, or an empty string. */
    String label();
}
