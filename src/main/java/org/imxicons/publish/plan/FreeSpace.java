package org.imxicons.publish.plan;

import java.util.List;
import java.util.Optional;
import org.imxicons.svg.Box;
import org.imxicons.svg.TextStyle;
import org.imxicons.svg.Transform;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.index.quadtree.Quadtree;

/** Remembers what symbols and texts cover on the sheet, and finds a free place for each further text. */
final class FreeSpace {
    private final GeometryFactory shapes = new GeometryFactory();
    private final Quadtree taken = new Quadtree();
    private final Box drawing;

    /** A place for the middle of a text, in millimetres, and the degrees by which it is turned there. */
    record Spot(double x, double y, double rotation) {
        /** A place along this one's direction and to its right. */
        Spot moved(double along, double right) {
            return new Spot(transform().x(along, right), transform().y(along, right), rotation);
        }

        /** Never on its head. */
        Spot readable() {
            return new Spot(x, y, Math.IEEEremainder(rotation, 180));
        }

        Transform transform() {
            return Transform.rotate(rotation).then(Transform.translate(x, y));
        }
    }

    /** No text is written over the edge of the drawing. */
    FreeSpace(Box drawing) {
        this.drawing = drawing;
    }

    /** What a text covers, round its middle. */
    static Box extent(String text, TextStyle font) {
        double width = font.measure(text).width();
        return new Box(-width / 2, -0.4 * font.size(), width, 0.8 * font.size());
    }

    void take(Box box, Spot at) {
        Geometry outline = onPaper(box, at);
        taken.insert(outline.getEnvelopeInternal(), outline);
    }

    /** Takes the first place where a box is free, and gives it the right way up. */
    Optional<Spot> claim(Box box, List<Spot> places) {
        Optional<Spot> free =
                places.stream().filter(place -> isFree(onPaper(box, place))).findFirst();
        free.ifPresent(place -> take(box, place));
        return free.map(Spot::readable);
    }

    private boolean isFree(Geometry outline) {
        Envelope reach = outline.getEnvelopeInternal();
        List<?> near = taken.query(reach);
        return new Envelope(drawing.x(), drawing.right(), drawing.y(), drawing.bottom()).contains(reach)
                && near.stream().map(Geometry.class::cast).noneMatch(outline::intersects);
    }

    private Geometry onPaper(Box box, Spot at) {
        Transform toPaper = at.transform();
        double[] xs = {box.x(), box.right(), box.right(), box.x(), box.x()};
        double[] ys = {box.y(), box.y(), box.bottom(), box.bottom(), box.y()};
        Coordinate[] ring = new Coordinate[xs.length];
        for (int i = 0; i < ring.length; i++) {
            ring[i] = new Coordinate(toPaper.x(xs[i], ys[i]), toPaper.y(xs[i], ys[i]));
        }
        return shapes.createPolygon(ring);
    }
}
