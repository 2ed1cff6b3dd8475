package org.imxicons.publish.schematic;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.imxicons.Icon;
import org.imxicons.design.DesignObject;
import org.imxicons.design.schematic.SchematicConnection;
import org.imxicons.design.schematic.SchematicLabel;
import org.imxicons.design.schematic.SchematicShape;
import org.imxicons.imx.Point;
import org.imxicons.publish.drawing.Group;
import org.imxicons.publish.drawing.Sheet;
import org.imxicons.publish.paper.LegendRow;
import org.imxicons.publish.paper.ShapePainter;
import org.imxicons.publish.paper.SheetLayout;
import org.imxicons.publish.paper.Viewport;
import org.imxicons.publish.paper.VisibleShape;
import org.imxicons.publish.scene.MapSymbol;
import org.imxicons.publish.scene.PlacedPoint;
import org.imxicons.publish.scene.PlacedShape;
import org.imxicons.publish.scene.Scales;
import org.imxicons.publish.scene.Scene;
import org.imxicons.svg.Box;
import org.imxicons.svg.Outline;
import org.imxicons.svg.Style;
import org.imxicons.svg.Transform;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Draws the schematic of a scene's first situation, or a part of it. */
public final class SchematicDrawing {
    private static final double PLAIN_TRACK = 0.5;

    /** The scale at which a unit of a symbol is one millimetre, as it is on a schematic. */
    private static final int SCALE = (int) (1000 * Scales.METRES_PER_UNIT);

    private final Scene scene;
    final SchematicPart part;

    /** Draws what lies within an area of the ground, or everything if that is null. The schematic must exist. */
    public SchematicDrawing(Scene scene, @Nullable Box area) {
        this(scene, SchematicPart.of(scene.schematicOf(scene.first()).orElseThrow(), area));
    }

    private SchematicDrawing(Scene scene, SchematicPart part) {
        this.scene = scene;
        this.part = part;
    }

    /** At its true size on one sheet, as long as it takes, above its title and legend. */
    public Sheet longSheet() {
        Box window = part.bounds().padded(SheetLayout.MARGIN);
        Box onPaper = SheetLayout.place(window.width(), window.height());
        Box frame = SheetLayout.frameAround(onPaper);
        Group drawing = new Group();
        draw(drawing, window, onPaper);
        layout().drawFrame(drawing, frame);
        return layout().fitted(drawing, frame, legend(), 0);
    }

    /** Split over sheets of one size, which its legend follows. */
    public List<Sheet> sheets(Box paper) {
        return Stream.concat(new SheetSet(this, paper).sheets(), layout().legendSheets(paper, legend()).stream())
                .toList();
    }

    SchematicDrawing in(Box window) {
        return new SchematicDrawing(scene, part.in(window));
    }

    SheetLayout layout() {
        return new SheetLayout(scene.title(), scene.subtitle() + " · Schematic, not to scale", scene.style());
    }

    /** Draws a window of the schematic on a part of the paper that has the same proportions. */
    void draw(Group into, Box window, Box onPaper) {
        Group schematic = windowIn(into, "schematic", window, onPaper);
        Point first = ground(window.x(), window.y());
        Point last = ground(window.right(), window.bottom());
        Viewport paper = new Viewport(new Envelope(first.x(), last.x(), first.y(), last.y()), SCALE, window);
        drawShapes(schematic.group("platforms-and-bands"), part.shapes(), true);
        new ShapePainter(paper).draw(schematic, VisibleShape.among(tracks(), scene.style(), paper));
        drawShapes(schematic.group("forks-and-marks"), part.shapes(), false);
        Group objects = schematic.group("objects");
        points().forEach(point ->
                paper.draw(objects, scene.style().picture(point.symbol().icon()), point));
        Group names = schematic.group("names");
        part.labels().forEach(label -> write(names, label));
    }

    /** For the legend: plain tracks, and what one object has on them besides its symbol and its name. */
    void drawMarksOf(DesignObject owner, Group into, Box window, Box onPaper) {
        Optional<DesignObject> wanted = Optional.of(owner);
        List<SchematicShape> shapes = part.shapes().stream()
                .filter(shape -> shape.object().equals(wanted))
                .toList();
        Group sample = windowIn(into, "", window, onPaper);
        drawShapes(sample, shapes, true);
        part.connections().stream()
                .flatMap(connection -> connection.lines().stream())
                .forEach(line -> sample.path(
                        Outline.polyline(coordinates(line)), scene.style().pen("track", PLAIN_TRACK)));
        drawShapes(sample, shapes, false);
        part.labels().stream()
                .filter(label -> label.kind() != SchematicLabel.Kind.NAME
                        && label.object().equals(wanted))
                .forEach(label -> write(sample, label));
    }

    private List<LegendRow> legend() {
        return Stream.of(
                        LegendRow.of(scene, points()),
                        new MarkLegend(this).rows().stream(),
                        LegendRow.of(scene, tracks()))
                .flatMap(rows -> rows)
                .toList();
    }

    private void drawShapes(Group into, List<SchematicShape> shapes, boolean underTracks) {
        for (SchematicShape shape : shapes) {
            if (shape.kind().isUnderTracks() == underTracks) {
                Style paint = scene.style().fill(shape.kind().colorName());
                into.depicting(shape.object().orElse(null)).path(Outline.polygon(coordinates(shape.points())), paint);
            }
        }
    }

    private void write(Group into, SchematicLabel label) {
        Style paint = scene.style().fill(label.kind().colorName());
        into.depicting(label.object().orElse(null))
                .text(label.text(), label.x(), label.baseline(), label.font(), paint);
    }

    private static double[] coordinates(List<Icon.Point> points) {
        return points.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                .toArray();
    }

    private static Group windowIn(Group into, String name, Box window, Box onPaper) {
        Transform toPaper = Transform.translate(-window.x(), -window.y())
                .then(Transform.scale(onPaper.width() / window.width()))
                .then(Transform.translate(onPaper.x(), onPaper.y()));
        return into.clipped(Outline.rectangle(onPaper)).transformed(name, toPaper);
    }

    private List<PlacedPoint> points() {
        return part.objects().stream()
                .filter(each -> !each.isFork())
                .map(each -> new PlacedPoint(
                        each.object(),
                        scene.style().symbol(each.symbol()),
                        ground(each.x(), each.y()),
                        each.rotation(),
                        SCALE,
                        "",
                        false,
                        false))
                .toList();
    }

    private List<PlacedShape> tracks() {
        return part.connections().stream()
                .flatMap(each -> each.object().symbol().stream()
                        .map(icon -> track(each, scene.style().symbol(icon))))
                .sorted(Comparator.comparingInt(
                        shape -> scene.style().paint(shape.symbol()).level()))
                .toList();
    }

    private static PlacedShape track(SchematicConnection connection, MapSymbol symbol) {
        List<List<Point>> lines = connection.lines().stream()
                .map(line ->
                        line.stream().map(point -> ground(point.x(), point.y())).toList())
                .toList();
        return new PlacedShape(connection.object(), symbol, lines, List.of(), SCALE, "", SCALE, List.of(), true);
    }

    /** A place on the schematic as if it were on the ground, so that the painters of the plan can draw there too. */
    private static Point ground(double x, double y) {
        return new Point(x * Scales.METRES_PER_UNIT, -y * Scales.METRES_PER_UNIT);
    }
}
