package org.imxicons.support;

import java.util.regex.Pattern;

/**
 * Reads the numbers that a design writes as text. Java's own parser will not do, because it takes {@code NaN},
 * {@code 12d} and {@code 0x1p3} for numbers, and refuses the decimal comma that a Dutch spreadsheet writes.
 */
public final class Decimals {
    private static final Pattern NUMBER = Pattern.compile("[-+]?+(\\d++(\\.\\d*+)?+|\\.\\d++)([eE][-+]?+\\d++)?+");
    private static final Pattern WITH_COMMA = Pattern.compile("[-+]?+\\d++,\\d++");

    private Decimals() {}

    /** The number in a text, with a decimal point or a decimal comma. It is NaN if the text is no finite number. */
    public static double read(String text) {
        String plain = withPoint(text.strip());
        double number = NUMBER.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
        return Double.isFinite(number) ? number : Double.NaN;
    }

    /** Whether a text is digits with one comma between them. {@code 1.000,5} and {@code 1,000,000} are not. */
    public static boolean hasDecimalComma(String text) {
        return text.indexOf(',') > 0 && WITH_COMMA.matcher(text.strip()).matches();
    }

    /** The text with a point in place of its decimal comma. Any other text stays as it is. */
    public static String withPoint(String text) {
        return hasDecimalComma(text) ? text.replace(',', '.') : text;
    }
}
