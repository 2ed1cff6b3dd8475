package org.imxicons.publish.map;

import java.util.ArrayList;
import java.util.List;
import org.imxicons.svg.Box;
import org.imxicons.svg.Style;
import org.imxicons.svg.SvgCanvas;
import org.imxicons.svg.TextStyle;
import org.imxicons.svg.Transform;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.quadtree.Quadtree;

/** Writes names along the track, each in the first free place round its symbol. A name without room is left off. */
final class PlanLabels {
    private static final double GAP = 0.9;

    private record Named(Mark mark, Transform toPaper, Box symbol) {}

    private final double unit;
    private final TextStyle font;
    private final double height;
    private final GeometryFactory shapes = new GeometryFactory();
    private final Quadtree taken = new Quadtree();
    private final List<Named> named = new ArrayList<>();

    PlanLabels(double unit) {
        this.unit = unit;
        font = TextStyle.of(1.2 + 1.4 * unit).anchored(TextStyle.Anchor.MIDDLE);
        height = 0.8 * font.size();
    }

    /** Keeps names off a symbol that is drawn at x, y, and notes its own. */
    void add(Mark mark, double x, double y) {
        Box units = mark.symbol().bounds();
        Box symbol = new Box(units.x() * unit, units.y() * unit, units.width() * unit, units.height() * unit);
        Transform toPaper = Transform.rotate(mark.rotation()).then(Transform.translate(x, y));
        take(onPaper(symbol, toPaper));
        if (!mark.label().isEmpty()) {
            named.add(new Named(mark, toPaper, symbol));
        }
    }

    void draw(SvgCanvas canvas) {
        canvas.beginGroup(Style.filled(PlanFooter.INK).with("id", "names"));
        for (Named each : named) {
            for (Box place : places(each)) {
                Polygon outline = onPaper(place, each.toPaper);
                if (isFree(outline)) {
                    take(outline);
                    write(canvas, each, place);
                    break;
                }
            }
        }
        canvas.end();
    }

    private void write(SvgCanvas canvas, Named each, Box place) {
        double x = place.x() + place.width() / 2;
        double y = place.y() + height / 2;
        double rotation = each.mark.rotation();
        Transform readable = Transform.rotate(rotation > 90 ? rotation - 180 : rotation)
                .then(Transform.translate(each.toPaper.x(x, y), each.toPaper.y(x, y)));
        canvas.beginGroup(readable, Style.INHERITED)
                .text(each.mark.label(), 0, 0.35 * font.size(), font, Style.INHERITED)
                .end();
    }

    /** In line with the symbol, unless the track is there; else to its sides. */
    private List<Box> places(Named each) {
        Box symbol = each.symbol;
        double width = font.measure(each.mark.label()).width();
        double behind = symbol.x() - GAP - width;
        double ahead = symbol.right() + GAP;
        double middle = symbol.x() + (symbol.width() - width) / 2;
        List<Box> places = new ArrayList<>();
        for (double y : each.mark.onTrack() ? List.of(-GAP / 2 - height, GAP / 2) : List.of(-height / 2)) {
            places.add(new Box(behind, y, width, height));
            places.add(new Box(ahead, y, width, height));
        }
        places.add(new Box(middle, symbol.y() - GAP - height, width, height));
        places.add(new Box(middle, symbol.bottom() + GAP, width, height));
        return places;
    }

    private void take(Polygon outline) {
        taken.insert(outline.getEnvelopeInternal(), outline);
    }

    private boolean isFree(Polygon outline) {
        List<?> near = taken.query(outline.getEnvelopeInternal());
        return near.stream().map(Polygon.class::cast).noneMatch(outline::intersects);
    }

    private Polygon onPaper(Box box, Transform toPaper) {
        double[] xs = {box.x(), box.right(), box.right(), box.x(), box.x()};
        double[] ys = {box.y(), box.y(), box.bottom(), box.bottom(), box.y()};
        Coordinate[] ring = new Coordinate[xs.length];
        for (int i = 0; i < ring.length; i++) {
            ring[i] = new Coordinate(toPaper.x(xs[i], ys[i]), toPaper.y(xs[i], ys[i]));
        }
        return shapes.createPolygon(ring);
    }
}
