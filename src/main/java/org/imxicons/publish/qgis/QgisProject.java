package org.imxicons.publish.qgis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.imxicons.publish.annotation.Annotations;
import org.imxicons.publish.annotation.Category;
import org.imxicons.publish.geojson.Wgs84;
import org.imxicons.publish.scene.PlacedSituation;
import org.imxicons.publish.scene.Scene;
import org.imxicons.publish.scene.Template;
import org.imxicons.support.CssColors;
import org.imxicons.support.OutputFolder;
import org.locationtech.jts.geom.Envelope;

/** {@code project.qgs}, with a group of layers for each category of annotations and each situation. */
public record QgisProject(Scene scene) {
    private record Group(String title, List<QgisLayer> layers, boolean shown, boolean open) {}

    public void write(OutputFolder folder) {
        String crs = template("crs.xml").text("proj", Wgs84.RD_NEW).filled().strip();
        List<Group> groups = groups(new ProjectFiles(folder));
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

    private List<Group> groups(ProjectFiles files) {
        ViewExpressions view = new ViewExpressions(scene.first().view().centre());
        List<Group> groups = new ArrayList<>();
        scene.annotations().ifPresent(source -> {
            for (Category category : source.categories()) {
                List<QgisLayer> layers = new AnnotationLayers(scene, files, view, category).write();
                if (!layers.isEmpty() || scene.faded().isPresent()) {
                    groups.add(new Group(source.titleOf(category), layers, true, true));
                }
            }
        });
        SituationLayers layers = new SituationLayers(scene, files, view);
        Annotations.Faded rest = scene.faded().orElse(null);
        if (rest != null) {
            // Objects with a quiet annotation keep their own colours, so they are in this group too.
            Annotations source = scene.annotations().orElseThrow();
            String quiet = source.levels().stream()
                    .filter(level -> level.quiet() && source.count(level) > 0)
                    .map(level -> ", " + Annotations.counted(level.title(), source.count(level)))
                    .collect(Collectors.joining());
            groups.add(new Group(
                    Annotations.counted(rest.title(), rest.count()) + quiet,
                    layers.write(scene.backdrop()),
                    true,
                    false));
            return groups;
        }
        for (PlacedSituation situation : scene.situations()) {
            boolean first = situation.equals(scene.first());
            groups.add(new Group(situation.title(), layers.write(first ? scene.backdrop() : situation), first, first));
        }
        return groups;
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
