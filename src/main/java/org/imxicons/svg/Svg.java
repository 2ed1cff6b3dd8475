package org.imxicons.svg;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.imxicons.error.BadInputException;

/** Numbers, lengths and text as SVG spells them, whatever the locale. */
public final class Svg {
    private static final int DECIMALS = 4;
    private static final int MOST_DECIMALS = 12;
    private static final double LARGEST_EXACT = 1e15;

    private Svg() {}

    /** The number with at most four decimals, a point, and no exponent or trailing zeros: {@code 0.375}, {@code 2}. */
    public static String number(double value) {
        return number(value, DECIMALS);
    }

    /** The number with at most the given decimals, from 0 to 12. Infinity and NaN are refused. */
    public static String number(double value, int decimals) {
        if (decimals < 0 || decimals > MOST_DECIMALS) {
            throw new BadInputException("decimals must be from 0 to " + MOST_DECIMALS + ", not " + decimals);
        }
        return append(new StringBuilder(), value, decimals).toString();
    }

    /** The text, safe in an element and in a quoted attribute. Characters that XML cannot hold become U+FFFD. */
    public static String escape(String text) {
        return escape(text, true);
    }

    /** The pixels in a length such as {@code 12}, {@code 9pt} or {@code 210mm}, at 96 to the inch. */
    public static double pixels(String length) {
        double pixels = Lengths.absolute(length);
        if (Double.isNaN(pixels)) {
            throw new BadInputException("'" + length + "' is not a length in px, pt, pc, mm, cm or in");
        }
        return pixels;
    }

    /** The length in a unit: {@code length(96, "mm")} is {@code 25.4mm}. */
    public static String length(double pixels, String unit) {
        double perUnit = Lengths.pixelsPer(unit);
        if (Double.isNaN(perUnit)) {
            throw new BadInputException("'" + unit + "' is not one of the units px, pt, pc, mm, cm and in");
        }
        return number(pixels / perUnit) + unit;
    }

    /** For factors, whose error grows with what they multiply. */
    static String factor(double value) {
        return number(value, Math.abs(value) < 0.01 ? MOST_DECIMALS : 8);
    }

    static StringBuilder append(StringBuilder out, double value, int decimals) {
        if (!Double.isFinite(value)) {
            throw new BadInputException(value + " cannot be written as a number");
        }
        long unit = 1;
        for (int i = 0; i < decimals; i++) {
            unit *= 10;
        }
        if (Math.abs(value) * unit >= LARGEST_EXACT) {
            BigDecimal rounded = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
            return out.append(rounded.stripTrailingZeros().toPlainString());
        }
        long scaled = Math.round(Math.abs(value) * unit);
        out.append(value < 0 && scaled != 0 ? "-" : "").append(scaled / unit);
        long rest = scaled % unit;
        if (rest != 0) {
            out.append('.');
        }
        while (rest != 0) {
            unit /= 10;
            out.append((char) ('0' + rest / unit));
            rest %= unit;
        }
        return out;
    }

    static String escape(String text, boolean attribute) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int code = text.codePointAt(i);
            i += Character.charCount(code);
            switch (code) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '\r' -> out.append("&#13;");
                case '"' -> out.append(attribute ? "&quot;" : "\"");
                case '\n' -> out.append(attribute ? "&#10;" : "\n");
                case '\t' -> out.append(attribute ? "&#9;" : "\t");
                default -> out.appendCodePoint(fitsXml(code) ? code : 0xfffd);
            }
        }
        return out.toString();
    }

    private static boolean fitsXml(int code) {
        return (code >= ' ' && code < 0xd800) || (code > 0xdfff && code < 0xfffe) || code > 0xffff;
    }
}
