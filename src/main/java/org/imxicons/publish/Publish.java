package org.imxicons.publish;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.imxicons.IconLibrary;
import org.imxicons.design.Comparison;
import org.imxicons.design.Design;
import org.imxicons.design.DesignFinding;
import org.imxicons.error.BadInputException;
import org.imxicons.publish.annotation.ChangeAnnotations;
import org.imxicons.publish.gallery.Gallery;
import org.imxicons.publish.scene.Scene;
import org.imxicons.publish.scene.SituationSource;
import org.imxicons.publish.sprite.MapLibreStyle;
import org.imxicons.publish.sprite.Sprite;
import org.imxicons.support.Background;
import org.imxicons.support.Face;
import org.imxicons.support.OptionalLibrary;
import org.imxicons.support.StagedWriting;

/**
 * Writes maps, comparisons, findings, galleries and sprites, as the commands do.
 *
 * <pre>{@code
 * IconLibrary icons = IconLibrary.bundled();
 * Design design = Design.open(Path.of("station.xml"), icons);
 * Publish.map(design, Path.of("map"));
 * Publish.sprite(design, Path.of("sprites"));
 * Publish.gallery(icons, Path.of("gallery"));
 * }</pre>
 *
 * <p>A call that fails leaves its folder as it was, and none deletes a file. A design needs the optional dependency
 * {@code org.locationtech.jts:jts-core}, its map or sprite also {@code org.locationtech.proj4j:proj4j}, and its map
 * {@code org.webjars.npm:leaflet}. A comparison and a folder of findings need all of these and
 * {@code org.dhatim:fastexcel}. Without {@code org.jgrapht:jgrapht-core} a map has no schematic, and
 * {@link MapReport#warnings()} says so.
 */
public final class Publish {
    private static final OptionalLibrary PROJECTIONS =
            new OptionalLibrary("org.locationtech.proj4j:proj4j", "org.locationtech.proj4j.CRSFactory");

    private static final OptionalLibrary WORKBOOKS =
            new OptionalLibrary("org.dhatim:fastexcel", "org.dhatim.fastexcel.Workbook");

    private Publish() {}

    /**
     * Writes a design as a web page ({@code index.html}), a QGIS project ({@code project.qgs}), a plan ({@code
     * plan.svg}), GeoJSON and {@code findings.jsonl}. The page and the project mark its findings.
     *
     * @param design what to draw
     * @param folder where the files go; it is made if need be
     * @return what the map holds
     * @throws BadInputException if the folder cannot be written
     * @throws IllegalStateException if an optional dependency is missing; the message names it
     */
    public static MapReport map(Design design, Path folder) {
        return map(design, folder, MapOptions.DEFAULT);
    }

    /**
     * Writes a design as a web page ({@code index.html}), a QGIS project ({@code project.qgs}), a plan ({@code
     * plan.svg}) and GeoJSON, with a choice of style, situation and scale.
     *
     * @param design what to draw
     * @param folder where the files go; it is made if need be
     * @param options the choices
     * @return what the map holds
     * @throws BadInputException if the folder cannot be written, or the style or the situation does not exist
     * @throws IllegalStateException if an optional dependency is missing; the message names it
     */
    public static MapReport map(Design design, Path folder, MapOptions options) {
        PROJECTIONS.require("A map");
        Background<List<DesignFinding>> findings = new Background<>("checks", design::findings);
        SceneBuilder builder = new SceneBuilder(design, options.choices);
        Scene scene = builder.withFindings(findings::get, Face.Inner.of(design)::withoutFolder);
        return MapWriter.write(MapFormats.Subject.DESIGN, scene, folder, options.choices, builder.warnings, List.of());
    }

    /**
     * Writes all findings of a design as a web page ({@code index.html}), a QGIS project ({@code project.qgs}), and as
     * {@code findings.jsonl}, {@code findings.geojson} and {@code findings.xlsx}.
     *
     * @param design whose findings to show
     * @param folder where the files go; it is made if need be
     * @return what the map under the findings holds
     * @throws BadInputException if the folder cannot be written
     * @throws IllegalStateException if an optional dependency is missing; the message names it
     * @since 1.2.0
     */
    public static MapReport findings(Design design, Path folder) {
        return findings(design, design.findings(), folder, MapOptions.DEFAULT);
    }

    /**
     * Writes the same files as {@link #findings(Design, Path)} for some of the findings, with a choice of style.
     *
     * @param design the design that was checked
     * @param findings those of {@link Design#findings()} to show. The page and the workbook count the others
     * @param folder where the files go; it is made if need be
     * @param options the choices; those about paper have no effect
     * @return what the map under the findings holds
     * @throws BadInputException if the folder cannot be written, or the style or the situation does not exist
     * @throws IllegalStateException if an optional dependency is missing; the message names it
     * @since 1.2.0
     */
    public static MapReport findings(Design design, List<DesignFinding> findings, Path folder, MapOptions options) {
        PROJECTIONS.require("A map of findings");
        WORKBOOKS.require("A workbook of findings");
        SceneBuilder builder = new SceneBuilder(design, options.choices);
        Scene scene = builder.withFindings(() -> findings, UnaryOperator.identity());
        return MapWriter.write(
                MapFormats.Subject.FINDINGS, scene, folder, options.choices, builder.warnings, List.of());
    }

