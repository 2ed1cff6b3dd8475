package org.imxicons.publish.qgis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.imxicons.publish.geojson.Wgs84;
import org.imxicons.publish.scene.ChangeLook;
import org.imxicons.publish.scene.MapOutput;
import org.imxicons.publish.scene.PlacedComparison;
import org.imxicons.publish.scene.PlacedSituation;
import org.imxicons.publish.scene.Scene;
import org.imxicons.publish.scene.Template;
import org.imxicons.support.CssColors;
import org.imxicons.support.OutputFolder;
import org.locationtech.jts.geom.Envelope;

/** {@code project.qgs}, with a group of layers for each situation, or for each kind of change. */
public final class QgisProject implements MapOutput {
    private record Group(String title, List<QgisLayer> layers, boolean shown, boolean open) {}

    @Override
    public void write(Scene scene, OutputFolder folder) throws IOException {
        String crs = template("crs.xml").text("proj", Wgs84.RD_NEW).filled().strip();
        List<Group> groups = groups(scene, folder);
        StringBuilder tree = new StringBuilder();
        StringBuilder layers = new StringBuilder();
        for (Group group : groups) {
            StringBuilder entries = new StringBuilder();
            for (QgisLayer layer : group.layers) {
                entries.append(fill("tree-layer.xml", layer)
                        .text("state", state(layer.shown()))
                        .filled());
                layers.append(fill("layer.xml", layer).markup("crs", crs).filled());
            }
            tree.append(groups.size() > 1 ? group(group, entries.toString()) : entries);
        }
        Envelope area = scene.backdrop().view();
        int paper = CssColors.rgb(scene.style().color("map-paper"));
        folder.write(
                "project.qgs",
                template("project.xml")
                        .text("title", scene.title())
                        .markup("crs", crs)
                        .markup("tree", tree.toString())
                        .markup("layers", layers.toString())
                        .number("west", area.getMinX())
                        .number("south", area.getMinY())
                        .number("east", area.getMaxX())
                        .number("north", area.getMaxY())
                        .number("red", paper >> 16)
                        .number("green", paper >> 8 & 0xFF)
                        .number("blue", paper & 0xFF)
                        .filled());
    }

    private static List<Group> groups(Scene scene, OutputFolder folder) throws IOException {
        LayerFiles files = new LayerFiles(scene, folder);
        List<Group> groups = new ArrayList<>();
        PlacedComparison placed = scene.comparison().orElse(null);
        if (placed == null) {
            for (PlacedSituation situation : scene.situations()) {
                boolean first = situation.equals(scene.first());
                groups.add(new Group(situation.title(), files.write(situation), first, first));
            }
            return groups;
        }
        for (ChangeLook look : placed.looks()) {
            String title = counted(look.title(), placed.comparison().count(look.kind()));
            groups.add(new Group(title, new ChangeLayers(scene, folder, look).write(), true, true));
        }
        groups.add(new Group(
                counted("Unchanged", placed.comparison().unchanged()), files.write(placed.unchanged()), true, false));
        return groups;
    }

    private static String counted(String title, int objects) {
        return String.format(Locale.ROOT, "%s (%,d)", title, objects);
    }

    private static String group(Group group, String entries) {
        return template("tree-group.xml")
                .text("name", group.title)
                .text("state", state(group.shown))
                .number("open", group.open ? 1 : 0)
                .markup("layers", entries)
                .filled();
    }

    private static Template fill(String template, QgisLayer layer) {
        return template(template)
                .text("id", layer.id())
                .text("name", layer.title())
                .text("geometry", layer.geometry())
                .number("opacity", layer.opacity())
                .markup("style", layer.style().stripTrailing());
    }

    private static String state(boolean shown) {
        return shown ? "Checked" : "Unchecked";
    }

    private static Template template(String name) {
        return Template.of(QgisProject.class, name);
    }
}
