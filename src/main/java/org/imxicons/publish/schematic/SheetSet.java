package org.imxicons.publish.schematic;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.imxicons.publish.drawing.Group;
import org.imxicons.publish.drawing.Sheet;
import org.imxicons.publish.paper.SheetLayout;
import org.imxicons.svg.Box;
import org.imxicons.svg.Outline;
import org.imxicons.svg.Style;
import org.imxicons.svg.TextStyle;
import org.imxicons.svg.Transform;

/**
 * The schematic split over sheets of paper. Each sheet repeats a strip of its neighbours beyond a
 * dashed join line, so that no symbol is only ever seen in halves.
 */
final class SheetSet {

    /** On paper, beyond each join line. */
    private static final double OVERLAP = 12;
    /** Below this names cannot be read, so a taller schematic takes several rows of sheets. */
    private static final double SMALLEST_SCALE = 0.6;

    private static final double JOIN_MARK = 1.8;
    private static final TextStyle JOIN_FONT = TextStyle.of(2.8).anchored(TextStyle.Anchor.MIDDLE);

    private record Tile(int column, int row) {}

    private final SchematicDrawing drawing;
    private final SheetLayout layout;
    private final Box paper;
    private final Box frame;
    /** Between the join lines. */
    private final Box own;

    private final double scale;
    private final double left;
    private final double top;
    private final List<Tile> tiles = new ArrayList<>();

    SheetSet(SchematicDrawing drawing, Box paper) {
        this.drawing = drawing;
        this.paper = paper;
        layout = drawing.layout();
        Box inside = paper.padded(-SheetLayout.MARGIN);
        frame = new Box(inside.x(), inside.y(), inside.width(), inside.height() - SheetLayout.FOOT);
        own = frame.padded(-OVERLAP);
        Box bounds = drawing.part.bounds().padded(1);
        int rows = (int) Math.ceil(bounds.height() * SMALLEST_SCALE / own.height());
        scale = Math.min(1, rows * own.height() / bounds.height());
        int columns = (int) Math.ceil(bounds.width() * scale / own.width());
        left = bounds.x() + (bounds.width() - columns * own.width() / scale) / 2;
        top = bounds.y() + (bounds.height() - rows * own.height() / scale) / 2;
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                Tile tile = new Tile(column, row);
                if (!drawing.part.in(partOf(tile)).isEmpty()) {
                    tiles.add(tile);
                }
            }
        }
    }

    Stream<Sheet> sheets() {
        return tiles.stream().map(this::sheet);
    }

    private Box partOf(Tile tile) {
        double width = own.width() / scale;
        double height = own.height() / scale;
        return new Box(left + tile.column * width, top + tile.row * height, width, height);
    }

    private Sheet sheet(Tile tile) {
        Box window = partOf(tile).padded(OVERLAP / scale);
        Group sheet = new Group();
        drawing.in(window).draw(sheet, window, frame);
        layout.drawFrame(sheet, frame);
        drawJoin(sheet, new Tile(tile.column - 1, tile.row), -90, own.width(), frame.height());
        drawJoin(sheet, new Tile(tile.column + 1, tile.row), 90, own.width(), frame.height());
        drawJoin(sheet, new Tile(tile.column, tile.row - 1), 0, own.height(), frame.width());
        drawJoin(sheet, new Tile(tile.column, tile.row + 1), 180, own.height(), frame.width());
        return layout.numbered(sheet, frame, paper, "Sheet " + (tiles.indexOf(tile) + 1) + " of " + tiles.size());
    }

    /** Drawn as if it were the top join, and turned about the middle of the frame. */
    private void drawJoin(Group sheet, Tile neighbour, double turn, double across, double length) {
        int number = tiles.indexOf(neighbour) + 1;
        if (number == 0) {
            return;
        }
        Transform middle = Transform.translate(frame.x() + frame.width() / 2, frame.y() + frame.height() / 2);
        Group join = sheet.transformed("", Transform.rotate(turn).then(middle));
        Style ink = layout.style().fill("map-ink");
        double y = -across / 2;
        join.path(
                Outline.polyline(-length / 2, y, length / 2, y),
                layout.style().pen("map-quiet", 0.2).dashed(3, 1.5));
        for (int way : new int[] {-1, 1}) {
            double x = way * length / 2;
            join.path(Outline.polygon(x, y - JOIN_MARK, x, y + JOIN_MARK, x - way * 2 * JOIN_MARK, y), ink);
        }
        Transform beside = Transform.rotate(turn == 180 ? 180 : 0).then(Transform.translate(0, y - OVERLAP - 2.5));
        join.transformed("", beside).text("Joins sheet " + number, 0, 1, JOIN_FONT, ink);
    }
}
