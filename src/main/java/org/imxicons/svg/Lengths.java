package org.imxicons.svg;

import java.util.Locale;
import org.imxicons.error.BadInputException;

/** Reads lengths. What is not a length comes back as NaN, because SVG falls back on a default there. */
final class Lengths {
    static final double DEFAULT_FONT_SIZE = 16;
    private static final double INCH = 96;

    private Lengths() {}

    static double absolute(String length) {
        return resolve(length, Double.NaN, Double.NaN);
    }

    /** Pixels, given what 100% and 1em stand for. */
    static double resolve(String length, double whole, double em) {
        Numbers numbers = new Numbers(length);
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

    static double pixelsPer(String unit) {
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

    static double orElse(double value, double fallback) {
        return Double.isNaN(value) ? fallback : value;
    }

    static double positive(double value, String what) {
        if (!(value > 0) || Double.isInfinite(value)) {
            throw new BadInputException(what + " must be more than 0, not " + shown(value));
        }
        return value;
    }

    static String shown(double value) {
        return Math.abs(value) < 1e15 ? Svg.number(value) : String.valueOf(value);
    }
}
