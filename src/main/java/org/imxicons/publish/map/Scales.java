package org.imxicons.publish.map;

/** How large symbols are and when they show, for the page, QGIS and the plan alike. A scale of 1:1000 is 1000. */
final class Scales {
    /** A signal then fits between two tracks. */
    static final double METRES_PER_UNIT = 1;

    static final double SMALLEST_UNIT_MM = 0.55;
    static final double LARGEST_UNIT_MM = 1.8;

    /** Objects of prominence {@code detail} show up to this scale. */
    static final int DETAIL = 1000;
    /** And further, where nothing else is near. */
    static final int LONE_DETAIL = 1500;
    /** Those of prominence {@code normal}. */
    static final int NORMAL = 2000;

    static final int LONE_NORMAL = 3500;
    /** The names of main objects. */
    static final int NAMES = 3500;
    /** Every main object; beyond it they are thinned out. */
    static final int MAIN = 6000;

    private Scales() {}

    /** The size of one unit of an icon's canvas, on screen or paper. */
    static double unitMillimetres(int scale) {
        return Math.max(SMALLEST_UNIT_MM, Math.min(LARGEST_UNIT_MM, METRES_PER_UNIT * 1000 / scale));
    }
}
