package org.imxicons.publish.qgis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.imxicons.Drawing;
import org.imxicons.imx.Point;
import org.imxicons.publish.geojson.FeatureFile;
import org.imxicons.publish.scene.ChangeLook;
import org.imxicons.publish.scene.MapStyle;
import org.imxicons.publish.scene.Placed;
import org.imxicons.publish.scene.PlacedChange;
import org.imxicons.publish.scene.PlacedPoint;
import org.imxicons.publish.scene.PlacedShape;
import org.imxicons.publish.scene.Scene;
import org.imxicons.publish.table.ChangeLines;
import org.imxicons.support.OutputFolder;
import org.imxicons.svg.Svg;
import tools.jackson.core.JsonGenerator;

/** The layers that show one kind of change, with their files under {@code qgis/}. */
final class ChangeLayers {
    private final OutputFolder folder;
    private final MapStyle style;
    private final ViewExpressions view;
    private final ChangeLook look;
    private final List<PlacedChange> changes;
    private final PictureFiles pictures;
    private final List<QgisLayer> layers = new ArrayList<>();

    ChangeLayers(Scene scene, OutputFolder folder, ChangeLook look) {
        this.folder = folder;
        this.look = look;
        style = scene.style();
        view = new ViewExpressions(scene.first().view().centre());
        changes = scene.comparison().orElseThrow().changesOf(look.kind());
        pictures = new PictureFiles(
                folder,
                "icons/" + look.kind().key(),
                icon -> look.tinted(icon.draw(style.drawOptions()).svg(), style));
    }

    /** Gives those that have features, with the topmost first. */
    List<QgisLayer> write() throws IOException {
        writeMarks();
        writeSymbols("symbols", PlacedChange::shown, 1);
        writeSymbols("symbols at their old place", PlacedChange::oldPlace, ChangeLook.OLD_PLACE_OPACITY);
        writeLines(
                "ties to the old place",
                change -> change.isOn() && !change.change().tie().isEmpty()
                        ? List.of(change.change().tie())
                        : List.of(),
                thinLine(1),
                true);
        writeLines(
                "tracks",
                change -> outlines(change.shown()
                        .filter(placed -> change.isOn() && placed.object().isTrack())),
                line(ChangeLook.LINE_MM),
                true);
        writeLines(
                "other lines and areas",
                change -> outlines(change.shown()
                        .filter(placed -> change.isOn() && !placed.object().isTrack())),
                line(ChangeLook.OTHER_LINE_MM),
                true);
        writeLines(
                "lines at their old place",
                change -> outlines(change.oldPlace().filter(any -> change.isOn())),
                thinLine(ChangeLook.OLD_PLACE_OPACITY),
                true);
        writeLines(
                "lines that are off by default",
                change -> outlines(change.shown().filter(any -> !change.isOn())),
                line(ChangeLook.OTHER_LINE_MM),
                false);
        return layers;
    }

    /** Every change is in this layer, so its table is the whole list. One without a place has no geometry. */
    private void writeMarks() throws IOException {
        if (changes.isEmpty()) {
            return;
        }
        try (FeatureFile file = open("marks")) {
            changes.forEach(change -> file.addPoint(change.spot(), json -> writeFields(json, change)));
        }
        String picture = "qgis/legend/" + id("marks") + ".svg";
        folder.write(picture, look.markSvg(style));
        SymbolLayer marker = new SymbolLayer("SvgMarker")
                .set("name", "./" + picture)
                .millimetres("size", ChangeLook.MARK_SIZE_MM)
                .set("offset", Svg.number(look.markRight()) + "," + Svg.number(look.markDown()))
                .set("offset_unit", "MM");
        layers.add(new QgisLayer(
                id("marks"), title("marks"), "Point", SymbolLayer.renderer("marker", List.of(marker)), true, 1));
    }

