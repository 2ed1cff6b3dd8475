package org.imxicons.publish.geojson;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.imxicons.design.DesignObject;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.Point;
import org.imxicons.publish.scene.MapOutput;
import org.imxicons.publish.scene.Placed;
import org.imxicons.publish.scene.PlacedAnnotation;
import org.imxicons.publish.scene.PlacedShape;
import org.imxicons.publish.scene.PlacedSituation;
import org.imxicons.publish.scene.Scene;
import org.imxicons.publish.table.JsonLinesTable;
import org.imxicons.support.OutputFolder;
import tools.jackson.core.JsonGenerator;

/**
 * The GeoJSON files, each with every situation.
 *
 * @param rdNew whether to keep the design's own coordinates instead of giving WGS 84
 */
public record GeoJsonOutput(boolean rdNew) implements MapOutput {
    @Override
    public void write(Scene scene, OutputFolder folder) throws IOException {
        try (FeatureFile objects = open(folder, "objects");
                FeatureFile tracks = open(folder, "tracks");
                FeatureFile lines = open(folder, "lines");
                FeatureFile areas = open(folder, "areas")) {
            long done = 0;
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
                        file.addShape(
                                shape,
                                json -> FeatureFields.ofShape(
                                        json, shape, object.imx().situation()));
                    }
                    scene.progress().accept("Writing GeoJSON", ++done);
                }
                addTracks(situation, tracks);
            }
        }
    }

    /** Writes a feature for each annotation, with the geometry of its object as that last was. */
    public void writeAnnotations(Scene scene, OutputStream out) {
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

    private static void addTracks(PlacedSituation situation, FeatureFile tracks) {
        for (DesignObject object : situation.objects()) {
            if (object.isTrack()) {
                for (List<Point> line : object.lines()) {
                    tracks.addLines(List.of(line), json -> FeatureFields.ofIdentity(json, object, situation.name()));
                }
            }
        }
    }

    private FeatureFile open(OutputFolder folder, String name) throws IOException {
        return new FeatureFile(folder.open(name + ".geojson"), rdNew);
    }
}
