package org.imxicons.publish.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.imxicons.compose.Paint;
import org.imxicons.imx.Point;
import org.imxicons.publish.plan.LabelRoom.Spot;
import org.imxicons.publish.scene.Course;
import org.imxicons.publish.scene.MapStyle;
import org.imxicons.publish.scene.PlacedPoint;
import org.imxicons.publish.scene.PlacedTick;
import org.imxicons.publish.scene.Scales;
import org.imxicons.svg.Box;
import org.imxicons.svg.Outline;
import org.imxicons.svg.Style;
import org.imxicons.svg.SvgCanvas;
import org.imxicons.svg.TextStyle;
import org.locationtech.jts.geom.Coordinate;

/** Writes the names of points, the labels of lines and areas, and the figures of ticks. One without room is left off. */
final class PlanLabels {
    private static final double GAP = 0.9;
    /** The places along a line that are tried, as parts of its length. */
    private static final double[] ALONG = {0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9};

    private final SvgCanvas canvas;
    private final PlanPaper paper;
    private final MapStyle style;
    private final LabelRoom room;

    PlanLabels(SvgCanvas canvas, PlanPaper paper, MapStyle style) {
        this.canvas = canvas;
        this.paper = paper;
        this.style = style;
        room = new LabelRoom(paper.box());
    }

    /**
     * The points are those that are drawn at full size; no text covers them. Changed ones get their names first.
     *
     * @param rest how all other text is drawn
     */
    void draw(List<PlacedPoint> changed, List<PlacedPoint> points, List<PlanShape> shapes, Style rest) {
        Stream.concat(changed.stream(), points.stream()).forEach(this::keepClear);
        if (!changed.isEmpty()) {
            names(changed, Style.INHERITED.with("id", "names-of-changes"));
        }
        names(points, rest.with("id", "names"));
        canvas.beginGroup(rest.with("id", "line-labels"));
        shapes.forEach(shape -> shape.placed().ticks().forEach(tick -> figure(tick, shape.paint())));
        // What is drawn on top comes first.
        for (int i = shapes.size() - 1; i >= 0; i--) {
            label(shapes.get(i));
        }
        canvas.end();
    }

    /** No text will cover this symbol. */
    void keepClear(PlacedPoint point) {
        room.take(bounds(point), spot(point.place(), point.labelRotation()));
    }

    /** No text will cover this part of the sheet. */
    void keepClear(Box box) {
        room.take(box, new Spot(0, 0, 0));
    }

    private void names(List<PlacedPoint> points, Style group) {
        canvas.beginGroup(group.fill(style.color("map-ink")));
        points.stream()
                .filter(point -> !point.label().isEmpty() && paper.scale() <= Scales.NAMES)
                .forEach(this::name);
        canvas.end();
    }

    /** In line with the symbol, unless the track is there; else to its sides. */
    private void name(PlacedPoint point) {
        TextStyle font = font(Scales.NAME_FONT);
        Box text = LabelRoom.extent(point.label(), font);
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
                .ifPresent(place -> canvas.beginGroup(place.transform(), Style.INHERITED)
                        .text(point.label(), 0, 0.35 * font.size(), font, Style.INHERITED)
                        .end());
    }

    private void figure(PlacedTick tick, Paint paint) {
        if (paper.shows(tick.place()) && paper.scale() <= tick.furthestScale()) {
            Paint.Ticks look = paint.ticks().get(tick.kind());
            TextStyle font = font(Scales.NAME_FONT);
            Spot foot = spot(tick.place(), tick.rotation()).readable();
            double aside = look.length() * paper.unit() / 2 + GAP / 2 + font.size() / 2;
            write(tick.figure(), font, look.color(), List.of(foot.moved(0, -aside), foot.moved(0, aside)));
        }
    }

    private void label(PlanShape shape) {
        Paint.Inscription look = shape.paint().label();
        String text = shape.placed().label();
        if (look == null || text.isEmpty() || paper.scale() > shape.placed().labelScale()) {
            return;
        }
        List<Spot> places = new ArrayList<>();
        if (shape.isFilled()) {
            Coordinate centre = shape.envelope().intersection(paper.area()).centre();
            Stream.of(new Point(centre.x, centre.y))
                    .filter(shape::covers)
                    .forEach(middle -> places.add(spot(middle, 0)));
        }
        shape.courses().stream()
                .flatMap(course -> course.within(paper.area()).stream())
                .max(Comparator.comparingDouble(Course::length))
                .ifPresent(course -> places.addAll(along(course, font(look.size()))));
        write(text, font(look.size()), look.color(), places);
    }

    /** On the line, and failing that just beside it. */
    private List<Spot> along(Course course, TextStyle font) {
        List<Spot> on = Arrays.stream(ALONG)
                .mapToObj(part -> course.at(part * course.length()))
                .map(station -> spot(station.place(), station.rotation()).readable())
                .toList();
        Stream<Spot> beside =
                on.stream().flatMap(spot -> Stream.of(spot.moved(0, -font.size()), spot.moved(0, font.size())));
        return Stream.concat(on.stream(), beside).toList();
    }

    /** On a patch of paper, which keeps the line out of the text. */
    private void write(String text, TextStyle font, String color, List<Spot> places) {
        Box patch = LabelRoom.extent(text, font).padded(0.12 * font.size());
        room.claim(patch, places)
                .ifPresent(place -> canvas.beginGroup(place.transform(), Style.INHERITED)
                        .path(
                                Outline.rectangle(patch),
                                Style.filled(style.color("map-paper")).with("fill-opacity", "0.85"))
                        .text(text, 0, 0.35 * font.size(), font, Style.filled(color))
                        .end());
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
