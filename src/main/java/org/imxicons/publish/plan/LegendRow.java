package org.imxicons.publish.plan;

import java.util.ArrayList;
import java.util.List;
import org.imxicons.publish.scene.LegendEntry;
import org.imxicons.publish.scene.MapSymbol;
import org.imxicons.publish.scene.PlacedPoint;
import org.imxicons.publish.scene.PlacedShape;
import org.imxicons.publish.scene.Scene;
import org.imxicons.svg.Box;
import org.imxicons.svg.SvgCanvas;

/** A row of the legend on a sheet. */
public record LegendRow(String title, String description, Picture picture) {
    /** What a row shows. */
    public interface Picture {
        /** Defines the symbols that it will place. */
        default void define(PlanMarkers markers) {}

        /** Draws it in so much room, at no more than its true size. */
        void draw(SvgCanvas canvas, PlanMarkers markers, Box room);
    }

    /** The legend does not turn points, so their text is made readable anew. */
    public static List<LegendRow> ofPoints(Scene scene, List<PlacedPoint> points) {
        List<LegendRow> rows = new ArrayList<>();
        LegendEntry.of(points, scene.style())
                .forEach((entry, members) -> rows.add(of(
                        entry, scene.symbols().of(members.get(0).symbol().icon().readableAt(0)))));
        return rows;
    }

    public static List<LegendRow> ofShapes(Scene scene, List<PlacedShape> shapes) {
        List<LegendRow> rows = new ArrayList<>();
        LegendEntry.of(shapes, scene.style())
                .forEach((entry, members) -> rows.add(of(entry, members.get(0).symbol())));
        return rows;
    }

    private static LegendRow of(LegendEntry entry, MapSymbol symbol) {
        return new LegendRow(entry.title(), symbol.icon().description(), new SymbolPicture(symbol));
    }

    private record SymbolPicture(MapSymbol symbol) implements Picture {
        @Override
        public void define(PlanMarkers markers) {
            markers.define(symbol);
        }

        @Override
        public void draw(SvgCanvas canvas, PlanMarkers markers, Box room) {
            Box box = symbol.bounds();
            double size = Math.min(1, Math.min(room.width() / box.width(), room.height() / box.height()));
            double x = room.x() + room.width() / 2 - size * (box.x() + box.width() / 2);
            double y = room.y() + room.height() / 2 - size * (box.y() + box.height() / 2);
            markers.place(symbol, x, y, 0, size);
        }
    }
}
