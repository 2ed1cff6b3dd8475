package org.imxicons.publish.qgis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.imxicons.imx.Point;
import org.imxicons.publish.annotation.Annotations;
import org.imxicons.publish.annotation.Annotations.QuietMark;
import org.imxicons.publish.annotation.Category;
import org.imxicons.publish.annotation.Facet;
import org.imxicons.publish.annotation.Look;
import org.imxicons.publish.scene.LookPictures;
import org.imxicons.publish.scene.MapStyle;
import org.imxicons.publish.scene.PlacedAnnotation;
import org.imxicons.publish.scene.PlacedPoint;
import org.imxicons.publish.scene.PlacedShape;
import org.imxicons.publish.scene.Scene;
import org.imxicons.publish.table.JsonLinesTable;
import org.imxicons.svg.Svg;
import tools.jackson.core.JsonGenerator;

/** The layers that show one category of annotations. */
final class AnnotationLayers {
    private final ProjectFiles files;
    private final MapStyle style;
    private final ViewExpressions view;
    private final Category category;
    private final Look look;
    private final Annotations source;
    private final List<PlacedAnnotation> annotations;
    private final PointRenderer points;
    private final List<QgisLayer> layers = new ArrayList<>();

    AnnotationLayers(Scene scene, ProjectFiles files, ViewExpressions view, Category category) {
        this.files = files;
        this.view = view;
        this.category = category;
        style = scene.style();
        look = category.look();
        source = scene.annotations().orElseThrow();
        annotations = scene.placedAnnotations().stream()
                .filter(each -> each.category().equals(category))
                .toList();
        points =
                new PointRenderer(files, "icons/" + category.key(), style, view, new LookPictures(look, style)::tinted);
    }

    /** Returns the layers that have features, with the topmost first. */
    List<QgisLayer> write() {
        writeMarks();
        writeSymbols("symbols", PlacedAnnotation::point, 1);
        writeSymbols("symbols at their old place", PlacedAnnotation::oldPoint, Look.OLD_PLACE_OPACITY);
        writeLines("ties to the old place", PlacedAnnotation::ties, thinLine(1), true);
        Predicate<PlacedShape> shown = PlacedShape::shown;
        Predicate<PlacedShape> track = shape -> shape.object().isTrack();
        List<SymbolLayer> other = line(Look.OTHER_LINE_MM);
        writeLines("tracks", each -> each.lines(shown.and(track)), line(Look.LINE_MM), true);
        writeLines("other lines and areas", each -> each.lines(shown.and(track.negate())), other, true);
        writeLines("lines at their old place", PlacedAnnotation::oldLines, thinLine(Look.OLD_PLACE_OPACITY), true);
        writeLines("lines that are off by default", each -> each.lines(shown.negate()), other, false);
        return layers;
    }

    /** Every annotation is in one of these layers, so their tables are the whole list. Each quiet level has its own. */
    private void writeMarks() {
        Map<Boolean, List<Facet>> levels = source.levels().stream().collect(Collectors.partitioningBy(Facet::quiet));
        List<Facet> strongLevels = levels.getOrDefault(false, List.of());
        List<PlacedAnnotation> strong = annotations.stream()
                .filter(each -> !each.annotation().isQuiet())
                .toList();
        writeMarks(
                "marks",
                strongLevels.size() == 1 ? counted(strongLevels.get(0), strong) : "marks",
                strong,
                QuietMark.FULL);
        for (Facet level : levels.getOrDefault(true, List.of())) {
            List<PlacedAnnotation> quiet = annotations.stream()
                    .filter(each -> each.annotation().facets().contains(level))
                    .toList();
            writeMarks(level.key() + " marks", counted(level, quiet), quiet, source.quietMark());
        }
    }

    private static String counted(Facet level, List<PlacedAnnotation> marked) {
        return Annotations.counted(level.key() + " marks", marked.size());
    }

