package org.imxicons.publish.qgis;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.imxicons.Drawing;
import org.imxicons.Icon;
import org.imxicons.compose.IconFrame;
import org.imxicons.compose.Paint;
import org.imxicons.definition.drawing.IconStyle;
import org.imxicons.publish.scene.MapStyle;
import org.imxicons.publish.scene.PlacedPoint;
import org.imxicons.svg.Box;
import org.imxicons.svg.Svg;
import tools.jackson.core.JsonGenerator;

/**
 * How a layer of points is drawn. It has one marker that takes its file from a field: so one colour serves the layer,
 * and nothing from the design ends up in an expression.
 */
record PointRenderer(
        ProjectFiles files, String subfolder, MapStyle style, ViewExpressions view, UnaryOperator<String> recolor) {
    private static final double LEGEND_MM = 5.5;
    private static final int EIGHTHS = 8;

    /** Writes a point's pictures, and the fields by which its layer chooses one and places the label. */
    void writeFor(PlacedPoint point, JsonGenerator json) {
        Icon icon = point.symbol().icon();
        // A rotated map needs the icon that is readable in each eighth of a turn, unless one picture serves.
        List<Icon> turned = IntStream.range(0, EIGHTHS)
                .mapToObj(eighth -> icon.readableAt((eighth + 0.5) * 360 / EIGHTHS))
                .toList();
        List<Icon> others = turned.stream().allMatch(icon::equals) ? List.of() : turned;
        writePicture(icon);
        others.forEach(this::writePicture);
        json.writeStringProperty("turned", others.stream().map(Icon::id).collect(Collectors.joining(",")));
        // The offset is in units along the symbol: behind what lies on the track, and ahead of what stands beside it.
        Box bounds = point.boundsAlongLabel();
        double offset = point.onTrack() ? Math.min(0, bounds.x()) - 1 : Math.max(0, bounds.right()) + 1;
        json.writeName("label_rotation").writeNumber(Svg.number(point.labelRotation(), 1));
        json.writeName("label_offset").writeNumber(Svg.number(offset, 1));
    }

    /** A legend has no feature, so there the overrides give nothing, and a small picture of the first point shows. */
    String ofIcons(String layerId, PlacedPoint first) {
        Drawing legend =
                first.symbol().icon().readableAt(0).draw(style.drawOptions().cropped());
        double legendUnit =
                Math.min(1, LEGEND_MM * IconFrame.PIXELS_PER_UNIT / Math.max(legend.width(), legend.height()));
        String unit = "if(\"symbol\" is null, null, " + view.unit() + ")";
        String eighth = "floor((" + view.rotationOnScreen("rotation") + " % 360 + 360) % 360 / 45)";
        String readable = "if(turned <> '' and (@map_rotation <> 0 or @map_crs <> 'EPSG:28992'),"
                + " array_get(string_to_array(turned), " + eighth + "), \"symbol\")";
        String color = SymbolLayer.color(style.color(IconStyle.PRIMARY), 1);
        return single(new SymbolLayer("SvgMarker")
                .set("name", files.writePicture("legend/" + layerId + ".svg", () -> recolor.apply(legend.svg())))
                .set("color", color)
                .set("outline_color", color)
                .millimetres("size", legend.width() / IconFrame.PIXELS_PER_UNIT * legendUnit)
                .millimetres("outline_width", style.lineWidth() * legendUnit)
                .override("name", ProjectFiles.FOLDER + " || '/" + subfolder + "/' || " + readable + " || '.svg'")
                .override("width", IconFrame.CANVAS + " * " + unit)
                .override("outlineWidth", style.lineWidth() + " * " + unit));
    }

    String ofTicks(Paint.Ticks first) {
        return single(new SymbolLayer("SimpleMarker")
                .set("name", "line")
                .set("outline_color", SymbolLayer.color(first.color(), 1))
                .millimetres("size", first.length())
                .override("size", "length * " + view.unit())
                .override("outlineColor", "color")
                .override("outlineWidth", "width * " + view.unit()));
    }

    private void writePicture(Icon icon) {
        Supplier<String> svg =
                () -> recolor.apply(icon.draw(style.drawOptions()).svg());
        files.writePicture(subfolder + "/" + icon.id() + ".svg", svg);
    }

    private String single(SymbolLayer marker) {
        marker.override("angle", view.rotation("rotation"))
                .override("enabled", "max_scale is null or " + view.within("max_scale"));
        return SymbolLayer.renderer("marker", List.of(marker));
    }
}
