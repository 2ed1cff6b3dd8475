package org.imxicons.publish.geojson;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.imxicons.design.DesignObject;
import org.imxicons.imx.ImxObject;
import org.imxicons.publish.scene.Placed;
import org.imxicons.publish.scene.PlacedAnnotation;
import org.imxicons.publish.scene.PlacedShape;
import org.imxicons.publish.scene.PlacedSituation;
import org.imxicons.publish.scene.Scene;
import org.imxicons.publish.table.JsonLinesTable;
import org.imxicons.support.OutputFolder;
import tools.jackson.core.JsonGenerator;

/**
 * The GeoJSON files of a scene, each with every situation.
 *
 * @param rdNew whether to keep the design's own coordinates instead of giving WGS 84
 */
public record GeoJsonOutput(Scene scene, boolean rdNew) {
    public void write(OutputFolder folder) throws IOException {
        try (FeatureFile objects = new FeatureFile(folder.open("objects.geojson"), rdNew);
                FeatureFile tracks = new FeatureFile(folder.open("tracks.geojson"), rdNew);
                FeatureFile lines = new FeatureFile(folder.open("lines.geojson"), rdNew);
                FeatureFile areas = new FeatureFile(folder.open("areas.geojson"), rdNew)) {
            // Every situation has the areas of its project.
            Set<ImxObject> shapes = new HashSet<>();
            for (PlacedSituation situation : scene.situations()) {
                for (DesignObject object : situation.objects()) {
                    Placed placed = situation.placed(object).orElse(null);
                    if (object.imx().isPoint()) {
                        objects.addPoint(object.point(), json -> FeatureFields.ofPoint(json, object, placed));
                    }
                    if (placed instanceof PlacedShape shape && shapes.add(object.imx())) {
                        FeatureFile file = shape.isArea() ? areas : lines;
                        String stated = object.imx().situation();
                        file.addShape(shape, json -> FeatureFields.ofShape(json, shape, stated));
                    }
                    if (object.isTrack()) {
                        Consumer<JsonGenerator> id = json -> FeatureFields.ofIdentity(json, object, situation.name());
                        object.lines().forEach(line -> tracks.addLines(List.of(line), id));
                    }
                }
            }
        }
    }

    /** Writes a feature for each annotation, with the geometry of its object as that last was. */
    public void writeAnnotations(OutputStream out) {
        try (FeatureFile file = new FeatureFile(out, rdNew)) {
            for (PlacedAnnotation each : scene.placedAnnotations()) {
                Consumer<JsonGenerator> fields = json ->
                        JsonLinesTable.writeFields(json, each.annotation().fields());
                if (each.placed().orElse(null) instanceof PlacedShape shape) {
                    file.addShape(shape, fields);
                } else {
                    file.addPoint(each.annotation().object().flatMap(DesignObject::point), fields);
                }
            }
        }
    }
}
