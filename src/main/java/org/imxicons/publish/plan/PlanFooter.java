package org.imxicons.publish.plan;

import java.util.List;
import java.util.Locale;
import org.imxicons.publish.scene.MapStyle;
import org.imxicons.publish.scene.MapSymbol;
import org.imxicons.svg.Box;
import org.imxicons.svg.Outline;
import org.imxicons.svg.Style;
import org.imxicons.svg.Svg;
import org.imxicons.svg.SvgCanvas;
import org.imxicons.svg.TextStyle;
import org.locationtech.jts.geom.Envelope;

/** What a plan has under its frame: the title, a north arrow, the scale bar and the legend. All in millimetres. */
record PlanFooter(
        String title, String subtitle, MapStyle style, Envelope area, int scale, List<Row> legend, Box frame) {
    private static final double TITLE_HEIGHT = 24;
    private static final double COLUMN = 92;
    private static final double ROW = 9;
    private static final double PICTURE = 18;
    private static final double LONGEST_BAR = 100;
    private static final int BAR_BLOCKS = 5;
    /** On a sheet of many metres, the legend still stays together. */
    private static final double WIDEST = 1200;

    /** An entry of the legend. */
    record Row(String title, MapSymbol symbol) {}

    double bottom() {
        return frame.bottom() + TITLE_HEIGHT + rows() * ROW;
    }

    void draw(SvgCanvas canvas, PlanMarkers markers) {
        double top = frame.bottom();
        double room = width() - LONGEST_BAR - 35;
        String corners = String.format(
                Locale.ROOT,
                "RD New %.0f, %.0f to %.0f, %.0f",
                area.getMinX(),
                area.getMinY(),
                area.getMaxX(),
                area.getMaxY());
        write(canvas, title, frame.x(), top + 10, TextStyle.of(6).bold(), ink(), room);
        write(canvas, subtitle + " · " + corners, frame.x(), top + 16, TextStyle.of(3), quiet(), room);
        drawScale(canvas, frame.x() + width() - 20, top + 11);
        drawNorth(canvas, frame.x() + width() - 4, top + 5);
        canvas.beginGroup(Style.INHERITED.with("id", "legend"));
        for (int i = 0; i < legend.size(); i++) {
            int column = i / rows();
            drawEntry(
                    canvas,
                    legend.get(i),
                    markers,
                    frame.x() + column * COLUMN,
                    top + TITLE_HEIGHT + (i % rows() + 0.5) * ROW);
        }
        canvas.end();
    }

    private void drawEntry(SvgCanvas canvas, Row row, PlanMarkers markers, double left, double middle) {
        MapSymbol symbol = row.symbol;
        Box box = symbol.bounds();
        double size = Math.min(1, Math.min(PICTURE / box.width(), (ROW - 1.5) / box.height()));
        double x = left + PICTURE / 2 - size * (box.x() + box.width() / 2);
        markers.place(symbol, x, middle - size * (box.y() + box.height() / 2), 0, size);
        double room = COLUMN - PICTURE - 5;
        write(
                canvas,
                row.title,
                left + PICTURE + 2,
                middle - 0.4,
                TextStyle.of(2.5).bold(),
                ink(),
                room);
        write(canvas, symbol.icon().description(), left + PICTURE + 2, middle + 2.6, TextStyle.of(2.2), quiet(), room);
    }

    /** The longest bar of 1, 2 or 5 times a power of ten that fits. */
    private void drawScale(SvgCanvas canvas, double right, double top) {
        double most = LONGEST_BAR * scale / 1000;
        double power = Math.pow(10, Math.floor(Math.log10(most)));
        double metres = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
        double length = metres * 1000 / scale;
        double left = right - length;
        TextStyle figures = TextStyle.of(2.5).anchored(TextStyle.Anchor.MIDDLE);
        canvas.beginGroup(Style.INHERITED.with("id", "scale-bar"));
        canvas.text(
                String.format(Locale.ROOT, "Scale 1:%d", scale),
                left,
                top - 2,
                TextStyle.of(3).bold(),
                ink());
        for (int i = 0; i < BAR_BLOCKS; i++) {
            Box block = new Box(left + i * length / BAR_BLOCKS, top, length / BAR_BLOCKS, 1.5);
            canvas.path(
                    Outline.rectangle(block),
                    Style.filled(style.color(i % 2 == 0 ? "map-ink" : "map-paper"))
                            .stroke(style.color("map-ink"), 0.2));
        }
        canvas.text("0", left, top + 5, figures, ink());
        String end = metres < 1000 ? Svg.number(metres) + " m" : Svg.number(metres / 1000) + " km";
        canvas.text(end, right, top + 5, figures, ink()).end();
    }

    private void drawNorth(SvgCanvas canvas, double x, double top) {
        canvas.path(Outline.polygon(x, top, x + 2.5, top + 8, x, top + 6.2, x - 2.5, top + 8), ink());
        canvas.text("N", x, top + 11.5, TextStyle.of(3).bold().anchored(TextStyle.Anchor.MIDDLE), ink());
    }

    /** Cuts a text short where it needs more room than there is. */
    private static void write(
            SvgCanvas canvas, String text, double x, double y, TextStyle font, Style paint, double room) {
        String shown = text;
        for (int end = text.length(); end > 0 && font.measure(shown).width() > room; ) {
            end = text.offsetByCodePoints(end, -1);
            shown = text.substring(0, end).stripTrailing() + "…";
        }
        canvas.text(shown, x, y, font, paint);
    }

    private Style ink() {
        return Style.filled(style.color("map-ink"));
    }

    private Style quiet() {
        return Style.filled(style.color("map-quiet"));
    }

    private double width() {
        return Math.min(WIDEST, frame.width());
    }

    private int rows() {
        return (int) Math.ceil(legend.size() / Math.floor(width() / COLUMN));
    }
}
