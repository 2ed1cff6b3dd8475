package org.imxicons.publish.schematic;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.imxicons.design.schematic.SchematicLabel;
import org.imxicons.design.schematic.SchematicObject;
import org.imxicons.design.schematic.SchematicShape;
import org.imxicons.imx.Point;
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
    SchematicDrawing in(Box window) {
        return new SchematicDrawing(scene, excerpt.in(window));
    }

    String subtitle() {
        return TitleBlock.subtitleOf(scene) + " · Schematic, not to scale";
    }

    List<TitleBlock.Row> legend() {
        return TitleBlock.legendOf(
                scene, excerpt.objects().stream().map(this::placed).toList(), tracks());
    }

    Style fill(String color) {
        return Style.filled(scene.style().color(color));
    }

    Style pen(String color, double width) {
        return Style.stroked(scene.style().color(color), width);
    }

    /** Draws a window of the schematic on a part of the paper that has the same proportions. */
    void draw(SvgCanvas canvas, PlanMarkers markers, Box window, Box onPaper) {
        List<SchematicObject> symbols =
                excerpt.objects().stream().filter(object -> !object.isFork()).toList();
        symbols.forEach(object -> markers.define(scene.symbols().of(object.symbol())));
        Transform toPaper = Transform.translate(-window.x(), -window.y())
                .then(Transform.scale(onPaper.width() / window.width()))
                .then(Transform.translate(onPaper.x(), onPaper.y()));
        canvas.beginClip(Outline.rectangle(onPaper)).beginGroup(toPaper, Style.INHERITED.with("id", "schematic"));
        drawShapes(canvas, "platforms-and-bands", true);
        PaperLines.draw(canvas, scene.style(), tracks(), window);
        drawShapes(canvas, "forks-and-marks", false);
        canvas.beginGroup(Style.INHERITED.with("id", "objects"));
        for (SchematicObject object : symbols) {
            markers.place(scene.symbols().of(object.symbol()), object.x(), object.y(), object.rotation(), 1);
        }
        canvas.end().beginGroup(Style.INHERITED.with("id", "names"));
        for (SchematicLabel label : excerpt.labels()) {
            canvas.text(
                    label.text(),
                    label.x(),
                    label.baseline(),
                    label.font(),
                    fill(label.kind().colorName()));
        }
        canvas.end().end().end();
    }

    private void drawShapes(SvgCanvas canvas, String id, boolean underTracks) {
        canvas.beginGroup(Style.INHERITED.with("id", id));
        for (SchematicShape shape : excerpt.shapes()) {
            if (shape.kind().isUnderTracks() == underTracks) {
                double[] corners = shape.points().stream()
                        .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                        .toArray();
                canvas.path(Outline.polygon(corners), fill(shape.kind().colorName()));
            }
        }
        canvas.end();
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
