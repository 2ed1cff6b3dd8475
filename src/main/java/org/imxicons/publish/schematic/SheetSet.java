package org.imxicons.publish.schematic;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.imxicons.publish.plan.PlanMarkers;
import org.imxicons.publish.plan.TitleBlock;
import org.imxicons.publish.scene.Scene;
import org.imxicons.svg.Box;
import org.imxicons.svg.Outline;
import org.imxicons.svg.Style;
import org.imxicons.svg.SvgCanvas;
import org.imxicons.svg.SvgDocument;
import org.imxicons.svg.TextStyle;
import org.imxicons.svg.Transform;

/**
 * The schematic split over sheets of paper, and then its legend. Each sheet repeats a strip of its neighbours beyond a
 * dashed join line, so that no symbol is only ever seen in halves.
 */
final class SheetSet {
    private static final double MARGIN = LongSheet.MARGIN;
    /** Under the frame, for the title. */
    private static final double FOOT = 14;
    /** On paper, beyond each join line. */
    private static final double OVERLAP = 12;
    /** Below this names cannot be read, so a taller schematic takes several rows of sheets. */
    private static final double SMALLEST_SCALE = 0.6;

    private static final double JOIN_MARK = 1.8;
    private static final TextStyle JOIN_FONT = TextStyle.of(2.8).anchored(TextStyle.Anchor.MIDDLE);

    private record Tile(int column, int row) {}

    private final SchematicDrawing drawing;
    private final Scene scene;
    private final Box paper;
    private final Box frame;
    /** Between the join lines. */
    private final Box own;

    private final double scale;
    private final double left;
    private final double top;
    private final List<Tile> tiles = new ArrayList<>();
    private final Map<Tile, Integer> numbers = new HashMap<>();

    SheetSet(SchematicDrawing drawing, Box paper) {
        this.drawing = drawing;
        this.paper = paper;
        scene = drawing.scene();
        frame = new Box(MARGIN, MARGIN, paper.width() - 2 * MARGIN, paper.height() - 2 * MARGIN - FOOT);
        own = frame.padded(-OVERLAP);
        Box bounds = drawing.excerpt().bounds().padded(1);
        int rows = (int) Math.ceil(bounds.height() * SMALLEST_SCALE / own.height());
        scale = Math.min(1, rows * own.height() / bounds.height());
        int columns = (int) Math.ceil(bounds.width() * scale / own.width());
        left = bounds.x() + (bounds.width() - columns * own.width() / scale) / 2;
        top = bounds.y() + (bounds.height() - rows * own.height() / scale) / 2;
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                Tile tile = new Tile(column, row);
                if (!drawing.excerpt().in(partOf(tile)).isEmpty()) {
                    tiles.add(tile);
                    numbers.put(tile, tiles.size());
                }
            }
        }
    }

    List<SvgDocument> pages() {
        List<SvgDocument> pages = new ArrayList<>();
        tiles.forEach(tile -> pages.add(page((canvas, markers) -> drawSheet(canvas, markers, tile))));
        Box head = new Box(MARGIN, MARGIN, frame.width(), 0);
        TitleBlock whole =
                new TitleBlock(scene.title(), drawing.subtitle() + " · Legend", scene.style(), drawing.legend(), head);
        for (TitleBlock block : whole.splitAt(paper.bottom() - MARGIN)) {
            pages.add(page((canvas, markers) -> block.draw(canvas, markers, 0)));
        }
        return pages;
    }

    private Box partOf(Tile tile) {
        double width = own.width() / scale;
        double height = own.height() / scale;
        return new Box(left + tile.column * width, top + tile.row * height, width, height);
    }

    private SvgDocument page(BiConsumer<SvgCanvas, PlanMarkers> content) {
        ByteArrayOutputStream svg = new ByteArrayOutputStream();
        try (SvgCanvas canvas = new SvgCanvas(svg, TitleBlock.blankSheet(paper, scene.title()))) {
            canvas.path(Outline.rectangle(paper), drawing.fill("map-paper"));
            content.accept(canvas, new PlanMarkers(canvas, scene.style()));
        }
        return SvgDocument.read(new ByteArrayInputStream(svg.toByteArray()), "schematic.pdf");
    }

    private void drawSheet(SvgCanvas canvas, PlanMarkers markers, Tile tile) {
        Box window = partOf(tile).padded(OVERLAP / scale);
        drawing.in(window).draw(canvas, markers, window, frame);
        canvas.path(Outline.rectangle(frame), drawing.pen("map-ink", LongSheet.FRAME_PEN));
        drawJoin(canvas, new Tile(tile.column - 1, tile.row), -90, own.width(), frame.height());
        drawJoin(canvas, new Tile(tile.column + 1, tile.row), 90, own.width(), frame.height());
        drawJoin(canvas, new Tile(tile.column, tile.row - 1), 0, own.height(), frame.width());
        drawJoin(canvas, new Tile(tile.column, tile.row + 1), 180, own.height(), frame.width());
        String count = "Sheet " + numbers.get(tile) + " of " + tiles.size();
        TextStyle font = TextStyle.of(4.5).bold();
        double room = frame.width() - font.measure(count).width() - MARGIN;
        double baseline = frame.bottom() + 9;
        TitleBlock.write(canvas, scene.title(), frame.x(), baseline, font, drawing.fill("map-ink"), room);
        TitleBlock.write(
                canvas, drawing.subtitle(), frame.x(), baseline + 5, TextStyle.of(3), drawing.fill("map-quiet"), room);
        canvas.text(count, frame.right(), baseline, font.anchored(TextStyle.Anchor.END), drawing.fill("map-ink"));
    }

    /** Drawn as if it were the top join, and turned about the middle of the frame. */
    private void drawJoin(SvgCanvas canvas, Tile neighbour, double turn, double across, double length) {
        Integer number = numbers.get(neighbour);
        if (number == null) {
            return;
        }
        Transform turned = Transform.rotate(turn)
                .then(Transform.translate(frame.x() + frame.width() / 2, frame.y() + frame.height() / 2));
        double y = -across / 2;
        canvas.beginGroup(turned, Style.INHERITED)
                .path(
                        Outline.polyline(-length / 2, y, length / 2, y),
                        drawing.pen("map-quiet", 0.2).dashed(3, 1.5));
        for (int way : new int[] {-1, 1}) {
            double x = way * length / 2;
            canvas.path(
                    Outline.polygon(x, y - JOIN_MARK, x, y + JOIN_MARK, x - way * 2 * JOIN_MARK, y),
                    drawing.fill("map-ink"));
        }
        Transform beside = Transform.rotate(turn == 180 ? 180 : 0).then(Transform.translate(0, y - OVERLAP - 2.5));
        canvas.beginGroup(beside, Style.INHERITED)
                .text("Joins sheet " + number, 0, 1, JOIN_FONT, drawing.fill("map-ink"))
                .end()
                .end();
    }
}
