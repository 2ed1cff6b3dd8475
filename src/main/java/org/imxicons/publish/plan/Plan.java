package org.imxicons.publish.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.imxicons.publish.annotation.Annotations;
import org.imxicons.publish.drawing.Group;
import org.imxicons.publish.drawing.Sheet;
import org.imxicons.publish.paper.AnnotationPainter;
import org.imxicons.publish.paper.LegendRow;
import org.imxicons.publish.paper.ShapePainter;
import org.imxicons.publish.paper.SheetLayout;
import org.imxicons.publish.paper.Viewport;
import org.imxicons.publish.paper.VisibleShape;
import org.imxicons.publish.scene.PlacedAnnotation;
import org.imxicons.publish.scene.PlacedPoint;
import org.imxicons.publish.scene.Scene;
import org.imxicons.svg.Box;
import org.imxicons.svg.Outline;
import org.imxicons.svg.Style;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** A scale drawing of a scene's first situation and its annotations, with north up, in millimetres of paper. */
public final class Plan {
    /** Without a given scale, the drawing is about as large as an A0 sheet holds. */
    private static final double LONG_SIDE = 1169;

    private static final double SHORT_SIDE = 821;
    private static final int CLOSEST_SCALE = 1000;

    private final Scene scene;
    private final Viewport paper;
    private final List<PlacedAnnotation> annotations;
    private final List<PlacedPoint> points;
    private final List<PlacedPoint> recolored;
    private @Nullable Sheet sheet;

    /** Without an area it shows everything, and without a scale it fits A0. */
    public Plan(Scene scene, @Nullable Box givenArea, @Nullable Integer givenScale) {
        this.scene = scene;
        Envelope area = givenArea == null
                ? scene.backdrop().view()
                : new Envelope(givenArea.x(), givenArea.right(), givenArea.y(), givenArea.bottom());
        int scale = Objects.requireNonNullElseGet(givenScale, () -> scaleToFit(area));
        paper = new Viewport(
                area, scale, SheetLayout.place(area.getWidth() * 1000 / scale, area.getHeight() * 1000 / scale));
        annotations = scene.placedAnnotations().stream()
                .filter(each -> printedSource().isPresent()
                        && each.annotation().concerns(scene.first().situation()))
                .toList();
        points = scene.backdrop().points().stream()
                .filter(point -> paper.shows(point.place()))
                .sorted(Comparator.comparingInt(PlacedPoint::furthestScale))
                .toList();
        recolored = annotations.stream()
                .flatMap(each -> each.point().stream())
                .filter(point -> paper.shows(point.place()))
                .distinct()
                .toList();
    }

    /** 1000 for 1:1000. */
    public int scale() {
        return paper.scale();
    }

    /** The number of point symbols on it. */
    public int objects() {
        return points.size() + recolored.size();
    }

    /** Those among them that are drawn small, because the scale has no room for them. */
    public int small() {
        return (int) allPoints().filter(point -> !paper.fits(point)).count();
    }

    /** The drawing, which is made once however many formats ask for it. */
    public Sheet sheet() {
        if (sheet == null) {
            sheet = draw();
        }
        return sheet;
    }

    private Optional<Annotations> printedSource() {
        return scene.annotations().filter(Annotations::isPrinted);
    }

    private Sheet draw() {
        Envelope area = paper.area();
        String subtitle = String.format(
                Locale.ROOT,
                "%s · RD New %.0f, %.0f to %.0f, %.0f",
                scene.subtitle(),
                area.getMinX(),
                area.getMinY(),
                area.getMaxX(),
                area.getMaxY());
        SheetLayout layout = new SheetLayout(scene.title(), subtitle, scene.style());
        List<VisibleShape> shapes = VisibleShape.among(scene.backdrop().shapes(), scene.style(), paper);
        Optional<AnnotationPainter> painter =
                printedSource().map(source -> new AnnotationPainter(paper, scene.style(), source));
        Group drawing = new Group();
        drawContent(drawing.clipped(Outline.rectangle(paper.box())), shapes, painter);
        layout.drawFrame(drawing, paper.box());

        Box frame = SheetLayout.frameAround(paper.box());
        painter.ifPresent(present -> present.drawKey(drawing, frame));
        double keyHeight = painter.map(AnnotationPainter::keyHeight).orElse(0.0);
        Box above = new Box(frame.x(), frame.y(), frame.width(), frame.height() + keyHeight);
        List<LegendRow> legend = Stream.concat(
                        LegendRow.of(scene, allPoints().toList()),
                        LegendRow.of(
                                scene, shapes.stream().map(VisibleShape::placed).toList()))
                .toList();
        Sheet fitted = layout.fitted(drawing, above, legend, ScaleBar.WIDTH);
        new ScaleBar(scene.style(), scale()).draw(drawing, above.x() + SheetLayout.blockWidth(above), above.bottom());
        return fitted;
    }

    private void drawContent(Group into, List<VisibleShape> shapes, Optional<AnnotationPainter> painter) {
        Style faint = scene.faded()
                .map(rest -> Style.INHERITED.opacity(rest.opacity()))
                .orElse(Style.INHERITED);
        Group backdrop = into.group(scene.faded().map(Annotations.Faded::key).orElse(""), faint);
        new ShapePainter(paper).draw(backdrop, shapes);
        Group objects = backdrop.group("objects");
        for (PlacedPoint point : points) {
            paper.draw(objects, scene.style().picture(point.symbol().icon()), point);
            scene.progress().accept("Drawing the plan", objects.items().size());
        }
        painter.ifPresent(present -> present.draw(into, annotations));

        PlanLabels labels = new PlanLabels(paper, scene.style(), allPoints(), annotations);
        if (recolored.stream().anyMatch(paper::fits)) {
            labels.drawNames(
                    into, "names-of-" + scene.annotations().orElseThrow().noun() + "s", Style.INHERITED, recolored);
        }
        labels.drawNames(into, "names", faint, points);
        labels.drawLabels(into.group("line-labels", faint), shapes);
    }

    private Stream<PlacedPoint> allPoints() {
        return Stream.concat(points.stream(), recolored.stream());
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
