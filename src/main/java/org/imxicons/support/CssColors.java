package org.imxicons.support;

import com.github.weisj.jsvg.parser.LoaderContext;
import java.awt.Color;
import java.util.HexFormat;
import java.util.Set;

/** Reads the colours that definitions may hold: {@code #rgb}, {@code #rrggbb} or an English name. */
public final class CssColors {
    private static final int REBECCA_PURPLE = 0x663399;
    private static final Set<String> NOT_COLORS = Set.of("none", "inherit", "currentColor", "transparent");

    private CssColors() {}

    /** As {@code 0xRRGGBB}; black for what is no colour. */
    public static int rgb(String color) {
        if (color.startsWith("#") && color.chars().skip(1).allMatch(HexFormat::isHexDigit)) {
            if (color.length() == 7) {
                return HexFormat.fromHexDigits(color, 1, 7);
            }
            if (color.length() == 4) {
                int digits = HexFormat.fromHexDigits(color, 1, 4);
                return 17 * ((digits & 0xF00) << 8 | (digits & 0xF0) << 4 | (digits & 0xF));
            }
        }
        return named(color);
    }

    /** Whether a word has a meaning in CSS where a colour is expected. */
    public static boolean isName(String word) {
        return NOT_COLORS.contains(word)
                || word.equalsIgnoreCase("rebeccapurple")
                || LoaderContext.createDefault().paintParser().parseColor(word) != null;
    }

    public static boolean isLight(String color) {
        int rgb = rgb(color);
        return 0.3 * (rgb >> 16) + 0.59 * (rgb >> 8 & 0xFF) + 0.11 * (rgb & 0xFF) > 150;
    }

    private static int named(String name) {
        Color color = LoaderContext.createDefault().paintParser().parseColor(name);
        return color != null ? color.getRGB() & 0xFFFFFF : name.equals("rebeccapurple") ? REBECCA_PURPLE : 0;
    }
}
