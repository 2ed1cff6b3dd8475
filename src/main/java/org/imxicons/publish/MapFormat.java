package org.imxicons.publish;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.imxicons.publish.annotation.Annotations;
import org.imxicons.publish.drawing.SheetWriter;
import org.imxicons.publish.geojson.GeoJsonOutput;
import org.imxicons.publish.page.MapPage;
import org.imxicons.publish.plan.Plan;
import org.imxicons.publish.qgis.QgisProject;
import org.imxicons.publish.scene.MapOutput;
import org.imxicons.publish.scene.Scene;
import org.imxicons.publish.schematic.SchematicDrawing;
import org.imxicons.publish.schematic.SchematicJson;
import org.imxicons.publish.table.AnnotationWorkbook;
import org.imxicons.publish.table.JsonLinesTable;
import org.imxicons.support.OutputFolder;

/**
 * A format that a map can take. {@link #all} is the one list of them.
 *
 * @param files what it writes; a name that ends in a slash is a folder
 * @param applies whether this run writes it. Asking may wait for the schematics
 */
record MapFormat(Lane lane, List<String> files, BooleanSupplier applies, MapOutput output) {
    /** Formats in different lanes share nothing that changes, so they can be written at the same time. */
    enum Lane {
        DATA,
        DRAWINGS
    }

    /** What a run makes a map of. */
    enum Subject {
        DESIGN,
        COMPARISON
    }

    /** Every format, with those that this run does not write, in the order of writing. */
    static List<MapFormat> all(Subject subject, Scene scene, Plan plan, MapOptions.Choices choices) {
        BooleanSupplier always = () -> true;
        BooleanSupplier ofDesign = () -> subject == Subject.DESIGN;
        BooleanSupplier annotated = () -> scene.annotations().isPresent();
        BooleanSupplier anySchematic =
                () -> subject == Subject.DESIGN && !scene.schematics().isEmpty();
        BooleanSupplier drawnSchematic = () ->
                subject == Subject.DESIGN && scene.schematicOf(scene.first()).isPresent();
        Supplier<SchematicDrawing> schematic = () -> new SchematicDrawing(scene, choices.area);
        Supplier<Annotations> annotations = scene.annotations()::orElseThrow;
        String name = scene.annotations().map(Annotations::noun).orElse("change") + "s";
        GeoJsonOutput geoJson = new GeoJsonOutput(choices.rdNew);
        return List.of(
                new MapFormat(
                        Lane.DATA,
                        List.of("objects.geojson", "tracks.geojson", "lines.geojson", "areas.geojson"),
                        ofDesign,
                        geoJson),
                new MapFormat(Lane.DATA, List.of("project.qgs", "qgis/"), always, new QgisProject()),
                data(name + ".geojson", annotated, out -> geoJson.writeAnnotations(scene, out)),
                data(name + ".jsonl", annotated, out -> JsonLinesTable.write(annotations.get(), out)),
                drawing("plan.svg", always, out -> SheetWriter.svg(plan.sheet(), out)),
                drawing("plan.pdf", () -> choices.pdf, out -> SheetWriter.pdf(List.of(plan.sheet()), out)),
                new MapFormat(Lane.DRAWINGS, List.of("index.html"), always, new MapPage()),
                drawing("schematic.json", anySchematic, out -> SchematicJson.write(scene.schematics(), out)),
                drawing(
                        "schematic.svg",
                        drawnSchematic,
                        out -> SheetWriter.svg(schematic.get().longSheet(), out)),
                drawing(
                        "schematic.pdf",
                        () -> choices.pdf && drawnSchematic.getAsBoolean(),
                        out -> SheetWriter.pdf(schematic.get().sheets(choices.paper.sheet()), out)),
                data(
                        name + ".xlsx",
                        annotated,
                        out -> new AnnotationWorkbook(annotations.get(), scene.style()).write(out)));
    }

    private static MapFormat data(String file, BooleanSupplier applies, OutputFolder.Content content) {
        return new MapFormat(Lane.DATA, List.of(file), applies, (scene, folder) -> folder.write(file, content));
    }

    private static MapFormat drawing(String file, BooleanSupplier applies, OutputFolder.Content content) {
        return new MapFormat(Lane.DRAWINGS, List.of(file), applies, (scene, folder) -> folder.write(file, content));
    }
}
