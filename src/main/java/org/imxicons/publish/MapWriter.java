package org.imxicons.publish;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.imxicons.publish.plan.Plan;
import org.imxicons.publish.scene.Scene;
import org.imxicons.support.Background;
import org.imxicons.support.OutputFolder;
import org.imxicons.support.StagedWriting;

/** Writes a scene in each format that applies, on two threads, into a folder that appears whole or not at all. */
final class MapWriter {
    private MapWriter() {}

    static MapReport write(
            MapFormat.Subject subject, Scene scene, Path out, MapOptions.Choices choices, List<String> warnings) {
        Plan plan = new Plan(scene, choices.area, choices.scale);
        List<MapFormat> formats = MapFormat.all(subject, scene, plan, choices);
        StagedWriting.to(out, folder -> {
            Background<Boolean> data = new Background<>("data", () -> {
                write(formats, MapFormat.Lane.DATA, scene.quiet(), folder);
                return true;
            });
            try {
                write(formats, MapFormat.Lane.DRAWINGS, scene, folder);
            } finally {
                data.get();
            }
        });
        return new MapReport(scene.situations(), plan, warnings);
    }

    private static void write(List<MapFormat> formats, MapFormat.Lane lane, Scene scene, OutputFolder folder) {
        try {
            for (MapFormat format : formats) {
                if (format.lane() == lane && format.applies().getAsBoolean()) {
                    format.output().write(scene, folder);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