    private void writeSymbols(String what, Function<PlacedChange, Optional<Placed>> which, double opacity)
            throws IOException {
        Map<PlacedChange, PlacedPoint> points = new LinkedHashMap<>();
        changes.forEach(change -> which.apply(change)
                .filter(PlacedPoint.class::isInstance)
                .ifPresent(point -> points.put(change, (PlacedPoint) point)));
        if (points.isEmpty()) {
            return;
        }
        try (FeatureFile file = open(what)) {
            points.forEach((change, point) -> file.addPoint(Optional.of(point.place()), json -> {
                writeFields(json, change);
                json.writeStringProperty("symbol", point.symbol().icon().id());
                json.writeName("rotation").writeNumber(Svg.number(point.rotation()));
                json.writeNumberProperty("max_scale", point.furthestScale());
                json.writeStringProperty("label", point.label());
                pictures.writeFor(point, json);
            }));
        }
        String legend = "qgis/legend/" + id(what) + ".svg";
        Drawing cropped = points.values()
                .iterator()
                .next()
                .symbol()
                .icon()
                .readableAt(0)
                .draw(style.drawOptions().cropped());
        folder.write(legend, look.tinted(cropped.svg(), style));
        String labels = opacity == 1 ? new QgisLabels(style, view, 1).ofPoints() : "";
        String xml = new PointRenderer(style, view).ofIcons(pictures.subfolder(), legend, cropped) + labels;
        layers.add(new QgisLayer(id(what), title(what), "Point", xml, true, opacity));
    }

    private void writeLines(
            String what, Function<PlacedChange, List<List<Point>>> lines, List<SymbolLayer> pen, boolean shown)
            throws IOException {
        List<PlacedChange> drawn = changes.stream()
                .filter(change -> !lines.apply(change).isEmpty())
                .toList();
        if (drawn.isEmpty()) {
            return;
        }
        try (FeatureFile file = open(what)) {
            drawn.forEach(change -> file.addLines(lines.apply(change), json -> writeFields(json, change)));
        }
        layers.add(new QgisLayer(id(what), title(what), "Line", SymbolLayer.renderer("line", pen), shown, 1));
    }

    private List<SymbolLayer> line(double width) {
        String dashes = look.dashes().stream()
                .map(dash -> Svg.number(dash * ChangeLook.LINE_MM))
                .collect(Collectors.joining(";"));
        SymbolLayer line = pen(look.colorName(), width, 1)
                .set("use_custom_dash", dashes.isEmpty() ? "0" : "1")
                .set("customdash", look.dashes().size() % 2 == 0 ? dashes : dashes + ";" + dashes)
                .set("customdash_unit", "MM");
        return dashes.isEmpty() ? List.of(line) : List.of(pen("map-paper", width, 1), line);
    }

    private List<SymbolLayer> thinLine(double opacity) {
        return List.of(pen(look.colorName(), ChangeLook.THIN_LINE_MM, opacity));
    }

    private SymbolLayer pen(String colorName, double width, double opacity) {
        return new SymbolLayer("SimpleLine")
                .set("line_color", QgisColors.of(style.color(colorName), opacity))
                .set("capstyle", "flat")
                .set("joinstyle", "round")
                .millimetres("line_width", width);
    }

    private static List<List<Point>> outlines(Optional<Placed> placed) {
        return placed.orElse(null) instanceof PlacedShape shape ? shape.outlines() : List.of();
    }

    /** With the keys as text too, which a filter can search. */
    private static void writeFields(JsonGenerator json, PlacedChange change) {
        ChangeLines.writeFields(json, change.change());
        json.writeStringProperty(
                "changed_keys", String.join(", ", change.change().changedKeys()));
    }

    private String title(String what) {
        return look.title() + ": " + what;
    }

    private String id(String what) {
        return look.kind().key() + "-" + what.replace(' ', '-');
    }

    private FeatureFile open(String what) throws IOException {
        return FeatureFile.inRdNew(folder.open("qgis/" + id(what) + ".geojson"));
    }
}
