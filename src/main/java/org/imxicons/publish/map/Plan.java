package org.imxicons.publish.map;

import java.io.OutputStream;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.imxicons.Icon;
import org.imxicons.imx.Point;
import org.imxicons.publish.map.Symbols.Symbol;
import org.imxicons.support.Progress;
import org.imxicons.svg.Box;
import org.imxicons.svg.Metadata;
import org.imxicons.svg.Outline;
import org.imxicons.svg.Style;
import org.imxicons.svg.Svg;
import org.imxicons.svg.SvgCanvas;
import org.imxicons.svg.SvgDocument;
import org.locationtech.jts.geom.Envelope;

/** A scale drawing of one situation with north up, in millimetres of paper. */
final class Plan {
    private static final double MARGIN = 10;
    /** Wide enough for the title block and a few columns of legend. */
    private static final double NARROWEST_FRAME = 277;
    /** Without a given scale, the drawing is about as large as an A0 sheet holds. */
    private static final double LONG_SIDE = 1169;

    private static final double SHORT_SIDE = 821;
    private static final int CLOSEST_SCALE = 1000;
    /** Objects that a map would hide at this scale are drawn this much smaller, so the plan is still complete. */
    private static final double SMALL = 0.4;

    private final Situation situation;
    private final Symbols symbols;
    private final Envelope area;
    private final int scale;
    private final List<Mark> marks;
    private final List<Symbol> used;
    private final Box frame;
    private final Box drawing;
    private final PlanFooter footer;
    private final String title;

    Plan(Situation situation, List<Mark> all, Symbols symbols, String version, MapOptions options) {
        this.situation = situation;
        this.symbols = symbols;
        title = options.title();
        area = Objects.requireNonNullElseGet(options.area(), situation.extent::area);
        scale = Objects.requireNonNullElseGet(options.scale(), () -> scaleToFit(area));
        marks = all.stream()
                .filter(mark -> area.contains(mark.place().x(), mark.place().y()))
                .sorted(Comparator.comparingInt(Mark::furthestScale))
                .toList();
        used = marks.stream()
                .map(Mark::symbol)
                .distinct()
                .sorted(Symbol.LEGEND_ORDER)
                .toList();
        double width = onPaper(area.getWidth());
        frame = new Box(MARGIN, MARGIN, Math.max(NARROWEST_FRAME, width), onPaper(area.getHeight()));
        drawing = new Box(MARGIN + (frame.width() - width) / 2, MARGIN, width, frame.height());
        String subtitle = (situation.name.matches(".+Situation") ? situation.title() + " · " : "") + "IMX " + version;
        footer = new PlanFooter(title, subtitle, area, scale, used, frame);
    }

    int scale() {
        return scale;
    }

    int objects() {
        return marks.size();
    }

    int small() {
        return (int) marks.stream().filter(mark -> !fits(mark)).count();
    }

    void draw(OutputStream out, Progress progress) {
        Box sheet = new Box(0, 0, frame.right() + MARGIN, footer.bottom() + MARGIN);
        SvgDocument paper = SvgDocument.create(sheet, 1)
                .withSize(Svg.number(sheet.width()) + "mm", Svg.number(sheet.height()) + "mm")
                .withMetadata(Metadata.EMPTY.with(Metadata.Term.TITLE, title));
        try (SvgCanvas canvas = new SvgCanvas(out, paper)) {
            Map<Symbol, SvgCanvas.Marker> markers = new HashMap<>();
            for (Symbol symbol : used) {
                Icon.Point origin = symbol.icon().insertionPoint();
                SvgDocument picture = symbol.icon().draw(symbols.style("svg")).document();
                markers.put(symbol, canvas.marker(picture, origin.x(), origin.y()));
            }
            canvas.path(Outline.rectangle(sheet), Style.filled("#ffffff"));
            canvas.beginClip(Outline.rectangle(drawing));
            drawLines(canvas, "other-lines", situation.otherLines, Style.stroked("#cdbfa3", 0.25));
            drawLines(canvas, "tracks", situation.tracks, Style.stroked("#7c8796", scale > Scales.MAIN ? 0.2 : 0.35));
            drawMarks(canvas, markers, progress);
            canvas.end().path(Outline.rectangle(drawing), Style.stroked(PlanFooter.INK, 0.35));
            footer.draw(canvas, markers);
        }
    }

    private void drawLines(SvgCanvas canvas, String id, List<Situation.Line> lines, Style pen) {
        canvas.beginGroup(pen.rounded().with("id", id));
        for (Situation.Line line : lines) {
            if (area.intersects(line.course().envelope())) {
                List<Point> points = line.course().points();
                Outline.Builder course = Outline.from(x(points.get(0)), y(points.get(0)));
                points.subList(1, points.size()).forEach(point -> course.lineTo(x(point), y(point)));
                canvas.path(course.build(), Style.INHERITED);
            }
        }
        canvas.end();
    }

    private void drawMarks(SvgCanvas canvas, Map<Symbol, SvgCanvas.Marker> markers, Progress progress) {
        double unit = Scales.unitMillimetres(scale);
        double smallUnit = Math.min(SMALL * unit, onPaper(Scales.METRES_PER_UNIT));
        PlanLabels labels = new PlanLabels(unit);
        int drawn = 0;
        canvas.beginGroup(Style.INHERITED.with("id", "objects"));
        for (Mark mark : marks) {
            double x = x(mark.place());
            double y = y(mark.place());
            canvas.place(
                    Objects.requireNonNull(markers.get(mark.symbol())),
                    x,
                    y,
                    mark.rotation(),
                    fits(mark) ? unit : smallUnit);
            if (fits(mark) && scale <= Scales.NAMES) {
                labels.add(mark, x, y);
            }
            progress.count("Drawing the plan", ++drawn);
        }
        canvas.end();
        labels.draw(canvas);
    }

    private boolean fits(Mark mark) {
        return scale <= mark.furthestScale();
    }

    private double x(Point point) {
        return drawing.x() + onPaper(point.x() - area.getMinX());
    }

    private double y(Point point) {
        return drawing.y() + onPaper(area.getMaxY() - point.y());
    }

    private double onPaper(double metres) {
        return metres * 1000 / scale;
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
