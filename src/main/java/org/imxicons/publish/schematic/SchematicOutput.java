package org.imxicons.publish.schematic;

import java.util.Optional;
import org.imxicons.publish.scene.MapOutput;
import org.imxicons.publish.scene.Scene;
import org.imxicons.support.OutputFolder;
import org.imxicons.svg.Box;
import org.imxicons.svg.Export;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * {@code schematic.json} of every situation that has a schematic, {@code schematic.svg} of the first, and perhaps
 * {@code schematic.pdf}.
 *
 * @param area the ground that the drawings show; null for everything
 * @param paper a sheet of the PDF, in millimetres; null for no PDF
 */
public record SchematicOutput(
        @Nullable Envelope area, @Nullable Box paper) implements MapOutput {
    @Override
    public void write(Scene scene, OutputFolder folder) {
        if (!scene.schematics().isEmpty()) {
            folder.write("schematic.json", out -> SchematicJson.write(scene.schematics(), out));
        }
        Optional<SchematicDrawing> drawing = scene.schematicOf(scene.first())
                .map(schematic -> new SchematicDrawing(
                        scene,
                        area == null ? SchematicExcerpt.whole(schematic) : SchematicExcerpt.within(schematic, area)));
        drawing.ifPresent(found -> {
            folder.write("schematic.svg", new LongSheet(found)::draw);
            if (paper != null) {
                folder.write("schematic.pdf", out -> out.write(Export.pdf(new SheetSet(found, paper).pages())));
            }
        });
    }
}
