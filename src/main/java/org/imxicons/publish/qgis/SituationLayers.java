package org.imxicons.publish.qgis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.imxicons.Icon;
import org.imxicons.compose.Paint;
import org.imxicons.publish.annotation.Annotations;
import org.imxicons.publish.geojson.FeatureFields;
import org.imxicons.publish.scene.LegendEntry;
import org.imxicons.publish.scene.MapStyle;
import org.imxicons.publish.scene.Placed;
import org.imxicons.publish.scene.PlacedPoint;
import org.imxicons.publish.scene.PlacedShape;
import org.imxicons.publish.scene.PlacedSituation;
import org.imxicons.publish.scene.PlacedTick;
import org.imxicons.publish.scene.Scene;
import org.imxicons.svg.Svg;
import tools.jackson.core.JsonGenerator;

/** The layers that show a situation: one for each family of points, of lines and of areas. */
final class SituationLayers {
    private final Scene scene;
    private final ProjectFiles files;
    private final MapStyle style;
    private final ViewExpressions view;
    private final QgisLabels labels;
    private final PointRenderer renderer;
    private final double opacity;

    /** Lines and areas share a layer where they are alike in all of this. */
    private record ShapeGroup(String title, boolean area, boolean shown) {}

    SituationLayers(Scene scene, ProjectFiles files, ViewExpressions view) {
        this.scene = scene;
        this.files = files;
        this.view = view;
        style = scene.style().forQgis();

        opacity = scene.faded().map(Annotations.Faded::opacity).orElse(1.0);
        labels = new QgisLabels(style, view, opacity);
        renderer = new PointRenderer(files, "icons", style, view, UnaryOperator.identity());
    }

    /** Gives the layers with the topmost first: points by their prominence, and then lines and areas by their level. */
    List<QgisLayer> write(PlacedSituation situation) {
        List<QgisLayer> layers = new ArrayList<>();
        Comparator<Icon> order = Comparator.comparing(Icon::prominence).thenComparing(Icon::family);
        grouped(situation.points(), point -> point.symbol().icon().family()).values().stream()
                .sorted(Comparator.comparing(points -> points.get(0).symbol().icon(), order))
                .forEach(points -> layers.add(writePoints(situation, points)));
        List<PlacedShape> topFirst = new ArrayList<>(situation.shapes());
        Collections.reverse(topFirst);
        for (List<PlacedShape> shapes : grouped(
                        topFirst, shape -> new ShapeGroup(shape.symbol().layerTitle(), shape.isArea(), shape.shown()))
                .values()) {
            String title = shapes.get(0).symbol().layerTitle();
            List<PlacedShape> ticked =
                    shapes.stream().filter(shape -> !shape.ticks().isEmpty()).toList();
            if (!ticked.isEmpty()) {
                layers.add(writeTicks(situation, title + " ticks", ticked));
            }
            Collections.reverse(shapes);
            layers.add(writeShapes(situation, title, shapes));
        }
        return layers;
    }

    private QgisLayer writePoints(PlacedSituation situation, List<PlacedPoint> points) {
        PlacedPoint first = points.get(0);
        String id = files.writeLayer(
                prefix(situation),
                first.symbol().icon().family(),
                points,
                (file, point) -> file.addPoint(Optional.of(point.place()), json -> {
                    FeatureFields.ofPoint(json, point.object(), point);
                    renderer.writeFor(point, json);
                    writeOwnFields(json, point);
                }));
        String xml = renderer.ofIcons(id, first) + labels.ofPoints();
        return new QgisLayer(id, first.symbol().layerTitle(), "Point", xml, true, opacity);
    }

    private QgisLayer writeShapes(PlacedSituation situation, String family, List<PlacedShape> shapes) {
        PlacedShape first = shapes.get(0);
        String kind = first.isArea() ? "area" : "line";
        String title = family.endsWith(" " + kind) ? family + "s" : family + " " + kind + "s";
        Map<LegendEntry, List<PlacedShape>> legend = LegendEntry.of(shapes, style);

        String id = files.writeLayer(prefix(situation), title, legend.entrySet(), (file, row) -> {
            for (PlacedShape shape : row.getValue()) {
                file.addShape(shape, json -> {
                    FeatureFields.ofShape(json, shape, situation.name());
                    json.writeStringProperty("legend", row.getKey().title());
                    json.writeNumberProperty("label_scale", shape.labelScale());
                    writeOwnFields(json, shape);
                });
            }
        });
        String xml = new ShapeRenderer(files, style, view).of(legend) + labels.ofShapes(shapes);
        return new QgisLayer(id, title, first.isArea() ? "Polygon" : "Line", xml, first.shown(), opacity);
    }

    private QgisLayer writeTicks(PlacedSituation situation, String title, List<PlacedShape> ticked) {
        String id = files.writeLayer(prefix(situation), title, ticked, (file, shape) -> {
            for (PlacedTick tick : shape.ticks()) {
                file.addPoint(Optional.of(tick.place()), json -> {
                    FeatureFields.ofIdentity(json, shape.object(), situation.name());
                    writeFields(json, tick, style.paint(shape.symbol()));
                });
            }
        });
        String xml =
                renderer.ofTicks(style.paint(ticked.get(0).symbol()).ticks().get(0));
        return new QgisLayer(
                id, title, "Point", xml + labels.ofTicks(), ticked.get(0).shown(), opacity);
    }

    /** Sizes are in the units of a symbol. */
    private static void writeFields(JsonGenerator json, PlacedTick tick, Paint paint) {
        Paint.Ticks look = paint.ticks().get(tick.kind());
        json.writeStringProperty("label", tick.figure());
        json.writeName("label_rotation").writeNumber(Svg.number(tick.rotation(), 1));
        json.writeName("rotation").writeNumber(Svg.number(tick.rotation(), 1));
        json.writeNumberProperty("max_scale", tick.furthestScale());
        json.writeStringProperty("color", look.color());
        json.writeName("length").writeNumber(Svg.number(look.length()));
        json.writeName("width").writeNumber(Svg.number(paint.strokes().get(0).width()));
    }

    private static void writeOwnFields(JsonGenerator json, Placed placed) {
        json.writeStringProperty("label", placed.label());
        json.writeObjectPropertyStart("imx");
        placed.object().imx().properties().forEach(json::writeStringProperty);
        json.writeEndObject();
    }

    private static <K, T> Map<K, List<T>> grouped(List<T> all, Function<T, K> key) {
        return all.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toCollection(ArrayList::new)));
    }

    private String prefix(PlacedSituation situation) {
        return scene.faded().map(Annotations.Faded::key).orElse(situation.name().replace("Situation", ""));
    }
}
