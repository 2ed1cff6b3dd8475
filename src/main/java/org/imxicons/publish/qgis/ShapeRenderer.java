package org.imxicons.publish.qgis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.imxicons.compose.IconFrame;
import org.imxicons.compose.Paint;
import org.imxicons.publish.scene.LegendEntry;
import org.imxicons.publish.scene.MapStyle;
import org.imxicons.publish.scene.MapSymbol;
import org.imxicons.publish.scene.PlacedShape;
import org.imxicons.publish.scene.Scales;
import org.imxicons.svg.Svg;

/** How a layer of lines or areas is drawn: a category for each row of the legend, made from its paint. */
record ShapeRenderer(ProjectFiles files, MapStyle style, ViewExpressions view) {
    /** Fills, casings, strokes and marks. */
    private static final int PASSES_IN_A_LEVEL = 4;

    private static String fileOf(Paint.Ornament ornament) {
        return "marks/" + ornament.name() + ".svg";
    }

    /** The features name their category in the field {@code legend}. */
    String of(Map<LegendEntry, List<PlacedShape>> legend) {
        List<Integer> levels =
                legend.values().stream().map(this::level).distinct().sorted().toList();
        StringBuilder categories = new StringBuilder();
        StringBuilder symbols = new StringBuilder();
        int number = 0;
        for (Map.Entry<LegendEntry, List<PlacedShape>> row : legend.entrySet()) {
            List<PlacedShape> shapes = row.getValue();
            String title = Svg.escape(row.getKey().title());
            categories.append("<category symbol=\"" + number + "\" value=\"" + title + "\" label=\"" + title
                    + "\" render=\"true\"/>\n");
            List<MapSymbol> drawn =
                    shapes.stream().map(PlacedShape::symbol).distinct().toList();
            drawn.forEach(symbol ->
                    style.paint(symbol).ornaments().forEach(each -> files.writePicture(fileOf(each), each::svg)));
            boolean area = shapes.get(0).isArea();
            int firstPass = PASSES_IN_A_LEVEL * levels.indexOf(level(shapes));
            List<SymbolLayer> layers = layers(new PaintExpressions(drawn, style), area, firstPass);
            if (shapes.get(0).furthestScale() < Scales.ANY) {
                layers.forEach(layer -> layer.override("enabled", "max_scale is null or " + view.within("max_scale")));
            }
            symbols.append(SymbolLayer.symbol(String.valueOf(number++), area ? "fill" : "line", layers));
        }
        // A single symbol takes one row of a legend, where a single category takes two.
        String type = legend.size() == 1 ? "singleSymbol" : "categorizedSymbol";
        return "<renderer-v2 type=\"" + type + "\" attr=\"legend\" symbollevels=\"1\">\n<categories>\n" + categories
                + "</categories>\n<symbols>\n" + symbols + "</symbols></renderer-v2>\n";
    }

    private int level(List<PlacedShape> shapes) {
        return style.paint(shapes.get(0).symbol()).level();
    }

    private List<SymbolLayer> layers(PaintExpressions looks, boolean area, int firstPass) {
        Paint paint = looks.first();
        List<SymbolLayer> layers = new ArrayList<>();
        if (area && paint.fill() != null) {
            layers.add(fill(looks).inPass(firstPass));
        }
        if (area && paint.hatch() != null) {
            layers.add(hatch(looks).inPass(firstPass));
        }
        for (int i = 0; i < paint.strokes().size(); i++) {
            layers.add(
                    stroke(looks, i).inPass(firstPass + (paint.strokes().get(i).casing() ? 1 : 2)));
        }
        for (int i = 0; i < paint.ornaments().size(); i++) {
            marks(looks, i, area).forEach(layer -> layers.add(layer.inPass(firstPass + 3)));
        }
        return layers;
    }

    private static SymbolLayer fill(PaintExpressions looks) {
        SymbolLayer layer = new SymbolLayer("SimpleFill").set("outline_style", "no");
        return colored(layer, "color", "fillColor", looks, paint -> {
            Paint.Fill fill = Objects.requireNonNull(paint.fill());
            return SymbolLayer.color(fill.color(), fill.opacity());
        });
    }

