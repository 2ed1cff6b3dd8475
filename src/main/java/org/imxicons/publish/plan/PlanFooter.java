package org.imxicons.publish.plan;

import java.util.Locale;
import org.imxicons.svg.Box;
import org.imxicons.svg.Outline;
import org.imxicons.svg.Style;
import org.imxicons.svg.Svg;
import org.imxicons.svg.SvgCanvas;
import org.imxicons.svg.TextStyle;

/** What a plan has under its frame: a title block, with a north arrow and the scale bar. All in millimetres. */
record PlanFooter(TitleBlock block, int scale) {
    private static final double LONGEST_BAR = 100;
    private static final int BAR_BLOCKS = 5;

    void draw(SvgCanvas canvas, PlanMarkers markers) {
        double top = block.frame().bottom();
        double right = block.frame().x() + block.width();
        block.draw(canvas, markers, LONGEST_BAR + 35);
        drawScale(canvas, right - 20, top + 11);
        drawNorth(canvas, right - 4, top + 5);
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
                block.ink());
        for (int i = 0; i < BAR_BLOCKS; i++) {
            Box bar = new Box(left + i * length / BAR_BLOCKS, top, length / BAR_BLOCKS, 1.5);
            canvas.path(
                    Outline.rectangle(bar),
                    Style.filled(block.style().color(i % 2 == 0 ? "map-ink" : "map-paper"))
                            .stroke(block.style().color("map-ink"), 0.2));
        }
        canvas.text("0", left, top + 5, figures, block.ink());
        String end = metres < 1000 ? Svg.number(metres) + " m" : Svg.number(metres / 1000) + " km";
        canvas.text(end, right, top + 5, figures, block.ink()).end();
    }

    private void drawNorth(SvgCanvas canvas, double x, double top) {
        canvas.path(Outline.polygon(x, top, x + 2.5, top + 8, x, top + 6.2, x - 2.5, top + 8), block.ink());
        canvas.text("N", x, top + 11.5, TextStyle.of(3).bold().anchored(TextStyle.Anchor.MIDDLE), block.ink());
    }
}