    /**
     * Writes a comparison as a web page ({@code index.html}), a QGIS project ({@code project.qgs}), a plan ({@code
     * plan.svg}), and as {@code changes.geojson}, {@code changes.jsonl} and {@code changes.xlsx}.
     *
     * @param comparison what to show
     * @param folder where the files go; it is made if need be
     * @return what the two sides hold together, and the scale of the plan
     * @throws BadInputException if the folder cannot be written
     * @throws IllegalStateException if an optional dependency is missing; the message names it
     */
    public static MapReport comparison(Comparison comparison, Path folder) {
        return comparison(comparison, folder, MapOptions.DEFAULT);
    }

    /**
     * Writes a comparison as a web page ({@code index.html}), a QGIS project ({@code project.qgs}), a plan ({@code
     * plan.svg}), and as {@code changes.geojson}, {@code changes.jsonl} and {@code changes.xlsx}, with a choice of style and scale.
     *
     * @param comparison what to show
     * @param folder where the files go; it is made if need be
     * @param options the choices; the comparison has chosen its situations already
     * @return what the two sides hold together, and the scale of the plan
     * @throws BadInputException if the folder cannot be written, or the style does not exist
     * @throws IllegalStateException if an optional dependency is missing; the message names it
     */
    public static MapReport comparison(Comparison comparison, Path folder, MapOptions options) {
        PROJECTIONS.require("A comparison's map");
        WORKBOOKS.require("A comparison's workbook");
        SceneBuilder builder = new SceneBuilder(comparison.newSide().design(), options.choices);
        ChangeAnnotations changes = new ChangeAnnotations(
                comparison, builder.style.settings().compare().looks(), builder.style::color);
        List<SituationSource> sides = Stream.of(comparison.oldSide(), comparison.newSide())
                .map(side -> new SituationSource(side.design(), side.situation(), side.title()))
                .toList();
        Scene scene = builder.build(changes.title(), changes.subtitle(), sides, 1, Optional.of(changes));
        return MapWriter.write(
                MapFormats.Subject.COMPARISON,
                scene,
                folder,
                options.choices,
                builder.warnings,
                warningsOf(comparison.oldSide().design(), comparison.newSide().design()));
    }

    private static List<String> warningsOf(Design... designs) {
        return Stream.of(designs)
                .distinct()
                .flatMap(design -> Face.Inner.of(design).lines().stream())
                .toList();
    }

    /**
     * Writes a library's catalogue as a static site, whose {@code index.html} opens from disk.
     *
     * @param library whose icons to show
     * @param folder where the files go; it is made if need be
     * @throws BadInputException if the folder cannot be written
     */
    public static void gallery(IconLibrary library, Path folder) {
        StagedWriting.to(
                folder,
                staged -> Gallery.files(Face.Inner.of(library))
                        .forEach((name, content) -> staged.write(name, out -> out.write(content))));
    }

    /**
     * Writes the icons that a design uses as a MapLibre sprite and as SVG symbols, and a MapLibre style
     * ({@code style.json}) that draws the design.
     *
     * @param design whose icons to draw
     * @param folder where the files go; it is made if need be
     * @return the number of icons
     * @throws BadInputException if the folder cannot be written, or the icons do not fit one sheet
     * @throws IllegalStateException if an optional dependency is missing; the message names it
     */
    public static int sprite(Design design, Path folder) {
        return sprite(design, folder, SpriteOptions.DEFAULT);
    }

    /**
     * Writes the icons that a design uses as a MapLibre sprite and as SVG symbols, and a MapLibre style
     * ({@code style.json}) that draws the design, with a choice of style, situation and address.
     *
     * @param design whose icons to draw
     * @param folder where the files go; it is made if need be
     * @param options the choices
     * @return the number of icons
     * @throws BadInputException if the folder cannot be written, the style does not exist, or the icons do not fit one
     *     sheet
     * @throws IllegalStateException if an optional dependency is missing; the message names it
     */
    public static int sprite(Design design, Path folder, SpriteOptions options) {
        PROJECTIONS.require("A design's MapLibre style");
        Scene scene = new SceneBuilder(design, options.map.withoutSchematic().choices).build(Optional.empty());
        Sprite sprite = new Sprite(options.map.choices.style, options.scale);
        sprite.addIconsOf(scene);
        StagedWriting.to(folder, staged -> {
            new MapLibreStyle(sprite, options.url).write(scene, staged);
            sprite.writeTo(staged, scene.progress());
        });
        return sprite.size();
    }

    /**
     * Writes the base icons of an IMX version, without stamps or values, as a MapLibre sprite and as SVG symbols.
     *
     * @param library whose icons to draw
     * @param version one of {@link IconLibrary#versions()}
     * @param folder where the files go; it is made if need be
     * @param options the choices, such as {@link SpriteOptions#DEFAULT}
     * @return the number of icons
     * @throws BadInputException if the folder cannot be written, the version or the style does not exist, or the icons
     *     do not fit one sheet
     */
    public static int sprite(IconLibrary library, String version, Path folder, SpriteOptions options) {
        Sprite sprite = new Sprite(options.map.choices.style, options.scale);
        library.icons(version).forEach(sprite::add);
        StagedWriting.to(folder, staged -> sprite.writeTo(staged, options.map.choices.progress));
        return sprite.size();
    }
}