    /** QGIS makes one tile for all features, so a hatch keeps its size at 1:1000 and the colour of its first shade. */
    private static SymbolLayer hatch(PaintExpressions looks) {
        Paint.Hatch hatch = Objects.requireNonNull(looks.first().hatch());
        return new SymbolLayer("LinePatternFill")
                .set("angle", Svg.number(hatch.angle()))
                .millimetres("distance", hatch.spacing())
                .repeating(
                        "line",
                        new SymbolLayer("SimpleLine")
                                .set("line_color", SymbolLayer.color(hatch.color(), hatch.opacity()))
                                .millimetres("line_width", hatch.width()));
    }

    private SymbolLayer stroke(PaintExpressions looks, int index) {
        Paint.Stroke stroke = looks.first().strokes().get(index);
        SymbolLayer layer = new SymbolLayer("SimpleLine")
                .set("capstyle", stroke.round() ? "round" : "flat")
                .set("joinstyle", "round")
                .millimetres("line_width", stroke.width())
                .override("outlineWidth", stroke.width() + " * " + view.unit());
        if (stroke.offset() != 0) {
            layer.millimetres("offset", stroke.offset())
                    .override(
                            "offset",
                            looks.number(paint -> paint.strokes().get(index).offset()) + " * " + view.unit());
        }
        if (!stroke.dashes().isEmpty()) {
            List<String> dashes = stroke.dashes().stream().map(Svg::number).toList();
            layer.set("use_custom_dash", "1")
                    .set("customdash", String.join(";", dashes))
                    .set("customdash_unit", "MM")
                    .override(
                            "customDash",
                            "array_to_string(array_foreach(array(" + String.join(", ", dashes) + "), @element * "
                                    + view.unit() + "), ';')");
        }
        return colored(
                layer,
                "line_color",
                "outlineColor",
                looks,
                paint -> SymbolLayer.color(paint.strokes().get(index).color(), stroke.opacity()));
    }

    private List<SymbolLayer> marks(PaintExpressions looks, int index, boolean area) {
        Paint.Ornament ornament = looks.first().ornaments().get(index);
        List<SymbolLayer> layers = new ArrayList<>();
        if (ornament.every() > 0) {
            layers.add(mark(looks, index, "interval", 0)
                    .millimetres("interval", ornament.every())
                    .millimetres("offset_along_line", ornament.every() / 2)
                    .override("interval", ornament.every() + " * " + view.unit()));
        }
        if (!area && ornament.atStart()) {
            layers.add(mark(looks, index, "firstvertex", 180));
        }
        if (!area && ornament.atEnd()) {
            layers.add(mark(looks, index, "lastvertex", 0));
        }
        return layers;
    }

    private SymbolLayer mark(PaintExpressions looks, int index, String placement, int angle) {
        Function<Paint, String> file = paint -> fileOf(paint.ornaments().get(index));
        SymbolLayer marker = new SymbolLayer("SvgMarker")
                .set("name", "./qgis/" + file.apply(looks.first()))
                .set("angle", String.valueOf(angle))
                .millimetres("size", IconFrame.CANVAS)
                .override("width", IconFrame.CANVAS + " * " + view.unit());
        if (looks.differ(file)) {
            marker.override("name", ProjectFiles.FOLDER + " || '/' || " + looks.text(file));
        }
        return new SymbolLayer("MarkerLine")
                .set("placement", placement)
                .set("rotate", "1")
                .repeating("marker", marker);
    }

    /** Without an override where one colour will do, so that a user can pick another. */
    private static SymbolLayer colored(
            SymbolLayer layer, String setting, String override, PaintExpressions looks, Function<Paint, String> color) {
        layer.set(setting, color.apply(looks.first()));
        return looks.differ(color) ? layer.override(override, looks.text(color)) : layer;
    }
}
