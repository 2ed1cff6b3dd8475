package org.imxicons.publish.qgis;

import org.imxicons.publish.scene.Scales;
import org.imxicons.svg.Svg;
import org.locationtech.jts.geom.Coordinate;

/**
 * QGIS expressions that keep the picture the same in any coordinate system. Each has a value without the map's
 * variables too, which a script that renders a layer may not pass.
 */
record ViewExpressions(String middle) {

    /** The middle of the design stands for all of it, so that QGIS works a scale out once and not for each feature. */
    ViewExpressions(Coordinate middle) {
        this("make_point(" + Svg.number(middle.x, 0) + ", " + Svg.number(middle.y, 0) + ")");
    }

    /**
     * The scale on the ground. QGIS's own counts map units, of which Web Mercator has 1.6 to a Dutch metre; and for a
     * degree of longitude it takes a 180th of the way over the pole.
     */
    private String scale() {
        String unitsInAMetre = "distance(" + onMap(middle) + ", " + onMap("translate(" + middle + ", 1, 0)") + ")";
        String degree = "6375000 * radians(180 - 2 * abs(y(" + onMap(middle) + "))) / 180";
        return "(coalesce(@map_scale, 1000) / with_variable('metre', " + unitsInAMetre + ", if(@metre < 0.01, @metre * "
                + degree + ", coalesce(@metre, 1))))";
    }

    /** The millimetres of one unit of a font. */
    String fontUnit() {
        return "(" + Scales.FIXED_FONT_PART + " + " + Svg.number(1 - Scales.FIXED_FONT_PART) + " * " + unit() + ")";
    }

    /** The millimetres of one unit of a symbol. The project's variable {@code icon_size} lets a user change it. */
    String unit() {
        return "coalesce(@icon_size, 1) * clamp(" + Scales.SMALLEST_UNIT_MM + ", "
                + Svg.number(1000 * Scales.METRES_PER_UNIT) + " / " + scale() + ", " + Scales.LARGEST_UNIT_MM + ")";
    }

    /** Whether the map is no further out than a scale. Without the map's variables, all is shown. */
    String within(String furthestScale) {
        return "@map_scale is null or round(" + scale() + ") <= " + furthestScale;
    }

    /** The rotation in a field, from the north of the map's grid, which may not be that of RD New. */
    String rotation(String field) {
        return "if(@map_crs <> 'EPSG:28992', coalesce(degrees(azimuth(" + onMap(middle) + ", "
                + onMap("project(" + middle + ", 1, radians(" + field + " + 90))") + ")) - 90, " + field + "), " + field
                + ")";
    }

    /** The rotation in a field, on the screen or the paper. */
    String rotationOnScreen(String field) {
        return "(" + rotation(field) + " + coalesce(@map_rotation, 0))";
    }

    private static String onMap(String point) {
        return "transform(" + point + ", 'EPSG:28992', @map_crs)";
    }
}
