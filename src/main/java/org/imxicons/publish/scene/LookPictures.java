package org.imxicons.publish.scene;

import java.util.Locale;
import java.util.regex.Pattern;
import org.imxicons.publish.annotation.Look;
import org.imxicons.support.CssColors;
import org.imxicons.svg.Svg;

/** The pictures that a category's look gives in a style: its mark, and symbols in its colour. */
public record LookPictures(Look look, MapStyle style) {
    /** What differs from the paper by this part of the grey scale or more gets the whole colour. */
    private static final double FULL_CONTRAST = 0.6;

    private static final Pattern PAINT = Pattern.compile(
            "(?<=\\s(?:fill|stroke|color|stop-color)=\")(?!none\"|currentColor\"|inherit\")#?\\w+(?=\")");

    /** The mark with the rim, in millimetres round the origin. */
    public String markSvg() {
        String shape = "<path d=\"" + look.mark().pathData() + "\" transform=\"scale(" + Look.MARK_RADIUS_MM + ")\" ";
        return String.format(
                Locale.ROOT,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$s\" height=\"%1$s\" viewBox=\"%2$s %2$s %1$s %1$s\">"
                        + "%3$sfill=\"none\" stroke=\"%4$s\" stroke-width=\"%5$s\" stroke-linejoin=\"round\"/>%3$sfill=\"%6$s\"/></svg>",
                Svg.number(Look.MARK_SIZE_MM),
                Svg.number(-Look.MARK_SIZE_MM / 2),
                shape,
                Svg.escape(style.color("map-paper")),
                Svg.number(2 * Look.MARK_RIM_MM / Look.MARK_RADIUS_MM),
                Svg.escape(style.color(look.colorName())));
    }

    /** An icon's SVG in shades of the look's colour alone. What is light on paper stays light, so lettering stays legible. */
    public String tinted(String svg) {
        int paper = CssColors.rgb(style.color("map-paper"));
        int color = CssColors.rgb(style.color(look.colorName()));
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

    private static double grey(int rgb) {
        return (0.3 * (rgb >> 16) + 0.59 * (rgb >> 8 & 0xFF) + 0.11 * (rgb & 0xFF)) / 255;
    }
}
