package org.imxicons.svg.internal.dom;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.imxicons.error.BadInputException;

/** Numbers as SVG spells them, whatever the locale. */
public final class NumberText {
    static final int DECIMALS = 4;
    public static final int MOST_DECIMALS = 12;
    private static final double LARGEST_EXACT = 1e15;

    private NumberText() {}

    public static String of(double value) {
        return of(value, DECIMALS);
    }

    public static String of(double value, int decimals) {
        return append(new StringBuilder(), value, decimals).toString();
    }

    /** For factors, whose error grows with what they multiply. */
    public static String factor(double value) {
        return of(value, Math.abs(value) < 0.01 ? MOST_DECIMALS : 8);
    }

    public static StringBuilder append(StringBuilder out, double value, int decimals) {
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
}
