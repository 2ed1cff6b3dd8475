package org.imxicons.design.schematic;

import org.imxicons.design.DesignObject;

/**
 * An object that a schematic does not show.
 *
 * @param object the object
 * @param reason why not, as a clause such as {@code it is more than 100 m from any rail connection}
 */
public record LeftOutObject(DesignObject object, String reason) {}
