package org.imxicons.publish.schematic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.imxicons.Icon;
import org.imxicons.design.DesignObject;
import org.imxicons.design.schematic.SchematicLabel;
import org.imxicons.design.schematic.SchematicObject;
import org.imxicons.design.schematic.SchematicShape;
import org.imxicons.imx.Point;
import org.imxicons.publish.plan.LegendRow;
import org.imxicons.publish.plan.PaperLines;
import org.imxicons.publish.plan.PlanMarkers;
import org.imxicons.publish.plan.TitleBlock;
import org.imxicons.publish.scene.PlacedPoint;
import org.imxicons.publish.scene.PlacedShape;
import org.imxicons.publish.scene.Scene;
import org.imxicons.svg.Box;
import org.imxicons.svg.Outline;
import org.imxicons.svg.Style;
import org.imxicons.svg.SvgCanvas;
import org.imxicons.svg.Transform;

/** Draws an excerpt of the schematic of a scene's first situation. */
record SchematicDrawing(Scene scene, SchematicExcerpt excerpt) {
    private static final double PLAIN_TRACK = 0.5;

    SchematicDrawing in(Box window) {
        return new SchematicDrawing(scene, excerpt.in(window));
    }

    String subtitle() {
        return TitleBlock.subtitleOf(scene) + " · Schematic, not to scale";
    }

    List<LegendRow> legend() {
        List<LegendRow> rows = new ArrayList<>(
                LegendRow.ofPoints(scene, symbols().stream().map(this::placed).toList()));
        rows.addAll(new MarkLegend(this).rows());
        rows.addAll(LegendRow.ofShapes(scene, tracks()));
        return rows;
    }

    Style fill(String color) {
        return Style.filled(scene.style().color(color));
    }

    Style pen(String color, double width) {
        return Style.stroked(scene.style().color(color), width);
    }

    /** Draws a window of the schematic on a part of the paper that has the same proportions. */
    void draw(SvgCanvas canvas, PlanMarkers markers, Box window, Box onPaper) {
        List<SchematicObject> symbols = symbols();
        symbols.forEach(object -> markers.define(scene.symbols().of(object.symbol())));
        canvas.beginClip(Outline.rectangle(onPaper)).beginGroup(toPaper(window, onPaper), named("schematic"));
        canvas.beginGroup(named("platforms-and-bands"));
        drawShapes(canvas, excerpt.shapes(), true);
        canvas.end();
        PaperLines.draw(canvas, scene.style(), tracks(), window);
        canvas.beginGroup(named("forks-and-marks"));
        drawShapes(canvas, excerpt.shapes(), false);
        canvas.end().beginGroup(named("objects"));
        for (SchematicObject object : symbols) {
            markers.place(scene.symbols().of(object.symbol()), object.x(), object.y(), object.rotation(), 1);
        }
        canvas.end().beginGroup(named("names"));
        excerpt.labels().forEach(label -> write(canvas, label));
        canvas.end().end().end();
    }

    /** For the legend: plain tracks, and what one object has on them besides its symbol and its name. */
    void drawMarksOf(DesignObject owner, SvgCanvas canvas, Box window, Box onPaper) {
        Optional<DesignObject> wanted = Optional.of(owner);
        List<SchematicShape> shapes = excerpt.shapes().stream()
                .filter(shape -> shape.object().equals(wanted))
                .toList();
        canvas.beginClip(Outline.rectangle(onPaper)).beginGroup(toPaper(window, onPaper), Style.INHERITED);
        drawShapes(canvas, shapes, true);
        excerpt.connections().stream()
                .flatMap(connection -> connection.lines().stream())
                .forEach(line -> canvas.path(Outline.polyline(coordinates(line)), pen("track", PLAIN_TRACK)));
        drawShapes(canvas, shapes, false);
        excerpt.labels().stream()
                .filter(label -> label.kind() != SchematicLabel.Kind.NAME
                        && label.object().equals(wanted))
                .forEach(label -> write(canvas, label));
        canvas.end().end();
    }

    private void drawShapes(SvgCanvas canvas, List<SchematicShape> shapes, boolean underTracks) {
        for (SchematicShape shape : shapes) {
            if (shape.kind().isUnderTracks() == underTracks) {
                canvas.path(
                        Outline.polygon(coordinates(shape.points())),
                        fill(shape.kind().colorName()));
            }
        }
    }

    private void write(SvgCanvas canvas, SchematicLabel label) {
        canvas.text(
                label.text(),
                label.x(),
                label.baseline(),
                label.font(),
                fill(label.kind().colorName()));
    }

    private static double[] coordinates(List<Icon.Point> points) {
        return points.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                .toArray();
    }

    private static Transform toPaper(Box window, Box onPaper) {
        return Transform.translate(-window.x(), -window.y())
                .then(Transform.scale(onPaper.width() / window.width()))
                .then(Transform.translate(onPaper.x(), onPaper.y()));
    }

    private static Style named(String id) {
        return Style.INHERITED.with("id", id);
    }

    private List<SchematicObject> symbols() {
        return excerpt.objects().stream().filter(object -> !object.isFork()).toList();
    }

    private List<PlacedShape> tracks() {
        return excerpt.connections().stream()
                .flatMap(connection -> connection.object().symbol().stream()
                        .map(icon -> PaperLines.shape(
                                connection.object(), scene.symbols().of(icon), connection.lines())))
                .sorted(Comparator.comparingInt(
                        shape -> scene.style().paint(shape.symbol()).level()))
                .toList();
    }

    private PlacedPoint placed(SchematicObject object) {
        Point place = new Point(object.x(), -object.y());
        return new PlacedPoint(
                object.object(), scene.symbols().of(object.symbol()), place, object.rotation(), 0, "", false, false);
    }
}
