package org.imxicons.publish.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.imxicons.compose.IconFrame;
import org.imxicons.compose.Paint;
import org.imxicons.design.DesignObject;
import org.imxicons.design.GeometrySource;
import org.imxicons.imx.Point;
import org.imxicons.publish.scene.Course;
import org.imxicons.publish.scene.PlacedTick;
import org.imxicons.svg.Outline;
import org.imxicons.svg.Style;
import org.imxicons.svg.Svg;
import org.imxicons.svg.SvgCanvas;
import org.imxicons.svg.SvgDocument;
import org.imxicons.svg.Transform;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Draws lines and areas as their paint says: fills, hatches, strokes, marks and ticks. */
final class ShapePainter {
    private final SvgCanvas canvas;
    private final PlanPaper paper;
    private final Map<String, SvgCanvas.Marker> ornaments = new HashMap<>();

    ShapePainter(SvgCanvas canvas, PlanPaper paper) {
        this.canvas = canvas;
        this.paper = paper;
    }

    /** In their order, with the tracks in a group of their own between the other lines below and above them. */
    void draw(List<PlanShape> shapes) {
        Map<String, Integer> groups = new HashMap<>();
        for (List<PlanShape> run : runs(shapes, ShapePainter::isTrack)) {
            String name = isTrack(run.get(0)) ? "tracks" : "other-lines";
            int number = groups.merge(name, 1, Integer::sum);
            canvas.beginGroup(Style.filled("none")
                    .with("stroke-linejoin", "round")
                    .with("id", number == 1 ? name : name + "-" + number));
            runs(run, shape -> shape.paint().level()).forEach(this::drawLevel);
            canvas.end();
        }
    }

    /** A rail connection gives its track its weight, so it belongs in the same group. */
    private static boolean isTrack(PlanShape shape) {
        DesignObject object = shape.placed().object();
        return object.isTrack() || object.geometrySource().equals(Optional.of(GeometrySource.CONNECTION));
    }

    private void drawLevel(List<PlanShape> shapes) {
        shapes.stream().filter(PlanShape::isFilled).forEach(this::fill);
        shapes.forEach(shape -> stroke(shape, true));
        shapes.forEach(shape -> stroke(shape, false));
        for (PlanShape shape : shapes) {
            shape.paint().ornaments().forEach(ornament -> decorate(shape, ornament));
            shape.placed().ticks().forEach(tick -> tick(tick, shape.paint()));
        }
    }

    private void fill(PlanShape shape) {
        Outline outline = paper.outline(shape.placed().outlines());
        Paint.Fill fill = shape.paint().fill();
        if (fill != null) {
            canvas.path(outline, Style.filled(fill.color()).with("fill-opacity", Svg.number(fill.opacity())));
        }
        Paint.Hatch hatch = shape.paint().hatch();
        if (hatch != null) {
            canvas.beginClip(outline)
                    .path(
                            hatching(hatch, shape.envelope().intersection(paper.area())),
                            pen(hatch.color(), hatch.width(), hatch.opacity()))
                    .end();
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

    private void stroke(PlanShape shape, boolean casings) {
        for (Paint.Stroke stroke : shape.paint().strokes()) {
            if (stroke.casing() != casings) {
                continue;
            }
            List<List<Point>> lines = shape.courses().stream()
                    .flatMap(course -> course.shifted(paper.metres(stroke.offset())).stream())
                    .map(Course::points)
                    .toList();
            Style pen = pen(stroke.color(), stroke.width(), stroke.opacity());
            if (!stroke.dashes().isEmpty()) {
                pen = pen.dashed(stroke.dashes().stream()
                        .mapToDouble(dash -> dash * paper.unit())
                        .toArray());
            }
            if (!lines.isEmpty()) {
                canvas.path(paper.outline(lines), stroke.round() ? pen.with("stroke-linecap", "round") : pen);
            }
        }
    }

    private void decorate(PlanShape shape, Paint.Ornament ornament) {
        double every = paper.metres(ornament.every());
        for (Course course : shape.courses()) {
            int count = every == 0 ? 0 : (int) (course.length() / every);
            for (int i = 0; i < count; i++) {
                place(ornament, course.at(course.length() / 2 + (i - (count - 1) / 2.0) * every));
            }
        }
        shape.placed().ends(ornament).forEach(end -> place(ornament, end));
    }

    private void place(Paint.Ornament ornament, Course.Station at) {
        if (paper.shows(at.place())) {
            SvgCanvas.Marker marker = ornaments.computeIfAbsent(
                    ornament.name(),
                    name -> canvas.marker(SvgDocument.parse(ornament.svg()), IconFrame.ORIGIN, IconFrame.ORIGIN));
            canvas.place(marker, paper.x(at.place()), paper.y(at.place()), at.rotation(), paper.unit());
        }
    }

    private void tick(PlacedTick tick, Paint paint) {
        if (paper.shows(tick.place()) && paper.scale() <= tick.furthestScale()) {
            Paint.Ticks look = paint.ticks().get(tick.kind());
            double half = look.length() * paper.unit() / 2;
            Transform at = Transform.rotate(tick.rotation())
                    .then(Transform.translate(paper.x(tick.place()), paper.y(tick.place())));
            canvas.path(
                    Outline.polyline(at.x(0, -half), at.y(0, -half), at.x(0, half), at.y(0, half)),
                    pen(look.color(), paint.strokes().get(0).width(), 1));
        }
    }

    private Style pen(String color, double units, double opacity) {
        Style pen = Style.INHERITED.stroke(color, units * paper.unit());
        return opacity == 1 ? pen : pen.with("stroke-opacity", Svg.number(opacity));
    }

    /** Splits a list wherever a key changes. */
    private static List<List<PlanShape>> runs(List<PlanShape> shapes, Function<PlanShape, Object> key) {
        List<List<PlanShape>> runs = new ArrayList<>();
        for (int i = 0; i < shapes.size(); i++) {
            if (i == 0 || !key.apply(shapes.get(i)).equals(key.apply(shapes.get(i - 1)))) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(shapes.get(i));
        }
        return runs;
    }
}
