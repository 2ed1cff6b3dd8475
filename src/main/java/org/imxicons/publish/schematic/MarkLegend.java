package org.imxicons.publish.schematic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.imxicons.design.DesignObject;
import org.imxicons.design.schematic.SchematicLabel;
import org.imxicons.design.schematic.SchematicObject;
import org.imxicons.design.schematic.SchematicShape;
import org.imxicons.design.schematic.layout.Boxes;
import org.imxicons.publish.paper.LegendRow;
import org.imxicons.svg.Box;

/** The legend's rows for what a schematic draws without a symbol. Each shows a piece of the drawing itself. */
record MarkLegend(SchematicDrawing drawing) {
    /** The end of a band that has its last track in the middle. */
    private static final double BAND_END = 7;

    List<LegendRow> rows() {
        SortedMap<String, LegendRow> byName = new TreeMap<>();
        for (SchematicObject object : drawing.part.objects()) {
            if (object.isFork()) {
                add(byName, object.object(), object.box());
            }
        }
        shapes(SchematicShape.Kind.PLATFORM)
                .forEach(block -> block.object()
                        .ifPresent(object -> add(byName, object, SchematicPart.boundsOf(block.points()))));
        drawing.part.labels().stream()
                .filter(label -> label.kind() == SchematicLabel.Kind.TRACK_NUMBER)
                .forEach(label -> label.object().ifPresent(object -> add(byName, object, label.box())));
        List<LegendRow> rows = new ArrayList<>(byName.values());
        first(SchematicShape.Kind.BAND, "Band", "The object at its head crosses these tracks.")
                .ifPresent(rows::add);
        first(SchematicShape.Kind.PARAPET, "Flyover", "The track between the parapets is on top.")
                .ifPresent(rows::add);
        first(SchematicShape.Kind.CUT, "Cut", "The track goes on at the same letter.")
                .ifPresent(rows::add);
        return rows;
    }

    private void add(SortedMap<String, LegendRow> byName, DesignObject object, Box middle) {
        object.icon()
                .ifPresent(icon ->
                        byName.computeIfAbsent(icon.name(), name -> row(name, icon.description(), object, middle)));
    }

    private Optional<LegendRow> first(SchematicShape.Kind kind, String title, String description) {
        return shapes(kind).stream().findFirst().flatMap(shape -> {
            Box box = SchematicPart.boundsOf(shape.points());
            Box middle = kind == SchematicShape.Kind.BAND
                    ? new Box(box.x(), box.bottom() - BAND_END, box.width(), BAND_END)
                    : box;
            return shape.object().map(object -> row(title, description, object, middle));
        });
    }

    private LegendRow row(String title, String description, DesignObject owner, Box middle) {
        return new LegendRow(title, description, (into, room) -> {
            Box window = Boxes.around(
                    middle.x() + middle.width() / 2, middle.y() + middle.height() / 2, room.width(), room.height());
            drawing.in(window).drawMarksOf(owner, into, window, room);
        });
    }

    private List<SchematicShape> shapes(SchematicShape.Kind kind) {
        return drawing.part.shapes().stream()
                .filter(shape -> shape.kind() == kind)
                .toList();
    }
}
