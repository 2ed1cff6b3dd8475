package org.imxicons.publish.sprite;

import static org.imxicons.publish.sprite.MapLibreLayer.get;
import static org.imxicons.publish.sprite.MapLibreLayer.is;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.imxicons.compose.Paint;
import org.imxicons.publish.scene.MapStyle;
import org.imxicons.publish.scene.PlacedPoint;
import org.imxicons.publish.scene.PlacedShape;
import org.imxicons.publish.scene.PlacedSituation;
import org.imxicons.publish.scene.Scales;
import org.imxicons.svg.SvgDocument;

/**
 * The layers of a MapLibre style, lowest first. There is one for each scale up to which things show, because a filter
 * knows only whole zoom levels. The marks and hatches that they need are added to the sprite.
 */
final class MapLibreLayers {
    /** Between the repeats of a label along a line. */
    private static final int LABEL_PIXELS = 500;

    private final MapStyle style;
    private final Sprite sprite;
    private final MapLibreZoom zoom;
    private final List<MapLibreLayer> layers = new ArrayList<>();

    MapLibreLayers(MapStyle style, Sprite sprite, MapLibreZoom zoom) {
        this.style = style;
        this.sprite = sprite;
        this.zoom = zoom;
    }

    static String imageOf(Paint.Ornament ornament) {
        return "mark.." + ornament.name();
    }

    List<MapLibreLayer> of(PlacedSituation situation) {
        Set<String> seen = new HashSet<>();
        List<PlacedShape> kinds = situation.shapes().stream()
                .filter(shape -> seen.add(idOf(shape)))
                .toList();
        Map<Integer, List<PlacedShape>> levels = kinds.stream()
                .collect(Collectors.groupingBy(shape -> paint(shape).level(), TreeMap::new, Collectors.toList()));
        for (List<PlacedShape> level : levels.values()) {
            level.stream().filter(PlacedShape::isArea).forEach(this::addFills);
            level.forEach(shape -> addStrokes(shape, true));
            level.forEach(shape -> addStrokes(shape, false));
            level.forEach(this::addMarks);
        }
        kinds.forEach(this::addTicks);
        kinds.forEach(this::addLabel);
        situation.points().stream()
                .map(PlacedPoint::furthestScale)
                .distinct()
                .sorted()
                .forEach(this::addIcons);
        addNames();
        return layers;
    }

    private void addFills(PlacedShape shape) {
        Paint.Fill fill = paint(shape).fill();
        if (fill != null) {
            add(shape, "fill", "fill").paint("fill-color", fill.color()).paint("fill-opacity", fill.opacity());
        }
        Paint.Hatch hatch = paint(shape).hatch();
        if (hatch != null) {
            String image = "hatch.." + shape.symbol().icon().id();
            sprite.add(image, () -> Tile.of(image, hatch));
            add(shape, "hatch", "fill").paint("fill-pattern", image);
        }
    }

    private void addStrokes(PlacedShape shape, boolean casings) {
        List<Paint.Stroke> strokes = paint(shape).strokes();
        for (int i = 0; i < strokes.size(); i++) {
            Paint.Stroke stroke = strokes.get(i);
            if (stroke.casing() == casings) {
                MapLibreLayer layer = add(shape, "stroke-" + (i + 1), "line")
                        .layout("line-cap", stroke.round() ? "round" : "butt")
                        .layout("line-join", "round")
                        .paint("line-color", stroke.color())
                        .paint("line-opacity", stroke.opacity())
                        .paint("line-width", zoom.pixels(stroke.width()))
                        .paint("line-offset", zoom.pixels(stroke.offset()));
                if (!stroke.dashes().isEmpty() && stroke.width() > 0) {
                    layer.paint(
                            "line-dasharray",
                            stroke.dashes().stream()
                                    .map(dash -> MapLibreZoom.rounded(dash / stroke.width()))
                                    .toList());
                }
            }
        }
    }

    private void addMarks(PlacedShape shape) {
        List<Paint.Ornament> ornaments = paint(shape).ornaments();
        for (int i = 0; i < ornaments.size(); i++) {
            Paint.Ornament ornament = ornaments.get(i);
            String image = imageOf(ornament);
            sprite.add(image, () -> Tile.of(image, SvgDocument.parse(ornament.svg()), sprite.pixelsPerUnit()));
            if (ornament.every() > 0) {
                withIcon(add(shape, "mark-" + (i + 1), "symbol"), image)
                        .layout("symbol-placement", "line")
                        .layout("symbol-spacing", zoom.pixels(ornament.every()));
            } else {
                List<Object> filter = List.of("all", filterOf(shape), is("image", image));
                withIcon(add(shape, "mark-" + (i + 1), "symbol", "marks", filter, shape.furthestScale()), image)
                        .layout("icon-rotate", get("rotation"));
            }
        }
    }

