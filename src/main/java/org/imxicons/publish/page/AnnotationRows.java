package org.imxicons.publish.page;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.imxicons.Icon;
import org.imxicons.design.DesignObject;
import org.imxicons.design.schematic.Schematic;
import org.imxicons.design.schematic.SchematicObject;
import org.imxicons.imx.Point;
import org.imxicons.publish.annotation.Annotation;
import org.imxicons.publish.annotation.Annotations;
import org.imxicons.publish.annotation.Category;
import org.imxicons.publish.annotation.Facet;
import org.imxicons.publish.annotation.Look;
import org.imxicons.publish.scene.OldPlace;
import org.imxicons.publish.scene.Polyline;
import org.imxicons.publish.scene.Scene;

/** The annotations and their looks, for {@code annotations.js}. */
record AnnotationRows(PageJson json, PageSymbols symbols, Numbering<DesignObject> objects) {
    void write(Annotations source, Scene scene) {
        Numbering<Category> categories = new Numbering<>("categories");
        Numbering<Annotation.Detail> details = new Numbering<>("details");
        Numbering<Facet> facets = new Numbering<>("facets");
        source.categories().forEach(categories::of);
        source.facets().forEach(facets::of);
        json.object("annotations", source, all -> {
            json.put("noun", all.noun()).put("omissions", all.omissions()).put("listedBy", all.listedBy());
            json.put("quietSize", all.quietMark().size())
                    .put("quietOpacity", all.quietMark().opacity());
            json.table("oldPlaces", oldPlaces(all, scene), place -> {
                SchematicObject drawn = place.drawn();
                json.link("object", objects, drawn.object())
                        .link("symbol", symbols.icons, drawn.isFork() ? null : drawn.symbol());
                json.put("x", place.x()).put("y", -place.y()).put("rotation", place.rotation());
            });
            json.link("tieCategory", categories, all.tieCategory().orElse(null));
            json.object("faded", all.faded().orElse(null), faded -> {
                json.put("title", faded.title()).put("count", faded.count()).put("opacity", faded.opacity());
            });
            json.put("line", Look.LINE_MM).put("otherLine", Look.OTHER_LINE_MM).put("thinLine", Look.THIN_LINE_MM);
            json.put("markRadius", Look.MARK_RADIUS_MM).put("markRim", Look.MARK_RIM_MM);
            json.put("oldPlaceOpacity", Look.OLD_PLACE_OPACITY).table("all", all.all(), each -> {
                json.link("category", categories, each.category()).links("details", details, each.details());
                json.links("facets", facets, each.facets());
                write(each);
            });
        });
        json.table(categories, category -> {
            Look look = category.look();
            json.put("key", category.key()).put("title", category.title()).put("recolours", look.recolors());
            json.put("colour", symbols.colour(look.colorName())).put("dashes", look.dashes());
            json.put("mark", look.mark().pathData())
                    .put("right", look.markRight())
                    .put("down", look.markDown());
        });
        json.table(facets, facet -> {
            json.put("group", facet.group()).put("key", facet.key());
            json.put("title", facet.title()).put("quiet", facet.quiet());
        });
        json.table(details, detail -> {
            json.text("key", detail.key()).text("generalKey", detail.generalKey());
            json.text("earlier", DifferingPart.of(detail.earlier(), detail.value()));
            json.text("value", DifferingPart.of(detail.value(), detail.earlier()));
            json.link("facet", facets, detail.facet());
        });
        tint(source.byObject(), scene);
    }

    private void write(Annotation annotation) {
        List<Point> tie = annotation.tie();
        json.link("object", objects, annotation.object().orElse(null)).text("message", annotation.message());
        json.link("earlier", objects, annotation.earlier().orElse(null)).texts("remarks", annotation.remarks());
        // The steps of the tie are too coarse to measure a move of millimetres.
        json.put("tie", PlacementRows.steps(tie))
                .put("moved", tie.isEmpty() ? 0 : Polyline.through(tie).length());
        json.table("related", annotation.related(), related -> {
            json.text("role", related.role()).link("object", objects, related.object());
        });
    }

    /** Where the objects that moved or were removed stood, on the schematic of the new side. */
    private static List<OldPlace> oldPlaces(Annotations source, Scene scene) {
        List<Schematic> sides = scene.hasSides() ? scene.schematics() : List.of();
        if (sides.size() < 2) {
            return List.of();
        }
        Set<DesignObject> gone = source.all().stream()
                .filter(each -> !each.tie().isEmpty() || each.earlier().equals(each.object()))
                .flatMap(each -> each.earlier().stream())
                .collect(Collectors.toSet());
        return OldPlace.of(gone, sides.get(0), sides.get(1));
    }

    private void tint(Map<DesignObject, List<Annotation>> byObject, Scene scene) {
        BiConsumer<DesignObject, Icon> tint = (object, icon) ->
                byObject.getOrDefault(object, List.of()).forEach(each -> symbols.tint(icon, each.category()));
        scene.situations().stream()
                .flatMap(situation -> situation.points().stream())
                .forEach(point -> tint.accept(point.object(), point.symbol().icon()));
        scene.schematics().stream()
                .flatMap(schematic -> schematic.objects().stream())
                .filter(mark -> !mark.isFork())
                .forEach(mark -> tint.accept(mark.object(), mark.symbol()));
    }
}
