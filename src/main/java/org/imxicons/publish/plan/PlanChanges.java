package org.imxicons.publish.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.imxicons.Icon;
import org.imxicons.design.ChangeKind;
import org.imxicons.imx.Point;
import org.imxicons.publish.scene.ChangeLook;
import org.imxicons.publish.scene.Course;
import org.imxicons.publish.scene.MapStyle;
import org.imxicons.publish.scene.MapSymbol;
import org.imxicons.publish.scene.PlacedChange;
import org.imxicons.publish.scene.PlacedComparison;
import org.imxicons.publish.scene.PlacedPoint;
import org.imxicons.publish.scene.PlacedShape;
import org.imxicons.svg.Box;
import org.imxicons.svg.Outline;
import org.imxicons.svg.Style;
import org.imxicons.svg.SvgCanvas;
import org.imxicons.svg.SvgDocument;
import org.imxicons.svg.TextStyle;

/** Draws a comparison's changes over the faint rest of a plan, and the key to their looks. All in millimetres. */
final class PlanChanges {
    /** Of the strip under the frame that holds the key. */
    static final double KEY_HEIGHT = 9;

    private static final double KEY_COLUMN = 46;
    private static final double SAMPLE = 9;

    private record Picture(ChangeLook look, MapSymbol symbol) {}

    private final SvgCanvas canvas;
    private final PlanPaper paper;
    private final MapStyle style;
    private final PlacedComparison comparison;
    private final Map<Picture, SvgCanvas.Marker> pictures = new HashMap<>();
    private final Map<ChangeLook, SvgCanvas.Marker> marks = new HashMap<>();

    /** Defines the symbols here, outside the groups that follow. */
    PlanChanges(SvgCanvas canvas, PlanPaper paper, MapStyle style, PlacedComparison comparison) {
        this.canvas = canvas;
        this.paper = paper;
        this.style = style;
        this.comparison = comparison;
        for (ChangeLook look : comparison.looks()) {
            marks.put(look, canvas.marker(SvgDocument.parse(look.markSvg(style)), 0, 0));
            comparison.changesOf(look.kind()).stream()
                    .flatMap(change -> Stream.concat(change.shown().stream(), change.oldPlace().stream()))
                    .filter(placed -> placed instanceof PlacedPoint point && paper.shows(point.place()))
                    .forEach(placed -> pictures.computeIfAbsent(new Picture(look, placed.symbol()), this::define));
        }
    }

    /** Lines lie under all symbols and marks over them, and in each layer what is added lies on top. */
    void draw() {
        layer("lines", (look, change) -> drawLine(look, change, false));
        layer("tracks", (look, change) -> drawLine(look, change, true));
        layer("ties", this::drawTie);
        layer("objects", this::drawSymbols);
        layer(
                "marks",
                (look, change) -> change.spot()
                        .filter(paper::shows)
                        .ifPresent(
                                spot -> mark(look, paper.x(spot) + look.markRight(), paper.y(spot) + look.markDown())));
    }

    /** Keeps text off the marks, and off the symbols at old places. */
    void claimRoom(PlanLabels labels) {
        for (PlacedChange change : comparison.changes()) {
            ChangeLook look = comparison.lookOf(change.change().kind());
            change.spot()
                    .filter(paper::shows)
                    .ifPresent(spot -> labels.keepClear(
                            new Box(paper.x(spot) + look.markRight(), paper.y(spot) + look.markDown(), 0, 0)
                                    .padded(ChangeLook.MARK_RADIUS_MM)));
            if (change.oldPlace().orElse(null) instanceof PlacedPoint old
                    && paper.shows(old.place())
                    && paper.fits(old)) {
                labels.keepClear(old);
            }
        }
    }

    /** On one line. */
    void drawKey(double left, double middle) {
        canvas.beginGroup(Style.INHERITED.with("id", "change-legend"));
        double x = left;
        for (ChangeLook look : comparison.looks()) {
            mark(look, x + ChangeLook.MARK_RADIUS_MM, middle);
            canvas.path(Outline.polyline(x + 4, middle, x + 4 + SAMPLE, middle), pen(look, ChangeLook.LINE_MM));
            write(
                    look.title()
                            + String.format(
                                    Locale.ROOT,
                                    " (%,d)",
                                    comparison.comparison().count(look.kind())),
                    x,
                    middle);
            x += KEY_COLUMN;
        }
        canvas.path(
                Outline.polyline(x + 4, middle, x + 4 + SAMPLE, middle),
                thinPen(comparison.lookOf(ChangeKind.CHANGED)));
        write("Tie to the old place", x, middle);
        x += KEY_COLUMN;
        canvas.path(
                Outline.polyline(x + 4, middle, x + 4 + SAMPLE, middle),
                Style.stroked(style.color("map-ink"), ChangeLook.LINE_MM).opacity(comparison.unchangedOpacity()));
        write(
                String.format(
                        Locale.ROOT, "Unchanged (%,d)", comparison.comparison().unchanged()),
                x,
                middle);
        canvas.end();
    }