    private void addTicks(PlacedShape shape) {
        Paint paint = paint(shape);
        for (int kind = 0; kind < paint.ticks().size(); kind++) {
            Paint.Ticks ticks = paint.ticks().get(kind);
            String image = "tick.." + shape.symbol().icon().id() + ".." + kind;
            sprite.add(image, () -> Tile.of(image, ticks, paint.strokes().get(0).width(), sprite.pixelsPerUnit()));
            List<Object> filter = List.of("all", filterOf(shape), is("tick", kind));
            MapLibreLayer layer =
                    add(shape, "ticks-" + (kind + 1), "symbol", "marks", filter, Scales.ofShape(ticks.prominence()));
            withText(withIcon(layer, image), Scales.NAME_FONT, ticks.color())
                    .layout("icon-rotate", get("rotation"))
                    .layout("text-rotate", get("rotation"))
                    .layout("text-rotation-alignment", "map")
                    .layout("text-anchor", "bottom")
                    .layout("text-offset", List.of(0, MapLibreZoom.rounded(-ticks.length() / 2 / Scales.NAME_FONT)))
                    .layout("text-optional", true);
        }
    }

    private void addLabel(PlacedShape shape) {
        Paint paint = paint(shape);
        Paint.Inscription label = paint.label();
        if (label != null) {
            boolean filled = shape.isArea() && (paint.fill() != null || paint.hatch() != null);
            MapLibreLayer layer = add(shape, "label", "symbol", sourceOf(shape), filterOf(shape), shape.labelScale());
            withText(layer, label.size(), label.color())
                    .layout("symbol-placement", filled ? "point" : "line")
                    .layout("symbol-spacing", LABEL_PIXELS);
        }
    }

    private void addNames() {
        MapLibreLayer layer =
                new MapLibreLayer("names", "symbol", "objects", List.of("has", "label"), zoom.leastFor(Scales.NAMES));
        layers.add(withText(layer, Scales.NAME_FONT, style.color("map-ink"))
                .layout("text-rotate", get("label_rotation"))
                .layout("text-rotation-alignment", "map")
                .layout("text-anchor", get("label_anchor"))
                .layout("text-offset", List.of("array", "number", 2, get("label_offset"))));
    }

    private void addIcons(int scale) {
        MapLibreLayer layer = new MapLibreLayer(
                "objects/" + scale, "symbol", "objects", is("max_scale", scale), zoom.leastFor(scale));
        layers.add(withIcon(layer, get("symbol")).layout("icon-rotate", get("rotation")));
    }

    private MapLibreLayer withIcon(MapLibreLayer layer, Object image) {
        return layer.layout("icon-image", image)
                .layout("icon-size", zoom.pixels(1 / sprite.pixelsPerUnit()))
                .layout("icon-rotation-alignment", "map")
                .layout("icon-allow-overlap", true)
                .layout("icon-ignore-placement", true);
    }

    private MapLibreLayer withText(MapLibreLayer layer, double units, String color) {
        return layer.layout("text-field", get("label"))
                .layout("text-font", List.of("Arial"))
                .layout("text-size", zoom.font(units))
                .paint("text-color", color)
                .paint("text-halo-color", style.color("map-paper"))
                .paint("text-halo-width", 1.5);
    }

    private MapLibreLayer add(PlacedShape shape, String part, String type) {
        return add(shape, part, type, sourceOf(shape), filterOf(shape), shape.furthestScale());
    }

    private MapLibreLayer add(
            PlacedShape shape, String part, String type, String source, List<Object> filter, int scale) {
        MapLibreLayer layer = new MapLibreLayer(idOf(shape) + "/" + part, type, source, filter, zoom.leastFor(scale));
        layers.add(layer.inFamily(shape.symbol().icon().family(), shape.shown()));
        return layer;
    }

    private Paint paint(PlacedShape shape) {
        return style.paint(shape.symbol());
    }

    private static List<Object> filterOf(PlacedShape shape) {
        return is("symbol", shape.symbol().icon().id());
    }

    private static String sourceOf(PlacedShape shape) {
        return shape.isArea() ? "areas" : "lines";
    }

    private static String idOf(PlacedShape shape) {
        return sourceOf(shape) + "/" + shape.symbol().icon().id();
    }
}
