package org.imxicons.svg;

import java.awt.Color;
import java.util.Locale;
import org.imxicons.error.BadInputException;

/** Checks colours, because a renderer takes a mistyped one for black without a word. */
final class Colors {
    private Colors() {}

    /** The text, if it is a colour, {@code currentColor} or a reference to a gradient or pattern. */
    static String checked(String paint) {
        if (!paint.equals("currentColor") && !References.URL.matcher(paint).lookingAt()) {
            argb(paint);
        }
        return paint;
    }

    static int argb(String color) {
        String spelled = color.strip().toLowerCase(Locale.ROOT);
        boolean wellFormed =
                spelled.matches("[a-z]+|#(\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})|rgba?\\([\\d.,% ]+\\)");
        Color parsed = wellFormed ? Renderer.color(spelled) : null;
        if (parsed == null) {
            throw new BadInputException("'" + color + "' is not a colour; write it as white, #ffc917 or rgb(0,48,130)");
        }
        return parsed.getRGB();
    }
}
