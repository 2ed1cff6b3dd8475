package org.imxicons.publish.page;

import java.io.OutputStream;
import java.util.Optional;
import org.imxicons.definition.drawing.IconStyle;
import org.imxicons.design.ComparedSide;
import org.imxicons.design.DesignObject;
import org.imxicons.publish.scene.PlacedComparison;
import org.imxicons.publish.scene.PlacedSituation;
import org.imxicons.publish.scene.Scales;
import org.imxicons.publish.scene.Scene;

/**
 * The JSON that {@code design.js} reads. It is mostly rows of numbers that point into tables, because thousands of
 * objects share their keys, most values, their symbol and the reason for it.
 */
final class PageData {
    private final Scene scene;
    private final PageJson json;
    private final PageSymbols symbols;
    private final ObjectRows objects;
    private long done;

    PageData(OutputStream out, Scene scene) {
        this.scene = scene;
        json = new PageJson(out);
        symbols = new PageSymbols(json, scene.style(), scene.symbols());
        objects = new ObjectRows(
                json,
                symbols,
                scene.style().settings(),
                scene.situations().stream()
                        .flatMap(situation -> situation.objects().stream())
                        .toList());
    }

    void write() {
        json.out.writeStartObject().writeStringProperty("theme", theme());
        json.name("firstSituation").whole(scene.situations().indexOf(scene.first()));
        writeScales();
        json.name("situations").list(scene.situations(), this::write);
        scene.comparison().ifPresent(comparison -> {
            json.name("comparison");
            new ChangeRows(json, symbols, objects, comparison).write(scene.schematics());
        });
        objects.writeTables();
        symbols.write();
        json.writeTexts();
        json.out.writeEndObject().flush();
    }

    /** A style that was asked for is seen first; without one the reader's system chooses. */
    private String theme() {
        if (scene.style().name().equals(IconStyle.DEFAULT)) {
            return "";
        }
        return scene.style().isDark() ? "dark" : "light";
    }

    private void writeScales() {
        json.out
                .writeObjectPropertyStart("scales")
                .writeNumberProperty("metresPerUnit", Scales.METRES_PER_UNIT)
                .writeNumberProperty("smallestUnit", Scales.SMALLEST_UNIT_MM)
                .writeNumberProperty("largestUnit", Scales.LARGEST_UNIT_MM)
                .writeNumberProperty("fixedFontPart", Scales.FIXED_FONT_PART)
                .writeNumberProperty("nameFont", Scales.NAME_FONT)
                .writeNumberProperty("detail", Scales.DETAIL)
                .writeNumberProperty("names", Scales.NAMES)
                .writeEndObject();
    }

    private void write(PlacedSituation situation) {
        Optional<ComparedSide> side = scene.comparison()
                .map(PlacedComparison::comparison)
                .map(both -> situation.equals(scene.first()) ? both.newSide() : both.oldSide());
        json.out
                .writeStartObject()
                .writeStringProperty("title", side.map(ComparedSide::title).orElse(situation.title()));
        json.out.writeStringProperty(
                "version", side.map(each -> each.design().version()).orElse(scene.version()));
        json.name("objects").list(situation.objects(), this::write).name("map");
        new GroundRows(json, symbols, objects).write(situation);
        scene.schematicOf(situation).ifPresent(schematic -> {
            json.name("schematic");
            new SchematicRows(json, symbols, objects).write(schematic);
        });
        json.out.writeEndObject();
    }

    private void write(DesignObject object) {
        objects.write(object);
        scene.progress().accept("Writing the page", ++done);
    }
}
