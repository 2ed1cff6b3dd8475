package org.imxicons.publish.qgis;

import java.util.List;
import org.imxicons.Drawing;
import org.imxicons.compose.IconFrame;
import org.imxicons.compose.Paint;
import org.imxicons.definition.drawing.IconStyle;
import org.imxicons.publish.scene.MapStyle;

/**
 * How a layer of points is drawn. It has one marker that takes its file from a field: so one colour serves the layer,
 * and nothing from the design ends up in an expression.
 */
record PointRenderer(MapStyle style, ViewExpressions view) {
    /** A script that renders the layer may not pass the project's variables. */
    static final String FOLDER =
            "if(@project_folder is null, file_path(layer_property(@layer, 'path')), @project_folder || '/qgis')";

    private static final double LEGEND_MM = 5.5;

    /** A legend has no feature, so there the overrides give nothing, and a small picture with its own size shows. */
    String ofIcons(String subfolder, String legendPicture, Drawing legend) {
        double legendUnit =
                Math.min(1, LEGEND_MM * IconFrame.PIXELS_PER_UNIT / Math.max(legend.width(), legend.height()));
        String unit = "if(\"symbol\" is null, null, " + view.unit() + ")";
        String eighth = "floor((" + view.rotationOnScreen("rotation") + " % 360 + 360) % 360 / 45)";
        String readable = "if(turned <> '' and (@map_rotation <> 0 or @map_crs <> 'EPSG:28992'),"
                + " array_get(string_to_array(turned), " + eighth + "), \"symbol\")";
        String color = QgisColors.of(style.color(IconStyle.PRIMARY), 1);
        return single(new SymbolLayer("SvgMarker")
                .set("name", "./" + legendPicture)
                .set("color", color)
                .set("outline_color", color)
                .millimetres("size", legend.width() / IconFrame.PIXELS_PER_UNIT * legendUnit)
                .millimetres("outline_width", style.lineWidth() * legendUnit)
                .override("name", FOLDER + " || '/" + subfolder + "/' || " + readable + " || '.svg'")
                .override("width", IconFrame.CANVAS + " * " + unit)
                .override("outlineWidth", style.lineWidth() + " * " + unit));
    }

    String ofTicks(Paint.Ticks first) {
        return single(new SymbolLayer("SimpleMarker")
                .set("name", "line")
                .set("outline_color", QgisColors.of(first.color(), 1))
                .millimetres("size", first.length())
                .override("size", "length * " + view.unit())
                .override("outlineColor", "color")
                .override("outlineWidth", "width * " + view.unit()));
    }

    private String single(SymbolLayer marker) {
        marker.override("angle", view.rotation("rotation"))
                .override("enabled", "max_scale is null or " + view.within("max_scale"));
        return SymbolLayer.renderer("marker", List.of(marker));
    }
}
