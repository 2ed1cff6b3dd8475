package org.imxicons.publish.map;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.imxicons.svg.Box;
import org.imxicons.svg.Style;
import org.imxicons.svg.SvgCanvas;
import org.imxicons.svg.TextStyle;
import org.imxicons.svg.Transform;

/** Writes names along the track, each in the first free place round its symbol. A name without room is left off. */
final class PlanLabels {
    private static final TextStyle FONT = TextStyle.of(2.2).anchored(TextStyle.Anchor.MIDDLE);
    private static final double HEIGHT = 1.8;
    private static final double GAP = 0.9;
    /** The paper is taken in squares of this many millimetres. */
    private static final double CELL = 0.5;

    private record Cell(long column, long row) {}

    private record Named(Mark mark, Transform toPaper, Box symbol) {}

    private final double unit;
    private final Set<Cell> taken = new HashSet<>();
    private final List<Named> named = new ArrayList<>();

    PlanLabels(double unit) {
        this.unit = unit;
    }

    /** Keeps names off a symbol that is drawn at x, y, and notes its own. */
    void add(Mark mark, double x, double y) {
        Box units = mark.symbol().bounds();
        Box symbol = new Box(units.x() * unit, units.y() * unit, units.width() * unit, units.height() * unit);
        Transform toPaper = Transform.rotate(mark.rotation()).then(Transform.translate(x, y));
        taken.addAll(cells(symbol, toPaper));
        if (!mark.label().isEmpty()) {
            named.add(new Named(mark, toPaper, symbol));
        }
    }

    void draw(SvgCanvas canvas) {
        canvas.beginGroup(Style.filled(PlanFooter.INK).with("id", "names"));
        for (Named each : named) {
            for (Box place : places(each)) {
                List<Cell> cells = cells(place, each.toPaper);
                if (cells.stream().noneMatch(taken::contains)) {
                    taken.addAll(cells);
                    write(canvas, each, place);
                    break;
                }
            }
        }
        canvas.end();
    }

    private static void write(SvgCanvas canvas, Named each, Box place) {
        double x = place.x() + place.width() / 2;
        double y = place.y() + HEIGHT / 2;
        double rotation = each.mark.rotation();
        Transform readable = Transform.rotate(rotation > 90 ? rotation - 180 : rotation)
                .then(Transform.translate(each.toPaper.x(x, y), each.toPaper.y(x, y)));
        canvas.beginGroup(readable, Style.INHERITED)
                .text(each.mark.label(), 0, 0.35 * FONT.size(), FONT, Style.INHERITED)
                .end();
    }

    /** In line with the symbol, unless the track is there; else to its sides. */
    private static List<Box> places(Named each) {
        Box symbol = each.symbol;
        double width = FONT.measure(each.mark.label()).width();
        double behind = symbol.x() - GAP - width;
        double ahead = symbol.right() + GAP;
        double middle = symbol.x() + (symbol.width() - width) / 2;
        List<Box> places = new ArrayList<>();
        for (double y : each.mark.onTrack() ? List.of(-GAP / 2 - HEIGHT, GAP / 2) : List.of(-HEIGHT / 2)) {
            places.add(new Box(behind, y, width, HEIGHT));
            places.add(new Box(ahead, y, width, HEIGHT));
        }
        places.add(new Box(middle, symbol.y() - GAP - HEIGHT, width, HEIGHT));
        places.add(new Box(middle, symbol.bottom() + GAP, width, HEIGHT));
        return places;
    }

    private static List<Cell> cells(Box box, Transform toPaper) {
        List<Cell> cells = new ArrayList<>();
        for (double x = box.x(); x <= box.right(); x += CELL) {
            for (double y = box.y(); y <= box.bottom(); y += CELL) {
                cells.add(new Cell(Math.round(toPaper.x(x, y) / CELL), Math.round(toPaper.y(x, y) / CELL)));
            }
        }
        return cells;
    }
}
