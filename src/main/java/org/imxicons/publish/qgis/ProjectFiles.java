package org.imxicons.publish.qgis;

import java.util.Collection;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.imxicons.publish.geojson.FeatureFile;
import org.imxicons.support.OutputFolder;

/** The files under {@code qgis/} that a project refers to: GeoJSON in RD New for each layer, and pictures. */
final class ProjectFiles {
    /** An expression for their folder. A script that renders the layer may not pass the project's variables. */
    static final String FOLDER =
            "if(@project_folder is null, file_path(layer_property(@layer, 'path')), @project_folder || '/qgis')";

    private final OutputFolder folder;
    private final Set<String> names = new HashSet<>();

    ProjectFiles(OutputFolder folder) {
        this.folder = folder;
    }

    /** Writes the features of some items, and returns the layer's id, which is the same from run to run. */
    <T> String writeLayer(String prefix, String name, Collection<T> items, BiConsumer<FeatureFile, T> addFeatures) {
        String id = ((prefix.isEmpty() ? "" : prefix + "-") + name)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-");
        while (!names.add(id)) {
            id += "_";
        }
        folder.write("qgis/" + id + ".geojson", out -> {
            try (FeatureFile file = new FeatureFile(out, true)) {
                items.forEach(item -> addFeatures.accept(file, item));
            }
        });
        return id;
    }

    /** Writes a picture unless one has that name already, and returns its path from the project. */
    String writePicture(String name, Supplier<String> svg) {
        if (names.add(name)) {
            folder.write("qgis/" + name, svg.get());
        }
        return "./qgis/" + name;
    }
}
