package org.imxicons.publish.paper;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.imxicons.Icon;
import org.imxicons.publish.drawing.Group;
import org.imxicons.publish.scene.LegendEntry;
import org.imxicons.publish.scene.Placed;
import org.imxicons.publish.scene.PlacedPoint;
import org.imxicons.publish.scene.Scene;
import org.imxicons.svg.Box;

/**
 * A row of the legend on a sheet.
 *
 * @param picture draws what the row shows within a box, at no more than its true size
 */
public record LegendRow(String title, String description, BiConsumer<Group, Box> picture) {
    /** The rows for some symbols. A legend does not turn points, so their lettering is set upright again. */
    public static Stream<LegendRow> of(Scene scene, List<? extends Placed> placed) {
        return LegendEntry.of(placed, scene.style()).entrySet().stream().map(row -> {
            Placed first = row.getValue().get(0);
            Icon icon = first instanceof PlacedPoint
                    ? first.symbol().icon().readableAt(0)
                    : first.symbol().icon();
            Box box = scene.style().symbol(icon).bounds();
            return new LegendRow(row.getKey().title(), icon.description(), (into, room) -> {
                double size = Math.min(1, Math.min(room.width() / box.width(), room.height() / box.height()));
                double x = room.x() + room.width() / 2 - size * (box.x() + box.width() / 2);
                double y = room.y() + room.height() / 2 - size * (box.y() + box.height() / 2);
                into.symbol(scene.style().picture(icon), x, y, 0, size);
            });
        });
    }
}
