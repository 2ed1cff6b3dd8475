package org.imxicons.publish.map;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.imxicons.Icon;
import org.imxicons.geometry.Wgs84;
import org.imxicons.support.OutputFolder;
import org.imxicons.svg.Box;
import org.imxicons.svg.Svg;
import org.locationtech.jts.geom.Envelope;

/**
 * {@code project.qgs}, and under {@code qgis/} its layers in RD New and its icons. A layer has one symbol that takes its
 * file from a field: so one colour serves the layer, and nothing from the design ends up in an expression.
 */
final class QgisProject implements AutoCloseable {
    private static final double CANVAS_UNITS = 50;
    private static final double LINE_UNITS = 0.375;
    private static final String UNIT_MILLIMETRES = "clamp(" + Scales.SMALLEST_UNIT_MM + ", "
            + 1000 * Scales.METRES_PER_UNIT + " / coalesce(@map_scale, 1000), " + Scales.LARGEST_UNIT_MM + ")";

    private record Key(Situation situation, String family) {}

    /** The first icon stands for the layer in the layer list. */
    private record PointLayer(String id, Icon first, FeatureFile file) {}

    private final OutputFolder folder;
    private final Map<Key, PointLayer> pointLayers = new LinkedHashMap<>();
    private final Set<String> ids = new HashSet<>();
    private final Set<String> icons = new HashSet<>();
    private final Symbols symbols;
    private final String crs =
            Template.named("qgis/crs.xml").text("proj", Wgs84.RD_NEW).filled().strip();
    private final StringBuilder tree = new StringBuilder();
    private final StringBuilder layers = new StringBuilder();

    QgisProject(OutputFolder folder, Symbols symbols) {
        this.folder = folder;
        this.symbols = symbols;
    }

    void add(MapObject object) throws IOException {
        Mark mark = object.mark();
        if (mark == null) {
            return;
        }
        Icon icon = mark.symbol().icon();
        if (icons.add(icon.id())) {
            folder.write(
                    "qgis/icons/" + icon.id() + ".svg",
                    icon.draw(symbols.style("qgis")).svg());
        }
        Key key = new Key(object.situation(), icon.family());
        PointLayer layer = pointLayers.get(key);
        if (layer == null) {
            String id = newId(key.situation, key.family);
            layer = new PointLayer(id, icon, open(id));
            pointLayers.put(key, layer);
        }
        layer.file.add(object, json -> {
            json.writeStringProperty("label", mark.label());
            json.writeName("label_offset").writeNumber(Svg.number(labelOffset(mark), 1));
            json.writeObjectPropertyStart("imx");
            object.resolved().object().properties().forEach(json::writeStringProperty);
            json.writeEndObject();
        });
    }

    void finish(String title, List<Situation> situations, Situation first) throws IOException {
        for (Situation situation : situations) {
            if (situations.size() > 1) {
                tree.append(new Template(
                                "<layer-tree-group name=\"{{name}}\" checked=\"Qt::{{state}}\" expanded=\"{{open}}\">\n")
                        .text("name", situation.title())
                        .text("state", situation.equals(first) ? "Checked" : "Unchecked")
                        .number("open", situation.equals(first) ? 1 : 0)
                        .filled());
            }
            listPoints(situation);
            listLines(situation, "track-lines", situation.tracks, "124,135,150", 0.35);
            listLines(situation, "other-lines", situation.otherLines, "205,191,163", 0.25);
            if (situations.size() > 1) {
                tree.append("</layer-tree-group>\n");
            }
        }
        Envelope area = first.extent.area();
        folder.write(
                "project.qgs",
                Template.named("qgis/project.xml")
                        .text("title", title)
                        .markup("crs", crs)
                        .markup("tree", tree.toString())
                        .markup("layers", layers.toString())
                        .number("west", area.getMinX())
                        .number("south", area.getMinY())
                        .number("east", area.getMaxX())
                        .number("north", area.getMaxY())
                        .filled());
    }

    @Override
    public void close() {
        pointLayers.values().forEach(layer -> layer.file.close());
    }

    /** The most prominent on top. */
    private void listPoints(Situation situation) {
        List<PointLayer> own = new ArrayList<>();
        pointLayers.forEach((key, layer) -> {
            if (key.situation.equals(situation)) {
                own.add(layer);
            }
        });
        own.sort(Comparator.<PointLayer, Icon.Prominence>comparing(layer -> layer.first.prominence())
                .thenComparing(layer -> layer.first.family()));
        for (PointLayer layer : own) {
            Template style = Template.named("qgis/points.xml")
                    .text("icon", layer.first.id())
                    .number("size", CANVAS_UNITS * Scales.METRES_PER_UNIT)
                    .text("sizeLimits", limits(CANVAS_UNITS))
                    .number("line", LINE_UNITS * Scales.METRES_PER_UNIT)
                    .text("lineLimits", limits(LINE_UNITS))
                    .number("namesScale", Scales.NAMES)
                    .text("unit", UNIT_MILLIMETRES);
            list(layer.id, Symbols.title(layer.first.family()), "Point", style);
        }
    }

    private void listLines(Situation situation, String name, List<Situation.Line> lines, String colour, double width)
            throws IOException {
        if (!lines.isEmpty()) {
            String id = newId(situation, name);
            try (FeatureFile file = open(id)) {
                file.add(situation, lines);
            }
            list(
                    id,
                    Symbols.title(name),
                    "Line",
                    Template.named("qgis/lines.xml").text("colour", colour).number("width", width));
        }
    }

    private void list(String id, String name, String geometry, Template style) {
        Template entry =
                new Template("<layer-tree-layer id=\"imx_icons_{{id}}\" name=\"{{name}}\" checked=\"Qt::Checked\""
                        + " expanded=\"0\" providerKey=\"ogr\" source=\"./qgis/{{id}}.geojson\"/>\n");
        tree.append(entry.text("id", id).text("name", name).filled());
        layers.append(Template.named("qgis/layer.xml")
                .text("id", id)
                .text("name", name)
                .text("geometry", geometry)
                .markup("crs", crs)
                .markup("style", style.filled().stripTrailing())
                .filled());
    }

    /** In units along the symbol: behind what lies on the track, and ahead of what stands beside it. */
    private static double labelOffset(Mark mark) {
        Box bounds = mark.symbol().bounds();
        return mark.onTrack() ? Math.min(0, bounds.x()) - 1 : Math.max(0, bounds.right()) + 1;
    }

    /** As QGIS spells a size in map units that stays between two sizes in millimetres. */
    private static String limits(double units) {
        return String.format(
                Locale.ROOT, "3x:0,0,1,%.4f,1,%.4f", units * Scales.SMALLEST_UNIT_MM, units * Scales.LARGEST_UNIT_MM);
    }

    /** Also the name of the layer's file, which is the same from run to run. */
    private String newId(Situation situation, String name) {
        String prefix = situation.name.replace("Situation", "");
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
