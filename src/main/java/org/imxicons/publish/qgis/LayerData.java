package org.imxicons.publish.qgis;

import java.util.Collection;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import org.imxicons.publish.geojson.FeatureFile;
import org.imxicons.support.OutputFolder;

/** The data of a project's layers: a GeoJSON file in RD New for each, under {@code qgis/}. */
final class LayerData {
    private final OutputFolder folder;
    private final Set<String> ids = new HashSet<>();

    LayerData(OutputFolder folder) {
        this.folder = folder;
    }

    /** Writes the features of some items, and returns the layer's id, which is the same from run to run. */
    <T> String write(String prefix, String name, Collection<T> items, BiConsumer<FeatureFile, T> addFeatures) {
        String id = ((prefix.isEmpty() ? "" : prefix + "-") + name)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-");
        while (!ids.add(id)) {
            id += "_";
        }
        folder.write("qgis/" + id + ".geojson", out -> {
            try (FeatureFile file = new FeatureFile(out, true)) {
                items.forEach(item -> addFeatures.accept(file, item));
            }
        });
        return id;
    }
}
