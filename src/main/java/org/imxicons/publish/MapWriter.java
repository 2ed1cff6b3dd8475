package org.imxicons.publish;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.imxicons.design.ChangeKind;
import org.imxicons.design.ComparedSide;
import org.imxicons.design.Comparison;
import org.imxicons.design.Design;
import org.imxicons.design.Situation;
import org.imxicons.design.schematic.Schematic;
import org.imxicons.error.BadInputException;
import org.imxicons.publish.annotation.ChangeAnnotations;
import org.imxicons.publish.geojson.ChangeFeatures;
import org.imxicons.publish.geojson.GeoJsonOutput;
import org.imxicons.publish.page.MapPage;
import org.imxicons.publish.plan.PlanOutput;
import org.imxicons.publish.qgis.QgisProject;
import org.imxicons.publish.scene.ChangeLook;
import org.imxicons.publish.scene.GroundPlacement;
import org.imxicons.publish.scene.MapOutput;
import org.imxicons.publish.scene.MapStyle;
import org.imxicons.publish.scene.PlacedComparison;
import org.imxicons.publish.scene.PlacedSituation;
import org.imxicons.publish.scene.Scene;
import org.imxicons.publish.scene.ShownLayers;
import org.imxicons.publish.scene.SituationSource;
import org.imxicons.publish.scene.SymbolTable;
import org.imxicons.publish.schematic.SchematicOutput;
import org.imxicons.publish.sprite.MapLibreStyle;
import org.imxicons.publish.sprite.Sprite;
import org.imxicons.publish.table.ChangeLines;
import org.imxicons.publish.table.ChangeWorkbook;
import org.imxicons.support.Background;
import org.imxicons.support.Face;
import org.imxicons.support.OutputFolder;
import org.imxicons.support.StagedWriting;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Places a design, and hands it to each output. It is apart from {@link Publish}, which must load without JTS. */
final class MapWriter {
    private MapWriter() {}

    static MapReport write(Design design, Path out, MapOptions.Choices choices) {
        List<String> warnings = new ArrayList<>();
        Background<List<Schematic>> schematics =
                new Background<>("schematic", () -> schematics(design, design.situations(), choices, warnings));
        Scene scene = place(design, choices, schematics::get);
        SchematicOutput schematic =
                new SchematicOutput(envelope(choices.area), choices.pdf ? choices.paper.sheet() : null);
        PlanOutput plan = new PlanOutput(envelope(choices.area), choices.scale, choices.pdf);
        StagedWriting.to(
                out,
                folder -> writeSideBySide(
                        scene,
                        folder,
                        List.of(new GeoJsonOutput(choices.rdNew), new QgisProject()),
                        List.of(plan, new MapPage(), schematic)));
        return new MapReport(scene.situations(), plan.planOf(scene), warnings);
    }

    static MapReport write(Comparison comparison, Path out, MapOptions.Choices choices) {
        List<String> warnings = new ArrayList<>();
        Scene scene = place(comparison, choices, warnings);
        PlanOutput plan = new PlanOutput(envelope(choices.area), choices.scale, choices.pdf);
        MapStyle onPaper = scene.style().onGround(false);
        Map<ChangeKind, String> colors = scene.comparison().orElseThrow().looks().stream()
                .collect(Collectors.toMap(ChangeLook::kind, look -> onPaper.color(look.colorName())));
        StagedWriting.to(out, folder -> {
            writeSideBySide(
                    scene,
                    folder,
                    List.of(new ChangeFeatures(choices.rdNew), new QgisProject()),
                    List.of(plan, new MapPage()));
            folder.write("changes.jsonl", lines -> ChangeLines.write(comparison, lines));
            folder.write("changes.xlsx", new ChangeWorkbook(comparison, colors)::write);
        });
        return new MapReport(scene.situations(), plan.planOf(scene), warnings);
    }

    /** With the icons that {@code resolve} gives and those that the map draws, of every situation. */
    static int writeSprite(Design design, Path out, SpriteOptions options) {
        Scene scene = place(design, options.map.choices, List::of);
        Sprite sprite = new Sprite(options.map.choices.style, options.scale);
        scene.situations().stream()
                .flatMap(situation -> situation.objects().stream())
                .filter(object -> object.imx().isPoint())
                .flatMap(object -> Stream.of(object.icon(), object.combinedIcon(), object.symbol()))
                .flatMap(Optional::stream)
                .forEach(sprite::add);
        StagedWriting.to(out, folder -> {
            new MapLibreStyle(sprite, options.url).write(scene, folder);
            sprite.writeTo(folder, scene.progress());
        });
        return sprite.size();
    }

