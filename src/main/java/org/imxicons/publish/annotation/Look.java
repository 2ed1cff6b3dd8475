package org.imxicons.publish.annotation;

import java.util.List;

/**
 * How the annotations of one category are drawn. The mark has the same size at every scale.
 *
 * @param colorName a colour that the styles name
 * @param markAngle where the mark stands, in degrees clockwise from straight above the object. Each category has an
 *     angle of its own, so that marks hide neither each other nor the foot of a symbol
 * @param dashes of its lines, in units of {@link #LINE_MM}; none for a solid line
 * @param recolors whether the object is drawn in this colour in place of its own. Otherwise it only gets the mark
 */
public record Look(String colorName, Mark mark, double markAngle, List<Double> dashes, boolean recolors) {
    public static final double MARK_RADIUS_MM = 1.2;

    /** The rim in the paper's colour that keeps marks apart. */
    public static final double MARK_RIM_MM = 0.2;

    public static final double MARK_SIZE_MM = 2 * (MARK_RADIUS_MM + MARK_RIM_MM);

    /** The width of a track. Each line hides those under it, whose dashes would otherwise fill its gaps. */
    public static final double LINE_MM = 0.6;

    /** The width of any other line or outline, which must not be taken for a track. */
    public static final double OTHER_LINE_MM = 0.3;

    /** The width of a tie, and of the line that shows where something was. */
    public static final double THIN_LINE_MM = 0.25;

    /** The opacity of the symbol or line that shows where a moved object was. */
    public static final double OLD_PLACE_OPACITY = 0.5;

    private static final double MARK_OFFSET_MM = 2.5;

    /** How far the middle of the mark is to the right of the object, in millimetres. */
    public double markRight() {
        return MARK_OFFSET_MM * Math.sin(Math.toRadians(markAngle));
    }

    public double markDown() {
        return -MARK_OFFSET_MM * Math.cos(Math.toRadians(markAngle));
    }
}
