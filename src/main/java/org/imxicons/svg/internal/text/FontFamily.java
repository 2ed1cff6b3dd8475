package org.imxicons.svg.internal.text;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.imxicons.svg.internal.css.Css;

/**
 * What a {@code font-family} list comes to: one of the three built-in families, or a font on this machine.
 *
 * @param builtIn the built-in family, or the one that stands in for letters that the installed font lacks
 * @param installed the name of the font on this machine; empty for a built-in one
 * @param isGuess whether the list names no family that there is
 */
record FontFamily(BuiltIn builtIn, String installed, boolean isGuess) {
    /** The Liberation fonts, whose widths are those of Arial, Times New Roman and Courier New. Heights are in ems. */
    enum BuiltIn {
        SANS("sans-serif", "arial(mt)?|helvetica|arimo|liberation sans|system-ui|ui-sans-serif", 0.905, 0.212, 0.528),
        SERIF("serif", "times([ -]roman| new roman)?|tinos|liberation serif|ui-serif", 0.891, 0.216, 0.459),
        MONO("monospace", "courier( new)?|cousine|liberation mono|ui-monospace", 0.833, 0.3, 0.528);

        final String generic;
        final double ascent;
        final double descent;
        final double xHeight;
        private final Pattern names;

        BuiltIn(String generic, String names, double ascent, double descent, double xHeight) {
            this.generic = generic;
            this.names = Pattern.compile(generic + "|" + names);
            this.ascent = ascent;
            this.descent = descent;
            this.xHeight = xHeight;
        }
    }

    /** The first of the listed families that there is. The machine's fonts are asked only for a name that needs it. */
    static FontFamily of(String list) {
        for (String quoted : Css.split(list, ",")) {
            String name = quoted.replace("'", "").replace("\"", "").toLowerCase(Locale.ROOT);
            for (BuiltIn builtIn : BuiltIn.values()) {
                if (builtIn.names.matcher(name).matches()) {
                    return new FontFamily(builtIn, "", false);
                }
            }
            String installed = InstalledFonts.family(name);
            if (installed != null) {
                return new FontFamily(nearest(name), installed, false);
            }
        }
        return new FontFamily(nearest(list.toLowerCase(Locale.ROOT)), "", !list.isEmpty());
    }

    /** The name under which Java finds this family, or the nearest to it. */
    String systemName() {
        String liberation = InstalledFonts.family("liberation " + builtIn.name().toLowerCase(Locale.ROOT));
        return installed.isEmpty() ? Objects.requireNonNullElse(liberation, builtIn.generic) : installed;
    }

    private static BuiltIn nearest(String name) {
        if (name.contains("mono") || name.contains("courier") || name.contains("consol")) {
            return BuiltIn.MONO;
        }
        return name.contains("times") || (name.contains("serif") && !name.contains("sans"))
                ? BuiltIn.SERIF
                : BuiltIn.SANS;
    }
}
