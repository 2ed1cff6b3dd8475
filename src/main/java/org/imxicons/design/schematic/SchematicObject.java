package org.imxicons.design.schematic;

import org.imxicons.Icon;
import org.imxicons.design.DesignObject;
import org.imxicons.svg.Box;

/**
 * A point object on a schematic. Draw its symbol at one millimetre a unit, unless it is a fork.
 *
 * @param object what it shows
 * @param symbol its icon, with the lettering readable at this rotation
 * @param x where the symbol's insertion point goes, in millimetres to the right
 * @param y the same, in millimetres down
 * @param rotation degrees clockwise about the insertion point, from 0 up to 360
 * @param box what is covered by the symbol as it is drawn; it overlaps no other object and no label
 * @param isFork whether it is a switch or crossing that its tracks and its shapes show, in place of the symbol
 */
public record SchematicObject(
        DesignObject object, Icon symbol, double x, double y, double rotation, Box box, boolean isFork) {}
