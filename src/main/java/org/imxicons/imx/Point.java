package org.imxicons.imx;

/**
 * A place in RD New (EPSG:28992).
 *
 * @param x metres east
 * @param y metres north
 */
public record Point(double x, double y) {}
