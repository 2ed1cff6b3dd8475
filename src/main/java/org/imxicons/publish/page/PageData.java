package org.imxicons.publish.page;

import java.io.OutputStream;
import java.util.List;
import org.imxicons.definition.drawing.IconStyle;
import org.imxicons.design.DesignObject;
import org.imxicons.publish.scene.MapStyle;
import org.imxicons.publish.scene.Scales;
import org.imxicons.publish.scene.Scene;

/**
 * The JSON that {@code design.js} reads. It is mostly tables that refer to each other's rows, because thousands of
 * objects share their keys, most values, their symbol and the reason for it.
 */
final class PageData {
    private PageData() {}

    static void write(Scene scene, boolean leadsWithAnnotations, OutputStream out) {
        MapStyle style = scene.style();
        PageJson json = new PageJson(out);
        PageSymbols symbols = new PageSymbols(json, style);
        ObjectRows rows = new ObjectRows(json, symbols, style.settings());
        PlacementRows placements = new PlacementRows(json, symbols, rows.objects);
        List<DesignObject> objects = scene.situations().stream()
                .flatMap(situation -> situation.objects().stream())
                .toList();
        objects.forEach(rows.objects::of);

        // A style that was asked for is seen first; without one the reader's system chooses.
        json.put("theme", style.name().equals(IconStyle.DEFAULT) ? null : style.isDark() ? "dark" : "light");
        json.put("firstTab", leadsWithAnnotations ? "annotations" : "layers");
        json.put("firstSituation", scene.situations().indexOf(scene.first()));
        json.put(
                "areaOfBothSides",
                scene.hasSides() ? PlacementRows.sidesOf(scene.backdrop().view()) : null);
        json.object("scales", Scales.class, constants -> {
            json.put("metresPerUnit", Scales.METRES_PER_UNIT)
                    .put("detail", Scales.DETAIL)
                    .put("names", Scales.NAMES);
            json.put("smallestUnit", Scales.SMALLEST_UNIT_MM).put("largestUnit", Scales.LARGEST_UNIT_MM);
            json.put("fixedFontPart", Scales.FIXED_FONT_PART).put("nameFont", Scales.NAME_FONT);
        });
        json.table(rows.objects.name, objects, object -> {
            rows.write(object);
            scene.progress().accept("Writing the page", rows.objects.of(object) + 1);
        });
        json.table("situations", scene.situations(), situation -> {
            json.put("title", situation.title()).put("version", situation.version());
            json.put("objectCount", situation.objects().size()).object("map", situation, placements::writeMap);
            json.object("schematic", scene.schematicOf(situation).orElse(null), placements::writeSchematic);
        });
        scene.annotations().ifPresent(source -> new AnnotationRows(json, symbols, rows.objects).write(source, scene));
        rows.writeTables();
        symbols.write();
        json.finish();
    }
}
