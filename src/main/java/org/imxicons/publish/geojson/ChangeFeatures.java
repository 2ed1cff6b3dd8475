package org.imxicons.publish.geojson;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.imxicons.publish.scene.MapOutput;
import org.imxicons.publish.scene.PlacedChange;
import org.imxicons.publish.scene.PlacedShape;
import org.imxicons.publish.scene.Scene;
import org.imxicons.publish.table.ChangeLines;
import org.imxicons.support.OutputFolder;
import tools.jackson.core.JsonGenerator;

/**
 * {@code changes.geojson}: a feature for each change, with the object's geometry as it last was.
 *
 * @param rdNew whether to keep the design's own coordinates instead of giving WGS 84
 */
public record ChangeFeatures(boolean rdNew) implements MapOutput {
    @Override
    public void write(Scene scene, OutputFolder folder) throws IOException {
        OutputStream out = folder.open("changes.geojson");
        try (FeatureFile file = rdNew ? FeatureFile.inRdNew(out) : FeatureFile.inWgs84(out)) {
            for (PlacedChange placed : scene.comparison().orElseThrow().changes()) {
                Consumer<JsonGenerator> fields = json -> ChangeLines.writeFields(json, placed.change());
                if (placed.shown().orElse(null) instanceof PlacedShape shape) {
                    file.addShape(shape, fields);
                } else {
                    file.addPoint(placed.change().object().point(), fields);
                }
            }
        }
    }
}
