package org.imxicons.svg.internal.text;

import java.awt.AWTError;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.Path2D;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The fonts on this machine. Finding them is slow, so only text that needs them comes here. */
final class InstalledFonts {
    private static final Map<String, String> FAMILIES = families();

    private InstalledFonts() {}

    static boolean any() {
        return !FAMILIES.isEmpty();
    }

    /** The family's own spelling of a name in lower case. */
    static @Nullable String family(String name) {
        return FAMILIES.get(name);
    }

    /** A character in a family, or with an empty name in any font that has it. */
    static Optional<Typeface.Letterform> letter(String family, boolean bold, boolean italic, int codePoint) {
        if (!any()) {
            return Optional.empty();
        }
        int style = (bold ? Font.BOLD : Font.PLAIN) | (italic ? Font.ITALIC : Font.PLAIN);
        Font font = new Font(family.isEmpty() ? Font.SANS_SERIF : family, style, (int) Typeface.UNITS_PER_EM);
        if (!font.canDisplay(codePoint)) {
            return Optional.empty();
        }
        GlyphVector glyphs =
                font.createGlyphVector(new FontRenderContext(null, true, true), Character.toString(codePoint));
        return Optional.of(new Typeface.Letterform(
                glyphs.getGlyphMetrics(0).getAdvance(), new Path2D.Double(glyphs.getOutline())));
    }

    private static Map<String, String> families() {
        try {
            Map<String, String> families = new HashMap<>();
            for (String family :
                    GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames(Locale.ROOT)) {
                families.put(family.toLowerCase(Locale.ROOT), family);
            }
            return families;
        } catch (RuntimeException | LinkageError | InternalError | AWTError noFonts) {
            return Map.of();
        }
    }
}
