package org.imxicons.publish.qgis;

import org.imxicons.support.CssColors;

/** Colours as a project file spells them. */
final class QgisColors {
    private QgisColors() {}

    static String of(String css, double opacity) {
        int rgb = CssColors.rgb(css);
        long alpha = css.equals("none") ? 0 : Math.round(255 * opacity);
        return (rgb >> 16) + "," + (rgb >> 8 & 0xFF) + "," + (rgb & 0xFF) + "," + alpha;
    }
}
