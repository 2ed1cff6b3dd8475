package org.imxicons.publish.qgis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.imxicons.Drawing;
import org.imxicons.Icon;
import org.imxicons.compose.Paint;
import org.imxicons.publish.geojson.FeatureFields;
import org.imxicons.publish.geojson.FeatureFile;
import org.imxicons.publish.scene.LegendEntry;
import org.imxicons.publish.scene.MapStyle;
import org.imxicons.publish.scene.Placed;
import org.imxicons.publish.scene.PlacedComparison;
import org.imxicons.publish.scene.PlacedPoint;
import org.imxicons.publish.scene.PlacedShape;
import org.imxicons.publish.scene.PlacedSituation;
import org.imxicons.publish.scene.PlacedTick;
import org.imxicons.publish.scene.Scene;
import org.imxicons.support.OutputFolder;
import org.imxicons.svg.Svg;
import tools.jackson.core.JsonGenerator;

/** What lies under {@code qgis/}: a GeoJSON file in RD New for each layer, and the pictures. */
final class LayerFiles {
    private final Scene scene;
    private final OutputFolder folder;
    private final MapStyle style;
    private final ViewExpressions view;
    private final QgisLabels labels;
    private final Set<String> ids = new HashSet<>();
    private final Set<String> marks = new HashSet<>();
    private final PictureFiles pictures;
    private final double opacity;
    private long done;

    /** Lines and areas share a layer where they are alike in all of this. */
    private record ShapeGroup(String title, boolean area, boolean shown) {}

    LayerFiles(Scene scene, OutputFolder folder) {
        this.scene = scene;
        this.folder = folder;
        style = scene.style().forQgis();
        view = new ViewExpressions(scene.first().view().centre());
        opacity = scene.comparison().map(PlacedComparison::unchangedOpacity).orElse(1.0);
        labels = new QgisLabels(style, view, opacity);
        pictures = new PictureFiles(
                folder, "icons", icon -> icon.draw(style.drawOptions()).svg());
    }

    /** Gives the layers with the topmost first: points by their prominence, and then lines and areas by their level. */
    List<QgisLayer> write(PlacedSituation situation) throws IOException {
        List<QgisLayer> layers = new ArrayList<>();
        List<List<PlacedPoint>> families = new ArrayList<>(
                grouped(situation.points(), point -> point.symbol().icon().family())
                        .values());
        families.sort(Comparator.comparing(
                points -> points.get(0).symbol().icon(),
                Comparator.comparing(Icon::prominence).thenComparing(Icon::family)));
        for (List<PlacedPoint> points : families) {
            layers.add(writePoints(situation, points));
        }
        List<PlacedShape> topFirst = new ArrayList<>(situation.shapes());
        Collections.reverse(topFirst);
        for (List<PlacedShape> shapes : grouped(
                        topFirst, shape -> new ShapeGroup(shape.symbol().layerTitle(), shape.isArea(), shape.shown()))
                .values()) {
            String title = shapes.get(0).symbol().layerTitle();
            if (shapes.stream().anyMatch(shape -> !shape.ticks().isEmpty())) {
                layers.add(writeTicks(situation, title + " ticks", shapes));
            }
            Collections.reverse(shapes);
            layers.add(writeShapes(situation, title, shapes));
        }
        return layers;
    }

    private QgisLayer writePoints(PlacedSituation situation, List<PlacedPoint> points) throws IOException {
        Icon first = points.get(0).symbol().icon();
        String id = newId(situation, first.family());
        try (FeatureFile file = open(id)) {
            for (PlacedPoint point : points) {
                file.addPoint(Optional.of(point.place()), json -> {
                    FeatureFields.ofPoint(json, point.object(), point);
                    pictures.writeFor(point, json);
                    writeOwnFields(json, point);
                });
            }
        }
        String legend = "qgis/legend/" + id + ".svg";
        Drawing cropped = first.readableAt(0).draw(style.drawOptions().cropped());
        folder.write(legend, cropped.svg());
        String xml = new PointRenderer(style, view).ofIcons(pictures.subfolder(), legend, cropped) + labels.ofPoints();
        return new QgisLayer(id, points.get(0).symbol().layerTitle(), "Point", xml, true, opacity);
    }

    private QgisLayer writeShapes(PlacedSituation situation, String family, List<PlacedShape> shapes)
            throws IOException {
        PlacedShape first = shapes.get(0);
        String kind = first.isArea() ? "area" : "line";
        String title = family.endsWith(" " + kind) ? family + "s" : family + " " + kind + "s";
        String id = newId(situation, title);
        Map<LegendEntry, List<PlacedShape>> legend = LegendEntry.of(shapes, style);
        try (FeatureFile file = open(id)) {
            legend.forEach((entry, members) -> members.forEach(shape -> {
                writeMarks(shape);
                file.addShape(shape, json -> {
                    FeatureFields.ofShape(json, shape, situation.name());
                    json.writeStringProperty("legend", entry.title());
                    json.writeNumberProperty("label_scale", shape.labelScale());
                    writeOwnFields(json, shape);
                });
            }));
        }
        String xml = new ShapeRenderer(style, view).of(legend) + labels.ofShapes(shapes);
        return new QgisLayer(id, title, first.isArea() ? "Polygon" : "Line", xml, first.shown(), opacity);
    }

    private void writeMarks(PlacedShape shape) {
        for (Paint.Ornament ornament : style.paint(shape.symbol()).ornaments()) {
            String name = "qgis/" + ShapeRenderer.fileOf(ornament);
            if (marks.add(name)) {
                folder.write(name, ornament.svg());
            }
        }
    }

    private QgisLayer writeTicks(PlacedSituation situation, String title, List<PlacedShape> shapes) throws IOException {
        String id = newId(situation, title);
        List<PlacedShape> ticked =
                shapes.stream().filter(shape -> !shape.ticks().isEmpty()).toList();
        try (FeatureFile file = open(id)) {
            ticked.forEach(shape -> shape.ticks()
                    .forEach(tick -> file.addPoint(Optional.of(tick.place()), json -> {
                        FeatureFields.ofIdentity(json, shape.object(), situation.name());
                        writeFields(json, tick, style.paint(shape.symbol()));
                    })));
        }
        String xml = new PointRenderer(style, view)
                .ofTicks(style.paint(ticked.get(0).symbol()).ticks().get(0));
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

    private void writeOwnFields(JsonGenerator json, Placed placed) {
        json.writeStringProperty("label", placed.label());
        json.writeObjectPropertyStart("imx");
        placed.object().imx().properties().forEach(json::writeStringProperty);
        json.writeEndObject();
        scene.progress().accept("Writing the QGIS project", ++done);
    }

    private static <K, T> Map<K, List<T>> grouped(List<T> all, Function<T, K> key) {
        return all.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toCollection(ArrayList::new)));
    }

    /** The same from run to run. */
    private String newId(PlacedSituation situation, String name) {
        String prefix =
                scene.comparison().isPresent() ? "unchanged" : situation.name().replace("Situation", "");
        String id = ((prefix.isEmpty() ? "" : prefix + "-") + name)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-");
        while (!ids.add(id)) {
            id += "_";
        }
        return id;
    }

    private FeatureFile open(String id) throws IOException {
        return FeatureFile.inRdNew(folder.open("qgis/" + id + ".geojson"));
    }
}
