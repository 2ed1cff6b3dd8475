package org.imxicons.publish.scene;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.imxicons.design.ChangeKind;
import org.imxicons.publish.annotation.Category;
import org.imxicons.publish.annotation.Look;
import org.imxicons.publish.annotation.Mark;
import org.imxicons.support.CssColors;
import org.imxicons.svg.Svg;

/**
 * How one kind of change is drawn. Its mark shows at every scale, at the same size.
 *
 * @param colorName for {@link MapStyle#color}
 * @param dashes of its lines, in units of {@link #LINE_MM}; none for a solid one
 */
public record ChangeLook(ChangeKind kind, String colorName, Mark mark, List<Double> dashes) {
    public static final double MARK_RADIUS_MM = 1.2;
    /** The rim in the paper's colour that keeps marks apart. */
    public static final double MARK_RIM_MM = 0.2;

    public static final double MARK_SIZE_MM = 2 * (MARK_RADIUS_MM + MARK_RIM_MM);

    /** Of a track. Each line hides those under it, whose dashes would fill its gaps. */
    public static final double LINE_MM = 0.6;
    /** Of any other line or outline, which must not be taken for a track. */
    public static final double OTHER_LINE_MM = 0.3;
    /** Of a tie, and of the line that shows where something was. */
    public static final double THIN_LINE_MM = 0.25;
    /** Of the symbol or line that shows where a moved object was. */
    public static final double OLD_PLACE_OPACITY = 0.5;

    private static final double MARK_OFFSET_MM = 2.5;
    /** What differs from the paper by this part of the grey scale or more gets the whole colour. */
    private static final double FULL_CONTRAST = 0.6;

    private static final Pattern PAINT = Pattern.compile(
            "(?<=\\s(?:fill|stroke|color|stop-color)=\")(?!none\"|currentColor\"|inherit\")#?\\w+(?=\")");

    /** {@code Added}. */
    public String title() {
        return kind.key().substring(0, 1).toUpperCase(Locale.ROOT) + kind.key().substring(1);
    }

    /** From the place to the middle of the mark. Each kind has its own corner, so none hides another or a symbol's foot. */
    public double markRight() {
        return MARK_OFFSET_MM * Math.sin(markAngle());
    }

    public double markDown() {
        return -MARK_OFFSET_MM * Math.cos(markAngle());
    }

    /** Its mark with the rim, in millimetres round the origin. */
    public String markSvg(MapStyle style) {
        String shape = "<path d=\"" + mark.pathData() + "\" transform=\"scale(" + MARK_RADIUS_MM + ")\" ";
        return String.format(
                Locale.ROOT,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$s\" height=\"%1$s\" viewBox=\"%2$s %2$s %1$s %1$s\">"
                        + "%3$sfill=\"none\" stroke=\"%4$s\" stroke-width=\"%5$s\" stroke-linejoin=\"round\"/>%3$sfill=\"%6$s\"/></svg>",
                Svg.number(MARK_SIZE_MM),
                Svg.number(-MARK_SIZE_MM / 2),
                shape,
                Svg.escape(style.color("map-paper")),
                Svg.number(2 * MARK_RIM_MM / MARK_RADIUS_MM),
                Svg.escape(style.color(colorName)));
    }

    /** An icon's SVG in shades of this colour alone. What is light on paper stays light, so lettering stays legible. */
    public String tinted(String svg, MapStyle style) {
        int paper = CssColors.rgb(style.color("map-paper"));
        int color = CssColors.rgb(style.color(colorName));
        return PAINT.matcher(svg).replaceAll(paint -> {
            double contrast = Math.min(1, Math.abs(grey(CssColors.rgb(paint.group())) - grey(paper)) / FULL_CONTRAST);
            double part = contrast * contrast;
            int mixed = 0;
            for (int shift = 0; shift <= 16; shift += 8) {
                mixed |= (int) Math.round(part * (color >> shift & 0xFF) + (1 - part) * (paper >> shift & 0xFF))
                        << shift;
            }
            return String.format(Locale.ROOT, "#%06x", mixed);
        });
    }

    public Category category() {
        return new Category(kind.key(), title(), new Look(colorName, mark, markDegrees(), dashes, true));
    }

    private double markAngle() {
        return Math.toRadians(markDegrees());
    }

    private double markDegrees() {
        return switch (kind) {
            case ADDED -> 32;
            case REMOVED -> -32;
            case CHANGED -> 180;
        };
    }

    private static double grey(int rgb) {
        return (0.3 * (rgb >> 16) + 0.59 * (rgb >> 8 & 0xFF) + 0.11 * (rgb & 0xFF)) / 255;
    }
}
