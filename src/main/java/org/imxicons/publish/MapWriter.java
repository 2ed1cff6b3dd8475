package org.imxicons.publish;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.imxicons.publish.plan.Plan;
import org.imxicons.publish.scene.Scene;
import org.imxicons.support.Background;
import org.imxicons.support.Leftovers;
import org.imxicons.support.OutputFolder;
import org.imxicons.support.StagedWriting;

/** Writes a scene in each format that applies, on two threads, into a folder that appears whole or not at all. */
final class MapWriter {
    private MapWriter() {}

    static MapReport write(
            MapFormats.Subject subject,
            Scene scene,
            Path out,
            MapOptions.Choices choices,
            List<String> warnings,
            List<String> designWarnings) {
        Plan plan = new Plan(scene, choices.area, choices.scale);
        List<MapFormats.Format> formats = new MapFormats(subject, scene, plan, choices, designWarnings).all;
        StagedWriting.to(out, folder -> {
            Background<Boolean> data = new Background<>("data", () -> {
                write(formats, MapFormats.Lane.DATA, folder);
                return true;
            });
            try {
                write(formats, MapFormats.Lane.DRAWINGS, folder);
            } finally {
                data.get();
            }
            List<String> names =
                    formats.stream().flatMap(format -> format.files().stream()).toList();
            Leftovers.warning(out, names, folder::has).ifPresent(warnings::add);
        });
        return new MapReport(scene.situations(), plan, warnings);
    }

    private static void write(List<MapFormats.Format> formats, MapFormats.Lane lane, OutputFolder folder) {
        try {
            for (MapFormats.Format format : formats) {
                if (format.lane() == lane && format.applies().getAsBoolean()) {
                    format.output().stage(folder);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
