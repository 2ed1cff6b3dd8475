package org.imxicons.publish.sprite;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Consumer;
import org.imxicons.compose.Paint;
import org.imxicons.imx.Point;
import org.imxicons.publish.geojson.FeatureFields;
import org.imxicons.publish.geojson.FeatureFile;
import org.imxicons.publish.geojson.Wgs84;
import org.imxicons.publish.scene.MapStyle;
import org.imxicons.publish.scene.PlacedPoint;
import org.imxicons.publish.scene.PlacedShape;
import org.imxicons.publish.scene.PlacedSituation;
import org.imxicons.publish.scene.PlacedTick;
import org.imxicons.publish.scene.Scales;
import org.imxicons.publish.scene.Scene;
import org.imxicons.support.OutputFolder;
import org.locationtech.jts.geom.Envelope;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.util.RawValue;

/**
 * {@code style.json}: the scene's first situation for MapLibre, with its data inside. Write it before the sprite, to
 * which it adds pictures.
 *
 * @param folderUrl where the folder will be served, because MapLibre takes no relative address for a sprite
 */
public record MapLibreStyle(Sprite sprite, String folderUrl) {
    private static final int VERSION = 8;
    /** The style opens with the whole design in a view of this width. */
    private static final double VIEW_METRES = 0.2;
    /** Tiles of the data go on to this zoom, where they are exact to a centimetre. */
    private static final int CLOSEST_TILES = 20;

    public void write(Scene scene, OutputFolder folder) {
        PlacedSituation situation = scene.first();
        Envelope view = situation.view();
        Wgs84.Position middle =
                new Wgs84().of(new Point(view.centre().x, view.centre().y)).orElseGet(() -> new Wgs84.Position(0, 0));
        MapLibreZoom zoom = new MapLibreZoom(middle.latitude());
        ObjectNode style =
                JsonMapper.shared().createObjectNode().put("version", VERSION).put("name", scene.title());
        style.putArray("center")
                .add(Math.round(middle.longitude() * 1e6) / 1e6)
                .add(Math.round(middle.latitude() * 1e6) / 1e6);
        style.put("zoom", zoom.of(view.maxExtent() / VIEW_METRES));
        style.put("sprite", folderUrl + (folderUrl.endsWith("/") ? "" : "/") + "sprite");
        ArrayNode layers = style.putArray("layers");
        layers.addObject()
                .put("id", "paper")
                .put("type", "background")
                .putObject("paint")
                .put("background-color", scene.style().color("map-paper"));
        new MapLibreLayers(scene.style(), sprite, zoom).of(situation).forEach(layer -> layers.add(layer.json()));

        ObjectNode sources = style.putObject("sources");
        source(sources, "objects", file -> situation.points().forEach(point -> addPoint(file, point)));
        source(sources, "lines", file -> addShapes(file, situation, false));
        source(sources, "areas", file -> addShapes(file, situation, true));
        source(sources, "marks", file -> situation.shapes().forEach(shape -> addMarks(file, shape, scene.style())));
        folder.write("style.json", style + "\n");
    }

    private static void source(ObjectNode sources, String name, Consumer<FeatureFile> features) {
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        try (FeatureFile file = new FeatureFile(data, false)) {
            features.accept(file);
        }
        sources.putObject(name)
                .put("type", "geojson")
                .put("maxzoom", CLOSEST_TILES)
                .putRawValue("data", new RawValue(data.toString(StandardCharsets.UTF_8)));
    }

    private static void addPoint(FeatureFile file, PlacedPoint point) {
        file.addPoint(Optional.of(point.place()), json -> {
            FeatureFields.ofPoint(json, point.object(), point);
            if (!point.label().isEmpty()) {
                writeName(json, point);
            }
        });
    }

    /** Behind the symbol, and never on its head. An offset is in ems, so it is that of the largest symbols. */
    private static void writeName(JsonGenerator json, PlacedPoint point) {
        double readable = Math.IEEEremainder(point.labelRotation(), 180);
        boolean flipped = StrictMath.cos(Math.toRadians(point.labelRotation() - readable)) < 0;
        double ems = Scales.LARGEST_UNIT_MM / Scales.NAME_FONT / Scales.fontUnitMillimetres(Scales.LARGEST_UNIT_MM);
        double behind = (1 - Math.min(0, point.boundsAlongLabel().x())) * ems;
        json.writeStringProperty("label", point.label());
        json.writeNumberProperty("label_rotation", MapLibreZoom.rounded(readable));
        json.writeStringProperty("label_anchor", (point.onTrack() ? "bottom-" : "") + (flipped ? "left" : "right"));
        json.writeArrayPropertyStart("label_offset")
                .writeNumber(MapLibreZoom.rounded(flipped ? behind : -behind))
                .writeNumber(0)
                .writeEndArray();
    }

    private static void addShapes(FeatureFile file, PlacedSituation situation, boolean areas) {
        situation.shapes().stream()
                .filter(shape -> shape.isArea() == areas)
                .forEach(shape -> file.addShape(shape, json -> {
                    FeatureFields.ofShape(json, shape, situation.name());
                    json.writeStringProperty("label", shape.label());
                }));
    }

    /** What MapLibre cannot place along a line by itself: ticks, and the marks at its ends. */
    private static void addMarks(FeatureFile file, PlacedShape shape, MapStyle style) {
        String symbol = shape.symbol().icon().id();
        for (PlacedTick tick : shape.ticks()) {
            file.addPoint(
                    Optional.of(tick.place()),
                    json -> json.writeStringProperty("symbol", symbol)
                            .writeNumberProperty("tick", tick.kind())
                            .writeStringProperty("label", tick.figure())
                            .writeNumberProperty(
                                    "rotation", MapLibreZoom.rounded(Math.IEEEremainder(tick.rotation(), 180))));
        }
        for (Paint.Ornament ornament : style.paint(shape.symbol()).ornaments()) {
            shape.ends(ornament)
                    .forEach(end -> file.addPoint(
                            Optional.of(end.place()),
                            json -> json.writeStringProperty("symbol", symbol)
                                    .writeStringProperty("image", MapLibreLayers.imageOf(ornament))
                                    .writeNumberProperty("rotation", MapLibreZoom.rounded(end.rotation()))));
        }
    }
}
