package org.imxicons.publish.qgis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.imxicons.compose.Paint;
import org.imxicons.publish.scene.MapStyle;
import org.imxicons.publish.scene.MapSymbol;
import org.imxicons.publish.scene.PlacedShape;
import org.imxicons.publish.scene.Scales;
import org.imxicons.publish.scene.Template;

/** How a layer writes its field {@code label}. */
record QgisLabels(MapStyle style, ViewExpressions view, double opacity) {
    private static final String ROTATION = "label_rotation";

    /**
     * A point's name runs along the track, in line with its symbol, and never stands on its head. QGIS turns a label
     * with the map, but takes its offset and its quadrant on the screen.
     */
    String ofPoints() {
        Map<String, String> overrides = turned(String.valueOf(Scales.NAMES));
        overrides.put("OffsetQuad", "if(label_offset * " + cosine() + " < 0, 3, 5) - if(label_offset < 0, 3, 0)");
        overrides.put("OffsetXY", offset("label_offset", view.rotationOnScreen(ROTATION)));
        return xml(style.color("map-ink"), "placement=\"1\" priority=\"6\" preserveRotation=\"1\"", overrides);
    }

    /** A figure stands over the upper end of its tick. */
    String ofTicks() {
        Map<String, String> overrides = turned("max_scale");
        overrides.put(
                "OffsetXY",
                offset("(length + 1) / 2", view.rotationOnScreen(ROTATION) + " + if(" + cosine() + " < 0, 90, -90)"));
        overrides.put("Color", "color");
        return xml(
                style.color("map-ink"),
                "placement=\"1\" quadOffset=\"1\" priority=\"5\" preserveRotation=\"1\"",
                overrides);
    }

    /** Along a line or a bare outline, or else in the middle of an area. */
    String ofShapes(List<PlacedShape> shapes) {
        List<MapSymbol> labelled = shapes.stream()
                .map(PlacedShape::symbol)
                .distinct()
                .filter(symbol -> style.paint(symbol).label() != null)
                .toList();
        if (labelled.isEmpty()) {
            return "";
        }
        PaintExpressions looks = new PaintExpressions(labelled, style);
        Function<Paint, Paint.Inscription> look = paint -> Objects.requireNonNull(paint.label());
        Map<String, String> overrides = new LinkedHashMap<>();
        overrides.put("Show", view.within("label_scale"));
        overrides.put("Size", looks.number(paint -> look.apply(paint).size()) + " * " + view.fontUnit());
        overrides.put("Color", looks.text(paint -> look.apply(paint).color()));
        boolean filled = shapes.get(0).isArea()
                && labelled.stream().map(style::paint).anyMatch(paint -> paint.fill() != null || paint.hatch() != null);
        String placement = filled ? "placement=\"0\" centroidInside=\"1\"" : "placement=\"2\" placementFlags=\"9\"";
        return xml(look.apply(looks.first()).color(), placement + " priority=\"4\"", overrides);
    }

    private Map<String, String> turned(String furthestScale) {
        Map<String, String> overrides = new LinkedHashMap<>();
        overrides.put("Show", view.within(furthestScale));
        overrides.put("Size", Scales.NAME_FONT + " * " + view.fontUnit());
        overrides.put("LabelRotation", view.rotation(ROTATION) + " + if(" + cosine() + " < 0, 180, 0)");
        return overrides;
    }

    private String cosine() {
        return "cos(radians(" + view.rotationOnScreen(ROTATION) + "))";
    }

    private String offset(String units, String degrees) {
        return "with_variable('mm', " + units + " * " + view.unit() + ", with_variable('angle', radians(" + degrees
                + "), array(@mm * cos(@angle), @mm * sin(@angle))))";
    }

    private String xml(String color, String placement, Map<String, String> overrides) {
        return Template.of(QgisLabels.class, "labels.xml")
                .text("color", SymbolLayer.color(color, 1))
                .text("halo", SymbolLayer.color(style.color("map-paper"), 1))
                .number("opacity", opacity)
                .number("size", Scales.NAME_FONT)
                .markup("placement", placement)
                .markup("overrides", SymbolLayer.overrides(overrides))
                .filled();
    }
}
