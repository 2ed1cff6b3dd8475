package org.imxicons.publish.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.imxicons.compose.Paint;
import org.imxicons.imx.Point;
import org.imxicons.publish.annotation.Look;
import org.imxicons.publish.drawing.Group;
import org.imxicons.publish.paper.AnnotationPainter;
import org.imxicons.publish.paper.Viewport;
import org.imxicons.publish.paper.VisibleShape;
import org.imxicons.publish.plan.FreeSpace.Spot;
import org.imxicons.publish.scene.MapStyle;
import org.imxicons.publish.scene.PlacedAnnotation;
import org.imxicons.publish.scene.PlacedPoint;
import org.imxicons.publish.scene.PlacedTick;
import org.imxicons.publish.scene.Polyline;
import org.imxicons.publish.scene.Scales;
import org.imxicons.svg.Box;
import org.imxicons.svg.Outline;
import org.imxicons.svg.Style;
import org.imxicons.svg.TextStyle;
import org.locationtech.jts.geom.Coordinate;

/** Writes the names of points, the labels of lines and areas, and the figures of ticks. One without room is left off. */
final class PlanLabels {
    private static final double GAP = 0.9;
    /** The places along a line that are tried, as parts of its length. */
    private static final double[] ALONG = {0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9};

    private final Viewport paper;
    private final MapStyle style;
    private final FreeSpace room;

    /** No text will cover a point that is drawn at full size, an annotation's mark, or a symbol at its old place. */
    PlanLabels(Viewport paper, MapStyle style, Stream<PlacedPoint> points, List<PlacedAnnotation> annotations) {
        this.paper = paper;
        this.style = style;
        room = new FreeSpace(paper.box());
        Stream.concat(points, annotations.stream().flatMap(each -> each.oldPoint().stream()))
                .filter(point -> paper.shows(point.place()) && paper.fits(point))
                .forEach(point -> room.take(bounds(point), spot(point.place(), point.labelRotation())));
        annotations.stream()
                .flatMap(each -> AnnotationPainter.markOf(each, paper).stream())
                .forEach(mark ->
                        room.take(new Box(mark.x(), mark.y(), 0, 0).padded(Look.MARK_RADIUS_MM), new Spot(0, 0, 0)));
    }

    /** Adds a layer of names. What is written first gets the best places. */
    void drawNames(Group into, String layer, Style look, List<PlacedPoint> points) {
        Group names = into.group(layer, look.fill(style.color("map-ink")));
        points.stream()
                .filter(point -> paper.fits(point) && !point.label().isEmpty() && paper.scale() <= Scales.NAMES)
                .forEach(point -> name(names.depicting(point.object()), point));
    }

    void drawLabels(Group into, List<VisibleShape> shapes) {
        shapes.forEach(shape ->
                shape.placed().ticks().stream().filter(paper::shows).forEach(tick -> figure(into, tick, shape)));
        // What is drawn on top comes first.
        for (int i = shapes.size() - 1; i >= 0; i--) {
            label(into, shapes.get(i));
        }
    }

    /** In line with the symbol, unless the track is there; else to its sides. */
    private void name(Group into, PlacedPoint point) {
        TextStyle font = font(Scales.NAME_FONT);
        Box text = FreeSpace.extent(point.label(), font);
        Box symbol = bounds(point);
        Spot foot = spot(point.place(), point.labelRotation());
        double aside = text.bottom() + GAP / 2;
        List<Spot> places = new ArrayList<>();
        for (double right : point.onTrack() ? List.of(-aside, aside) : List.of(0.0)) {
            places.add(foot.moved(symbol.x() - GAP - text.right(), right));
            places.add(foot.moved(symbol.right() + GAP + text.right(), right));
        }
        double middle = symbol.x() + symbol.width() / 2;
        places.add(foot.moved(middle, symbol.y() - GAP - text.bottom()));
        places.add(foot.moved(middle, symbol.bottom() + GAP + text.bottom()));
        room.claim(text, places)
                .ifPresent(place -> into.transformed("", place.transform())
                        .text(point.label(), 0, 0.35 * font.size(), font, Style.INHERITED));
    }

    private void figure(Group into, PlacedTick tick, VisibleShape shape) {
        Paint.Ticks look = shape.paint().ticks().get(tick.kind());
        TextStyle font = font(Scales.NAME_FONT);
        Spot foot = spot(tick.place(), tick.rotation()).readable();
        double aside = look.length() * paper.unit() / 2 + GAP / 2 + font.size() / 2;
        List<Spot> places = List.of(foot.moved(0, -aside), foot.moved(0, aside));
        write(into.depicting(shape.placed().object()), tick.figure(), font, look.color(), places);
    }

    private void label(Group into, VisibleShape shape) {
        Paint.Inscription look = shape.paint().label();
        String text = shape.placed().label();
        if (look == null || text.isEmpty() || paper.scale() > shape.placed().labelScale()) {
            return;
        }
        List<Spot> places = new ArrayList<>();
        if (shape.isFilled()) {
            Coordinate centre = shape.envelope().intersection(paper.area()).centre();
            if (shape.covers(centre)) {
                places.add(spot(new Point(centre.x, centre.y), 0));
            }
        }
        shape.polylines().stream()
                .flatMap(polyline -> polyline.within(paper.area()).stream())
                .max(Comparator.comparingDouble(Polyline::length))
                .ifPresent(polyline -> places.addAll(along(polyline, font(look.size()))));
        write(into.depicting(shape.placed().object()), text, font(look.size()), look.color(), places);
    }

    /** On the line, and failing that just beside it. */
    private List<Spot> along(Polyline polyline, TextStyle font) {
        List<Spot> on = Arrays.stream(ALONG)
                .mapToObj(part -> polyline.at(part * polyline.length()))
                .map(position -> spot(position.place(), position.rotation()).readable())
                .toList();
        Stream<Spot> beside =
                on.stream().flatMap(spot -> Stream.of(spot.moved(0, -font.size()), spot.moved(0, font.size())));
        return Stream.concat(on.stream(), beside).toList();
    }

    /** On a patch of paper, which keeps the line out of the text. */
    private void write(Group into, String text, TextStyle font, String color, List<Spot> places) {
        Box patch = FreeSpace.extent(text, font).padded(0.12 * font.size());
        room.claim(patch, places).ifPresent(place -> {
            Group label = into.transformed("", place.transform());
            label.path(Outline.rectangle(patch), style.fill("map-paper").with("fill-opacity", "0.85"));
            label.text(text, 0, 0.35 * font.size(), font, Style.filled(color));
        });
    }

    private TextStyle font(double units) {
        return TextStyle.of(units * Scales.fontUnitMillimetres(paper.unit())).anchored(TextStyle.Anchor.MIDDLE);
    }

    private Spot spot(Point place, double rotation) {
        return new Spot(paper.x(place), paper.y(place), rotation);
    }

    private Box bounds(PlacedPoint point) {
        Box units = point.boundsAlongLabel();
        double unit = paper.unit();
        return new Box(units.x() * unit, units.y() * unit, units.width() * unit, units.height() * unit);
    }
}
