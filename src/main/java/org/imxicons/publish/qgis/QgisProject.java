package org.imxicons.publish.qgis;

import java.io.IOException;
import org.imxicons.publish.geojson.Wgs84;
import org.imxicons.publish.scene.MapOutput;
import org.imxicons.publish.scene.PlacedSituation;
import org.imxicons.publish.scene.Scene;
import org.imxicons.publish.scene.Template;
import org.imxicons.support.CssColors;
import org.imxicons.support.OutputFolder;
import org.locationtech.jts.geom.Envelope;

/** {@code project.qgs}, with a group of layers for each situation. */
public final class QgisProject implements MapOutput {
    @Override
    public void write(Scene scene, OutputFolder folder) throws IOException {
        String crs = template("crs.xml").text("proj", Wgs84.RD_NEW).filled().strip();
        LayerFiles files = new LayerFiles(scene, folder);
        StringBuilder tree = new StringBuilder();
        StringBuilder layers = new StringBuilder();
        for (PlacedSituation situation : scene.situations()) {
            StringBuilder entries = new StringBuilder();
            for (QgisLayer layer : files.write(situation)) {
                entries.append(fill("tree-layer.xml", layer)
                        .text("state", state(layer.shown()))
                        .filled());
                layers.append(fill("layer.xml", layer).markup("crs", crs).filled());
            }
            tree.append(scene.situations().size() > 1 ? group(situation, scene, entries.toString()) : entries);
        }
        Envelope area = scene.first().view();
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

    private static String group(PlacedSituation situation, Scene scene, String entries) {
        boolean first = situation.equals(scene.first());
        return template("tree-group.xml")
                .text("name", situation.title())
                .text("state", state(first))
                .number("open", first ? 1 : 0)
                .markup("layers", entries)
                .filled();
    }

    private static Template fill(String template, QgisLayer layer) {
        return template(template)
                .text("id", layer.id())
                .text("name", layer.title())
                .text("geometry", layer.geometry())
                .markup("style", layer.style().stripTrailing());
    }

    private static String state(boolean shown) {
        return shown ? "Checked" : "Unchecked";
    }

    private static Template template(String name) {
        return Template.of(QgisProject.class, name);
    }
}