    /** The data files take as long as the drawings and share nothing with them that changes, so they get a thread. */
    private static void writeSideBySide(
            Scene scene, OutputFolder folder, List<MapOutput> data, List<MapOutput> drawings) {
        Background<Boolean> beside = new Background<>("data", () -> {
            writeAll(data, scene.quiet(), folder);
            return true;
        });
        try {
            writeAll(drawings, scene, folder);
        } finally {
            beside.get();
        }
    }

    private static void writeAll(List<MapOutput> outputs, Scene scene, OutputFolder folder) {
        try {
            for (MapOutput output : outputs) {
                output.write(scene, folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whatever keeps a situation from having one, the rest of the map is still worth writing. */
    private static List<Schematic> schematics(
            Design design, List<Situation> situations, MapOptions.Choices choices, List<String> warnings) {
        List<Schematic> schematics = new ArrayList<>();
        for (Situation situation : choices.schematic ? situations : List.<Situation>of()) {
            try {
                schematics.add(Schematic.of(situation));
            } catch (BadInputException | IllegalStateException e) {
                String which = design.situations().size() == 1 ? "" : situation.name() + ": ";
                warnings.add(design.name() + ": " + which + "no schematic is drawn: " + e.getMessage());
            }
        }
        return schematics;
    }

    private static Scene place(Design design, MapOptions.Choices choices, Supplier<List<Schematic>> schematics) {
        MapStyle style = styleOf(design, choices);
        Situation first = choices.situation == null ? design.defaultSituation() : design.situation(choices.situation);
        SymbolTable symbols = new SymbolTable();
        GroundPlacement placement = new GroundPlacement(
                symbols, style, new ShownLayers(choices.shown, design.library(), design.version(), style));
        List<PlacedSituation> situations = design.situations().stream()
                .map(each -> placement.place(new SituationSource(design, each, each.title())))
                .toList();
        return new Scene(
                Objects.requireNonNullElse(choices.title, design.name()),
                design.version(),
                style,
                symbols,
                situations,
                situations.get(design.situations().indexOf(first)),
                schematics,
                Optional.empty(),
                Optional.empty(),
                choices.progress);
    }

    private static Scene place(Comparison comparison, MapOptions.Choices choices, List<String> warnings) {
        ComparedSide before = comparison.oldSide();
        ComparedSide after = comparison.newSide();
        Background<List<Schematic>> schematics = new Background<>(
                "schematic",
                () -> Stream.of(before, after)
                        .flatMap(side ->
                                schematics(side.design(), List.of(side.situation()), choices, warnings).stream())
                        .toList());
        Design design = after.design();
        MapStyle style = styleOf(design, choices);
        SymbolTable symbols = new SymbolTable();
        PlacedComparison placed = PlacedComparison.of(
                comparison,
                new GroundPlacement(
                        symbols, style, new ShownLayers(choices.shown, design.library(), design.version(), style)));
        String title = before.design().equals(design)
                ? "Changes in " + design.name()
                : "Changes from " + before.title() + " to " + after.title();
        return new Scene(
                Objects.requireNonNullElse(choices.title, title),
                design.version(),
                style,
                symbols,
                List.of(placed.before(), placed.after()),
                placed.after(),
                schematics::get,
                Optional.of(placed),
                Optional.of(new ChangeAnnotations(
                        comparison, kind -> placed.lookOf(kind).category(), placed.unchangedOpacity())),
                choices.progress);
    }

    private static MapStyle styleOf(Design design, MapOptions.Choices choices) {
        return MapStyle.of(
                Face.Inner.of(design.library()),
                (icon, style) -> Face.Inner.of(icon).apply(style),
                choices.style);
    }

    private static @Nullable Envelope envelope(MapOptions.@Nullable Corners area) {
        return area == null
                ? null
                : new Envelope(
                        area.southWest().x(),
                        area.northEast().x(),
                        area.southWest().y(),
                        area.northEast().y());
    }
}
