package org.imxicons.publish;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.imxicons.publish.annotation.Annotations;
import org.imxicons.publish.drawing.SheetWriter;
import org.imxicons.publish.geojson.GeoJsonOutput;
import org.imxicons.publish.page.MapPage;
import org.imxicons.publish.plan.Plan;
import org.imxicons.publish.qgis.QgisProject;
import org.imxicons.publish.scene.Scene;
import org.imxicons.publish.schematic.SchematicDrawing;
import org.imxicons.publish.schematic.SchematicJson;
import org.imxicons.publish.table.AnnotationWorkbook;
import org.imxicons.publish.table.JsonLinesTable;
import org.imxicons.support.OutputFolder;
import org.imxicons.support.StagedWriting;
import org.imxicons.svg.Box;

/** The one list of the formats that a map can take, with the files that each writes and when it does. */
final class MapFormats {
    /** What a run makes a map of. */
    enum Subject {
        DESIGN,
        COMPARISON,
        /** The findings of a design, which get no drawings on paper. */
        FINDINGS
    }

    /** Formats in different lanes share nothing that changes, so they can be written at the same time. */
    enum Lane {
        /** Written on another thread, so these report no progress. */
        DATA,
        DRAWINGS
    }

    /**
     * One format.
     *
     * @param files what it writes; a name that ends in a slash is a folder
     * @param applies whether this run writes it. Asking may wait for the schematics
     */
    record Format(Lane lane, List<String> files, BooleanSupplier applies, StagedWriting output) {}

    /** The nouns of all sources of annotations, whose files an earlier run may have written. */
    private static final List<String> SOURCES = List.of("change", "finding");

    /** Every format in the order of writing, with those that this run does not write. */
    final List<Format> all = new ArrayList<>();

    /** @param warnings the lines that list the warnings of compared designs in full */
    MapFormats(Subject subject, Scene scene, Plan plan, MapOptions.Choices choices, List<String> warnings) {
        boolean design = subject == Subject.DESIGN;
        GeoJsonOutput geoJson = new GeoJsonOutput(scene, choices.rdNew);
        List<String> features = List.of("objects.geojson", "tracks.geojson", "lines.geojson", "areas.geojson");
        all.add(new Format(Lane.DATA, features, () -> design, geoJson::write));
        all.add(new Format(Lane.DATA, List.of("project.qgs", "qgis/"), () -> true, new QgisProject(scene)::write));

        data(
                "warnings.txt",
                () -> !warnings.isEmpty(),
                out -> out.write((String.join("\n", warnings) + "\n").getBytes(StandardCharsets.UTF_8)));

        Optional<String> source = scene.annotations().map(Annotations::noun);
        Stream.concat(SOURCES.stream(), source.stream()).distinct().forEach(noun -> {
            BooleanSupplier shown = () -> source.equals(Optional.of(noun));
            Supplier<Annotations> said = scene.annotations()::orElseThrow;
            data(noun + "s.geojson", shown, geoJson::writeAnnotations);
            data(noun + "s.jsonl", shown, out -> JsonLinesTable.write(said.get(), out));
            // A map does without the workbook of its findings, which needs an optional library.
            BooleanSupplier tabled = () -> shown.getAsBoolean() && !(design && noun.equals("finding"));
            data(noun + "s.xlsx", tabled, out -> new AnnotationWorkbook(said.get(), scene.style()).write(out));
        });

        boolean onPaper = subject != Subject.FINDINGS;
        drawing("plan.svg", () -> onPaper, out -> SheetWriter.svg(plan.sheet(), out));
        drawing("plan.pdf", () -> onPaper && choices.pdf, out -> SheetWriter.pdf(List.of(plan.sheet()), out));
        all.add(new Format(
                Lane.DRAWINGS, List.of("index.html"), () -> true, folder -> new MapPage(!design).write(scene, folder)));

        BooleanSupplier laidOut = () -> design && !scene.schematics().isEmpty();
        BooleanSupplier drawn = () -> design && scene.schematicOf(scene.first()).isPresent();
        BooleanSupplier printed = () -> choices.pdf && drawn.getAsBoolean();
        Supplier<SchematicDrawing> schematic = () -> new SchematicDrawing(scene, choices.area);
        Box paper = choices.paper.sheet();
        drawing("schematic.json", laidOut, out -> SchematicJson.write(scene.schematics(), out));
        drawing("schematic.svg", drawn, out -> SheetWriter.svg(schematic.get().longSheet(), out));
        drawing("schematic.pdf", printed, out -> SheetWriter.pdf(schematic.get().sheets(paper), out));
    }

    private void data(String file, BooleanSupplier applies, OutputFolder.Content content) {
        all.add(new Format(Lane.DATA, List.of(file), applies, folder -> folder.write(file, content)));
    }

    private void drawing(String file, BooleanSupplier applies, OutputFolder.Content content) {
        all.add(new Format(Lane.DRAWINGS, List.of(file), applies, folder -> folder.write(file, content)));
    }
}
