package org.imxicons.svg.internal.dom;

import java.util.Locale;
import org.imxicons.error.BadInputException;

/** Reads lengths. What is not a length comes back as NaN, because SVG falls back on a default there. */
public final class Lengths {
    public static final double DEFAULT_FONT_SIZE = 16;
    private static final double INCH = 96;

    private Lengths() {}

    /** The pixels in a length that depends on nothing. Any other is refused. */
    public static double pixels(String length) {
        double pixels = resolve(length, Double.NaN, Double.NaN);
        if (Double.isNaN(pixels)) {
            throw new BadInputException("'" + length + "' is not a length in px, pt, pc, mm, cm or in");
        }
        return pixels;
    }

    /** Pixels, given what 100% and 1em stand for. */
    public static double resolve(String length, double whole, double em) {
        NumberScanner numbers = new NumberScanner(length);
        double value = numbers.next();
        String unit = numbers.rest().toLowerCase(Locale.ROOT);
        return value
                * switch (unit) {
                    case "%" -> whole / 100;
                    case "em" -> em;
                    case "ex" -> em / 2;
                    case "rem" -> Double.isNaN(em) ? em : DEFAULT_FONT_SIZE;
                    default -> pixelsPer(unit);
                };
    }

    public static double pixelsPer(String unit) {
        return switch (unit) {
            case "", "px" -> 1;
            case "pt" -> INCH / 72;
            case "pc" -> INCH / 6;
            case "mm" -> INCH / 25.4;
            case "cm" -> INCH / 2.54;
            case "in" -> INCH;
            default -> Double.NaN;
        };
    }

    public static double orElse(double value, double fallback) {
        return Double.isNaN(value) ? fallback : value;
    }

    public static double positive(double value, String what) {
        if (!(value > 0) || Double.isInfinite(value)) {
            throw new BadInputException(what + " must be more than 0, not " + shown(value));
        }
        return value;
    }

    public static String shown(double value) {
        return Math.abs(value) < 1e15 ? NumberText.of(value) : String.valueOf(value);
    }
}
