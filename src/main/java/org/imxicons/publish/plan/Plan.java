package org.imxicons.publish.plan;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.imxicons.publish.scene.MapStyle;
import org.imxicons.publish.scene.PlacedPoint;
import org.imxicons.publish.scene.PlacedShape;
import org.imxicons.publish.scene.Scene;
import org.imxicons.svg.Box;
import org.imxicons.svg.Outline;
import org.imxicons.svg.Style;
import org.imxicons.svg.SvgCanvas;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** A scale drawing of one situation, or of a comparison, with north up, in millimetres of paper. */
public final class Plan {
    private static final double MARGIN = 10;
    /** Wide enough for the title block and a few columns of legend. */
    private static final double NARROWEST_FRAME = 277;
    /** Without a given scale, the drawing is about as large as an A0 sheet holds. */
    private static final double LONG_SIDE = 1169;

    private static final double SHORT_SIDE = 821;
    private static final int CLOSEST_SCALE = 1000;

    private final Scene scene;
    private final PlanPaper paper;
    private final List<PlacedPoint> points;
    private final List<PlacedPoint> changedPoints;
    private final List<PlanShape> shapes;
    private final Box frame;

    /** Of the scene's first situation. Without an area it shows everything, and without a scale it fits A0. */
    Plan(Scene scene, @Nullable Envelope givenArea, @Nullable Integer givenScale) {
        this.scene = scene;
        Envelope area = Objects.requireNonNullElseGet(givenArea, scene.backdrop()::view);
        int scale = Objects.requireNonNullElseGet(givenScale, () -> scaleToFit(area));
        Box drawing = new PlanPaper(area, scale, MARGIN, MARGIN).box();
        frame = new Box(MARGIN, MARGIN, Math.max(NARROWEST_FRAME, drawing.width()), drawing.height());
        paper = new PlanPaper(area, scale, MARGIN + (frame.width() - drawing.width()) / 2, MARGIN);
        points = scene.backdrop().points().stream()
                .filter(point -> paper.shows(point.place()))
                .sorted(Comparator.comparingInt(PlacedPoint::furthestScale))
                .toList();
        changedPoints = scene.comparison().stream()
                .flatMap(comparison -> comparison.changes().stream())
                .flatMap(change -> change.shown().stream())
                .flatMap(placed -> placed instanceof PlacedPoint point && paper.shows(point.place())
                        ? Stream.of(point)
                        : Stream.empty())
                .toList();
        shapes = scene.backdrop().shapes().stream()
                .filter(PlacedShape::shown)
                .flatMap(shape -> PlanShape.of(shape, scene.style().paint(shape.symbol()), paper).stream())
                .toList();
    }

    /** 1000 for 1:1000. */
    public int scale() {
        return paper.scale();
    }

    /** The number of point symbols on it. */
    public int objects() {
        return points.size() + changedPoints.size();
    }

    /** Those among them that are drawn small, because the scale has no room for them. */
    public int small() {
        return (int) allPoints().filter(point -> !paper.fits(point)).count();
    }

    void draw(OutputStream out) {
        MapStyle style = scene.style();
        Envelope area = paper.area();
        String subtitle = String.format(
                Locale.ROOT,
                "%s · RD New %.0f, %.0f to %.0f, %.0f",
                TitleBlock.subtitleOf(scene),
                area.getMinX(),
                area.getMinY(),
                area.getMaxX(),
                area.getMaxY());
        List<LegendRow> legend =
                new ArrayList<>(LegendRow.ofPoints(scene, allPoints().toList()));
        legend.addAll(
                LegendRow.ofShapes(scene, shapes.stream().map(PlanShape::placed).toList()));
        double keyHeight = scene.comparison().isPresent() ? PlanChanges.KEY_HEIGHT : 0;
        Box above = new Box(frame.x(), frame.y(), frame.width(), frame.height() + keyHeight);
        TitleBlock block = new TitleBlock(scene.title(), subtitle, style, legend, above);
        Box sheet = new Box(0, 0, frame.right() + MARGIN, block.bottom() + MARGIN);
        try (SvgCanvas canvas = new SvgCanvas(out, TitleBlock.blankSheet(sheet, scene.title()))) {
            PlanMarkers markers = new PlanMarkers(canvas, style);
            points.forEach(point -> markers.define(point.symbol()));
            canvas.path(Outline.rectangle(sheet), Style.filled(style.color("map-paper")));
            Optional<PlanChanges> changes =
                    scene.comparison().map(comparison -> new PlanChanges(canvas, paper, style, comparison));
            canvas.beginClip(Outline.rectangle(paper.box()));
            drawContent(canvas, markers, changes);
            canvas.end().path(Outline.rectangle(paper.box()), Style.stroked(style.color("map-ink"), 0.35));
            changes.ifPresent(drawn -> drawn.drawKey(frame.x(), frame.bottom() + keyHeight * 2 / 3));
            new PlanFooter(block, scale()).draw(canvas, markers);
        }
    }

    private void drawContent(SvgCanvas canvas, PlanMarkers markers, Optional<PlanChanges> changes) {
        Style backdrop = scene.comparison()
                .map(comparison -> Style.INHERITED.opacity(comparison.unchangedOpacity()))
                .orElse(Style.INHERITED);
        changes.ifPresent(present -> canvas.beginGroup(backdrop.with("id", "unchanged")));
        new ShapePainter(canvas, paper).draw(shapes);
        drawPoints(canvas, markers);
        changes.ifPresent(present -> {
            canvas.end();
            present.draw();
        });
        PlanLabels labels = new PlanLabels(canvas, paper, scene.style());
        changes.ifPresent(present -> present.claimRoom(labels));
        labels.draw(
                changedPoints.stream().filter(paper::fits).toList(),
                points.stream().filter(paper::fits).toList(),
                shapes,
                backdrop);
    }

    private Stream<PlacedPoint> allPoints() {
        return Stream.concat(points.stream(), changedPoints.stream());
    }

    private void drawPoints(SvgCanvas canvas, PlanMarkers markers) {
        int drawn = 0;
        canvas.beginGroup(Style.INHERITED.with("id", "objects"));
        for (PlacedPoint point : points) {
            markers.place(
                    point.symbol(),
                    paper.x(point.place()),
                    paper.y(point.place()),
                    point.rotation(),
                    paper.unitOf(point));
            scene.progress().accept("Drawing the plan", ++drawn);
        }
        canvas.end();
    }

    private static int scaleToFit(Envelope area) {
        double needed = 1000 * Math.max(area.maxExtent() / LONG_SIDE, area.minExtent() / SHORT_SIDE);
        int scale = CLOSEST_SCALE;
        // 1000, 2000, 5000, 10000 and so on.
        for (int step = 0; scale < needed; step++) {
            scale = step % 3 == 1 ? scale / 2 * 5 : scale * 2;
        }
        return scale;
    }
}
