package org.imxicons.publish.scene;

/** How large symbols are and when they show, for the page, QGIS and the plan alike. A scale of 1:1000 is 1000. */
public final class Scales {
    /** A signal then fits between two tracks. */
    public static final double METRES_PER_UNIT = 1;

    public static final double SMALLEST_UNIT_MM = 0.55;
    public static final double LARGEST_UNIT_MM = 1.8;

    /** The part of a font's size that does not follow the scale. */
    public static final double FIXED_FONT_PART = 0.46;
    /** The font of a point's name and a tick's figure, in units. */
    public static final double NAME_FONT = 2.6;

    /** Objects of prominence {@code detail} show up to this scale. */
    public static final int DETAIL = 1000;
    /** And further, where nothing else is near. */
    static final int LONE_DETAIL = 1500;
    /** Those of prominence {@code normal}. */
    static final int NORMAL = 2000;

    static final int LONE_NORMAL = 3500;
    /** The names of main objects. */
    public static final int NAMES = 3500;
    /** Every main object; beyond it they are thinned out. */
    public static final int MAIN = 6000;

    /** Of what shows at every scale. */
    public static final int ANY = 100_000_000;

    private Scales() {}

    /** Up to which scale a line, an area or a tick of a prominence shows. They need less room than an icon. */
    public static int ofShape(String prominence) {
        return prominence.equalsIgnoreCase("main") ? ANY : prominence.equalsIgnoreCase("normal") ? MAIN : NORMAL;
    }

    /** Up to which scale the label of a line or an area shows. */
    static int ofLabel(String prominence) {
        return prominence.equalsIgnoreCase("main")
                ? 2 * MAIN
                : prominence.equalsIgnoreCase("normal") ? NAMES : LONE_DETAIL;
    }

    /** The size of one unit of a font where an icon's unit has this size. Text varies less, so that it stays legible. */
    public static double fontUnitMillimetres(double unitMillimetres) {
        return FIXED_FONT_PART + (1 - FIXED_FONT_PART) * unitMillimetres;
    }

    /** The size of one unit of an icon's canvas, on screen or paper. */
    public static double unitMillimetres(int scale) {
        return Math.max(SMALLEST_UNIT_MM, Math.min(LARGEST_UNIT_MM, METRES_PER_UNIT * 1000 / scale));
    }
}
