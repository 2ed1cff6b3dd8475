package org.imxicons.publish.scene;

import org.imxicons.imx.Point;

/**
 * A tick across a line, such as at a kilometre.
 *
 * @param rotation the direction of the line, in degrees clockwise from east
 * @param kind its place in the ticks of the line's paint
 */
public record PlacedTick(Point place, double rotation, String figure, int kind, int furthestScale) {}