    /** An annotation without a place has no geometry. */
    private void writeMarks(String name, String title, List<PlacedAnnotation> marked, QuietMark strength) {
        if (marked.isEmpty()) {
            return;
        }
        String id = files.writeLayer(
                category.key(), name, marked, (file, each) -> file.addPoint(each.spot(), fieldsOf(each)));

        SymbolLayer marker = new SymbolLayer("SvgMarker")
                .set("name", files.writePicture("legend/" + id + ".svg", new LookPictures(look, style)::markSvg))
                .millimetres("size", Look.MARK_SIZE_MM * strength.size())
                .set("offset", Svg.number(look.markRight()) + "," + Svg.number(look.markDown()))
                .set("offset_unit", "MM");
        layers.add(new QgisLayer(
                id, title(title), "Point", SymbolLayer.renderer("marker", List.of(marker)), true, strength.opacity()));
    }

    private void writeSymbols(String what, Function<PlacedAnnotation, Optional<PlacedPoint>> which, double opacity) {
        List<PlacedAnnotation> drawn = annotations.stream()
                .filter(each -> which.apply(each).isPresent())
                .toList();
        if (drawn.isEmpty()) {
            return;
        }
        String id = files.writeLayer(category.key(), what, drawn, (file, each) -> {
            PlacedPoint point = which.apply(each).orElseThrow();
            file.addPoint(Optional.of(point.place()), fieldsOf(each).andThen(json -> {
                json.writeStringProperty("symbol", point.symbol().icon().id());
                json.writeName("rotation").writeNumber(Svg.number(point.rotation()));
                json.writeNumberProperty("max_scale", point.furthestScale());
                json.writeStringProperty("label", point.label());
                points.writeFor(point, json);
            }));
        });
        String labels = opacity == 1 ? new QgisLabels(style, view, 1).ofPoints() : "";
        String xml = points.ofIcons(id, which.apply(drawn.get(0)).orElseThrow()) + labels;
        layers.add(new QgisLayer(id, title(what), "Point", xml, true, opacity));
    }

    private void writeLines(
            String what, Function<PlacedAnnotation, List<List<Point>>> lines, List<SymbolLayer> pen, boolean shown) {
        List<PlacedAnnotation> drawn = annotations.stream()
                .filter(each -> !lines.apply(each).isEmpty())
                .toList();
        if (!drawn.isEmpty()) {
            String id = files.writeLayer(
                    category.key(), what, drawn, (file, each) -> file.addLines(lines.apply(each), fieldsOf(each)));
            layers.add(new QgisLayer(id, title(what), "Line", SymbolLayer.renderer("line", pen), shown, 1));
        }
    }

    private List<SymbolLayer> line(double width) {
        String dashes = look.dashes().stream()
                .map(dash -> Svg.number(dash * Look.LINE_MM))
                .collect(Collectors.joining(";"));
        SymbolLayer line = pen(look.colorName(), width, 1)
                .set("use_custom_dash", dashes.isEmpty() ? "0" : "1")
                .set("customdash", look.dashes().size() % 2 == 0 ? dashes : dashes + ";" + dashes)
                .set("customdash_unit", "MM");
        return dashes.isEmpty() ? List.of(line) : List.of(pen("map-paper", width, 1), line);
    }

    private List<SymbolLayer> thinLine(double opacity) {
        return List.of(pen(look.colorName(), Look.THIN_LINE_MM, opacity));
    }

    private SymbolLayer pen(String colorName, double width, double opacity) {
        return new SymbolLayer("SimpleLine")
                .set("line_color", SymbolLayer.color(style.color(colorName), opacity))
                .set("capstyle", "flat")
                .set("joinstyle", "round")
                .millimetres("line_width", width);
    }

    private static Consumer<JsonGenerator> fieldsOf(PlacedAnnotation placed) {
        return json -> JsonLinesTable.writeFields(json, placed.annotation().tableFields());
    }

    private String title(String what) {
        return category.title() + ": " + what;
    }
}
