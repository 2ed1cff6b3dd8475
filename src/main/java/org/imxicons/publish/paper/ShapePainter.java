package org.imxicons.publish.paper;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.imxicons.Icon;
import org.imxicons.compose.IconFrame;
import org.imxicons.compose.Paint;
import org.imxicons.design.DesignObject;
import org.imxicons.design.GeometrySource;
import org.imxicons.imx.Point;
import org.imxicons.publish.drawing.Group;
import org.imxicons.publish.drawing.Item;
import org.imxicons.publish.scene.PlacedTick;
import org.imxicons.publish.scene.Polyline;
import org.imxicons.svg.Outline;
import org.imxicons.svg.Style;
import org.imxicons.svg.Svg;
import org.imxicons.svg.SvgDocument;
import org.imxicons.svg.Transform;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Draws lines and areas as their paint says: fills, hatches, strokes, marks and ticks. */
public final class ShapePainter {
    private static final Icon.Point ORIGIN = new Icon.Point(IconFrame.ORIGIN, IconFrame.ORIGIN);

    private final Viewport paper;
    private final Map<String, Item.Picture> ornaments = new HashMap<>();

    public ShapePainter(Viewport paper) {
        this.paper = paper;
    }

    /** In their order, with the tracks in a group of their own between the other lines below and above them. */
    public void draw(Group into, List<VisibleShape> shapes) {
        Map<String, Integer> groups = new HashMap<>();
        for (List<VisibleShape> run : runs(shapes, ShapePainter::isTrack)) {
            String name = isTrack(run.get(0)) ? "tracks" : "other-lines";
            int number = groups.merge(name, 1, Integer::sum);
            Group group = into.group(
                    number == 1 ? name : name + "-" + number,
                    Style.filled("none").with("stroke-linejoin", "round"));
            runs(run, shape -> shape.paint().level()).forEach(level -> drawLevel(group, level));
        }
    }

    /** A rail connection gives its track its weight, so it belongs in the same group. */
    private static boolean isTrack(VisibleShape shape) {
        DesignObject object = shape.placed().object();
        return object.isTrack() || object.geometrySource().equals(Optional.of(GeometrySource.CONNECTION));
    }

    private void drawLevel(Group into, List<VisibleShape> shapes) {
        List<BiConsumer<Group, VisibleShape>> passes = List.of(
                this::fill,
                (group, shape) -> stroke(group, shape, true),
                (group, shape) -> stroke(group, shape, false),
                this::decorate);
        passes.forEach(pass -> shapes.forEach(
                shape -> pass.accept(into.depicting(shape.placed().object()), shape)));
    }

    private void fill(Group into, VisibleShape shape) {
        if (!shape.isFilled()) {
            return;
        }
        Outline outline = paper.outline(shape.placed().outlines());
        Paint.Fill fill = shape.paint().fill();
        if (fill != null) {
            into.path(outline, Style.filled(fill.color()).with("fill-opacity", Svg.number(fill.opacity())));
        }
        Paint.Hatch hatch = shape.paint().hatch();
        if (hatch != null) {
            into.clipped(outline)
                    .path(
                            hatching(hatch, shape.envelope().intersection(paper.area())),
                            pen(hatch.color(), hatch.width(), hatch.opacity()));
        }
    }

    /** Real lines, because a pattern would become a bitmap in the PDF. */
    private Outline hatching(Paint.Hatch hatch, Envelope area) {
        Coordinate middle = area.centre();
        double spacing = paper.metres(hatch.spacing());
        double reach = area.getDiameter() / 2 + spacing;
        double east = StrictMath.cos(Math.toRadians(hatch.angle()));
        double north = StrictMath.sin(Math.toRadians(hatch.angle()));
        List<List<Point>> lines = new ArrayList<>();
        for (int i = (int) -(reach / spacing); i * spacing <= reach; i++) {
            double x = middle.x - north * i * spacing;
            double y = middle.y + east * i * spacing;
            lines.add(List.of(
                    new Point(x - east * reach, y - north * reach), new Point(x + east * reach, y + north * reach)));
        }
        return paper.outline(lines);
    }

    private void stroke(Group into, VisibleShape shape, boolean casings) {
        for (Paint.Stroke stroke : shape.paint().strokes()) {
            if (stroke.casing() != casings) {
                continue;
            }
            List<List<Point>> lines = shape.polylines().stream()
                    .flatMap(polyline -> polyline.shifted(paper.metres(stroke.offset())).stream())
                    .map(Polyline::points)
                    .toList();
            Style pen = pen(stroke.color(), stroke.width(), stroke.opacity());
            if (!stroke.dashes().isEmpty()) {
                pen = pen.dashed(stroke.dashes().stream()
                        .mapToDouble(dash -> dash * paper.unit())
                        .toArray());
            }
            if (!lines.isEmpty()) {
                into.path(paper.outline(lines), stroke.round() ? pen.with("stroke-linecap", "round") : pen);
            }
        }
    }

    private void decorate(Group into, VisibleShape shape) {
        for (Paint.Ornament ornament : shape.paint().ornaments()) {
            double every = paper.metres(ornament.every());
            for (Polyline line : shape.polylines()) {
                int count = every == 0 ? 0 : (int) (line.length() / every);
                for (int i = 0; i < count; i++) {
                    place(into, ornament, line.at(line.length() / 2 + (i - (count - 1) / 2.0) * every));
                }
            }
            shape.placed().ends(ornament).forEach(end -> place(into, ornament, end));
        }
        shape.placed().ticks().stream().filter(paper::shows).forEach(tick -> tick(into, tick, shape.paint()));
    }

    private void place(Group into, Paint.Ornament ornament, Polyline.Position at) {
        if (paper.shows(at.place())) {
            Item.Picture picture = ornaments.computeIfAbsent(
                    ornament.name(), name -> new Item.Picture(name, () -> SvgDocument.parse(ornament.svg()), ORIGIN));
            into.symbol(picture, paper.x(at.place()), paper.y(at.place()), at.rotation(), paper.unit());
        }
    }

    private void tick(Group into, PlacedTick tick, Paint paint) {
        Paint.Ticks look = paint.ticks().get(tick.kind());
        double half = look.length() * paper.unit() / 2;
        Transform at = Transform.rotate(tick.rotation())
                .then(Transform.translate(paper.x(tick.place()), paper.y(tick.place())));
        into.path(
                Outline.polyline(at.x(0, -half), at.y(0, -half), at.x(0, half), at.y(0, half)),
                pen(look.color(), paint.strokes().get(0).width(), 1));
    }

    private Style pen(String color, double units, double opacity) {
        Style pen = Style.INHERITED.stroke(color, units * paper.unit());
        return opacity == 1 ? pen : pen.with("stroke-opacity", Svg.number(opacity));
    }

    /** Splits a list wherever a key changes. */
    private static List<List<VisibleShape>> runs(List<VisibleShape> shapes, Function<VisibleShape, Object> key) {
        List<List<VisibleShape>> runs = new ArrayList<>();
        for (int i = 0; i < shapes.size(); i++) {
            if (i == 0 || !key.apply(shapes.get(i)).equals(key.apply(shapes.get(i - 1)))) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(shapes.get(i));
        }
        return runs;
    }
}
