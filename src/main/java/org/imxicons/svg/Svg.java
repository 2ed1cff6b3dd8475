package org.imxicons.svg;

import org.imxicons.error.BadInputException;
import org.imxicons.svg.internal.dom.Escaping;
import org.imxicons.svg.internal.dom.Lengths;
import org.imxicons.svg.internal.dom.NumberText;

/** Numbers, lengths and text as SVG spells them, whatever the locale. */
public final class Svg {
    private Svg() {}

    /**
     * Spells a number with at most four decimals, a point, and no exponent or trailing zeros: {@code 0.375}, {@code 2}.
     *
     * @param value the number
     * @return the text
     * @throws BadInputException if the number is infinite or NaN
     */
    public static String number(double value) {
        return NumberText.of(value);
    }

    /**
     * Spells a number with a point, and no exponent or trailing zeros.
     *
     * @param value the number
     * @param decimals how many decimals it may have, from 0 to 12
     * @return the text
     * @throws BadInputException if the number is infinite or NaN, or the decimals are out of range
     */
    public static String number(double value, int decimals) {
        if (decimals < 0 || decimals > NumberText.MOST_DECIMALS) {
            throw new BadInputException("decimals must be from 0 to " + NumberText.MOST_DECIMALS + ", not " + decimals);
        }
        return NumberText.of(value, decimals);
    }

    /**
     * Makes text safe in an element and in a quoted attribute. Characters that XML cannot hold become U+FFFD.
     *
     * @param text any text
     * @return the escaped text
     */
    public static String escape(String text) {
        return Escaping.escape(text);
    }

    /**
     * Reads a length such as {@code 12}, {@code 9pt} or {@code 210mm}.
     *
     * @param length a number with px, pt, pc, mm, cm, in or no unit
     * @return the pixels, at 96 to the inch
     * @throws BadInputException if the text is no such length
     */
    public static double pixels(String length) {
        return Lengths.pixels(length);
    }

    /**
     * Spells a length in a unit: {@code length(96, "mm")} is {@code 25.4mm}.
     *
     * @param pixels the length in pixels, at 96 to the inch
     * @param unit px, pt, pc, mm, cm or in
     * @return the number with its unit
     * @throws BadInputException if the unit is unknown
     */
    public static String length(double pixels, String unit) {
        double perUnit = Lengths.pixelsPer(unit);
        if (Double.isNaN(perUnit)) {
            throw new BadInputException("'" + unit + "' is not one of the units px, pt, pc, mm, cm and in");
        }
        return number(pixels / perUnit) + unit;
    }
}
