package org.imxicons.publish.plan;

import org.imxicons.publish.drawing.Group;
import org.imxicons.publish.scene.MapStyle;
import org.imxicons.svg.Box;
import org.imxicons.svg.Outline;
import org.imxicons.svg.Style;
import org.imxicons.svg.Svg;
import org.imxicons.svg.TextStyle;

/** The scale bar and the north arrow, at the right of a plan's title block. All sizes are in millimetres. */
record ScaleBar(MapStyle style, int scale) {
    /** The room that the two take together. */
    static final double WIDTH = 135;

    private static final double LONGEST_BAR = 100;
    private static final int BLOCKS = 5;

    /** Takes the top right corner of the title block. */
    void draw(Group into, double right, double top) {
        drawBar(into.group("scale-bar"), right - 20, top + 11);
        double x = right - 4;
        double y = top + 5;
        into.path(Outline.polygon(x, y, x + 2.5, y + 8, x, y + 6.2, x - 2.5, y + 8), style.fill("map-ink"));
        into.text("N", x, y + 11.5, TextStyle.of(3).bold().anchored(TextStyle.Anchor.MIDDLE), style.fill("map-ink"));
    }

    /** The longest bar of 1, 2 or 5 times a power of ten that fits. */
    private void drawBar(Group into, double right, double top) {
        double most = LONGEST_BAR * scale / 1000;
        double power = Math.pow(10, Math.floor(Math.log10(most)));
        double metres = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
        double length = metres * 1000 / scale;
        double left = right - length;
        Style ink = style.fill("map-ink");
        into.text("Scale 1:" + scale, left, top - 2, TextStyle.of(3).bold(), ink);
        for (int i = 0; i < BLOCKS; i++) {
            Style paint = style.fill(i % 2 == 0 ? "map-ink" : "map-paper").stroke(style.color("map-ink"), 0.2);
            into.path(Outline.rectangle(new Box(left + i * length / BLOCKS, top, length / BLOCKS, 1.5)), paint);
        }
        TextStyle figures = TextStyle.of(2.5).anchored(TextStyle.Anchor.MIDDLE);
        String end = metres < 1000 ? Svg.number(metres) + " m" : Svg.number(metres / 1000) + " km";
        into.text("0", left, top + 5, figures, ink);
        into.text(end, right, top + 5, figures, ink);
    }
}