    private void layer(String name, BiConsumer<ChangeLook, PlacedChange> draw) {
        for (ChangeKind kind : List.of(ChangeKind.CHANGED, ChangeKind.REMOVED, ChangeKind.ADDED)) {
            canvas.beginGroup(Style.INHERITED.with("id", kind.key() + "-" + name));
            comparison.changesOf(kind).forEach(change -> draw.accept(comparison.lookOf(kind), change));
            canvas.end();
        }
    }

    private void drawLine(ChangeLook look, PlacedChange change, boolean tracks) {
        if (change.shown().orElse(null) instanceof PlacedShape shape
                && shape.shown()
                && shape.object().isTrack() == tracks) {
            double width = tracks ? ChangeLook.LINE_MM : ChangeLook.OTHER_LINE_MM;
            if (!look.dashes().isEmpty()) {
                stroke(shape.outlines(), Style.stroked(style.color("map-paper"), width));
            }
            stroke(shape.outlines(), pen(look, width));
        }
    }

    private void drawTie(ChangeLook look, PlacedChange change) {
        if (!change.isOn()) {
            return;
        }
        if (change.oldPlace().orElse(null) instanceof PlacedShape old) {
            stroke(old.outlines(), thinPen(look).opacity(ChangeLook.OLD_PLACE_OPACITY));
        }
        if (!change.change().tie().isEmpty()) {
            stroke(List.of(change.change().tie()), thinPen(look));
        }
    }

    private void drawSymbols(ChangeLook look, PlacedChange change) {
        if (change.oldPlace().orElse(null) instanceof PlacedPoint old && paper.shows(old.place())) {
            canvas.beginGroup(Style.INHERITED.opacity(ChangeLook.OLD_PLACE_OPACITY));
            place(look, old);
            canvas.end();
        }
        if (change.shown().orElse(null) instanceof PlacedPoint point && paper.shows(point.place())) {
            place(look, point);
        }
    }

    private void place(ChangeLook look, PlacedPoint point) {
        SvgCanvas.Marker picture = Objects.requireNonNull(pictures.get(new Picture(look, point.symbol())));
        canvas.place(picture, paper.x(point.place()), paper.y(point.place()), point.rotation(), paper.unitOf(point));
    }

    private void mark(ChangeLook look, double x, double y) {
        canvas.place(Objects.requireNonNull(marks.get(look)), x, y);
    }

    private void stroke(List<List<Point>> lines, Style pen) {
        List<List<Point>> onSheet = lines.stream()
                .flatMap(line -> Course.through(line).within(paper.area()).stream())
                .map(Course::points)
                .toList();
        if (!onSheet.isEmpty()) {
            canvas.path(paper.outline(onSheet), pen);
        }
    }

    private SvgCanvas.Marker define(Picture picture) {
        Icon icon = picture.symbol.icon();
        String svg = picture.look.tinted(icon.draw(style.drawOptions()).svg(), style);
        return canvas.marker(
                SvgDocument.parse(svg),
                icon.insertionPoint().x(),
                icon.insertionPoint().y());
    }

    private Style pen(ChangeLook look, double width) {
        Style pen = Style.stroked(style.color(look.colorName()), width).with("stroke-linejoin", "round");
        return look.dashes().isEmpty()
                ? pen
                : pen.dashed(look.dashes().stream()
                        .mapToDouble(dash -> dash * ChangeLook.LINE_MM)
                        .toArray());
    }

    private Style thinPen(ChangeLook look) {
        return Style.stroked(style.color(look.colorName()), ChangeLook.THIN_LINE_MM);
    }

    private void write(String text, double left, double middle) {
        canvas.text(text, left + SAMPLE + 6, middle + 1.05, TextStyle.of(3), Style.filled(style.color("map-ink")));
    }
}
