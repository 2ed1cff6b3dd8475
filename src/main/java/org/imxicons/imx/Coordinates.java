package org.imxicons.imx;

import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Parses GML coordinates: {@code x,y} or {@code x,y,z}, with white space between the points. */
final class Coordinates {
    /** No place on earth is further from the origin, in metres. */
    private static final double FURTHEST = 1e8;

    /** No two neighbouring points of a real line are further apart, in metres. */
    private static final double LONGEST_STEP = 50_000;

    /** So many digits fit a double exactly, and then one division gives the correctly rounded value. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    /** No height is further from sea level, in metres. A larger number is an x or a y that has shifted along. */
    private static final double HIGHEST = 10_000;

    /** Java would also take {@code 12d}, {@code 0x1p3} and {@code Infinity} for numbers. */
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

    private static final Pattern SPACE_BETWEEN_NUMBERS = Pattern.compile("(?<=[^,\\s])\\s++(?=[^,\\s])");

    private final String text;
    private int at;

    private Coordinates(String text) {
        this.text = text;
    }

    /** Adds the points in a trimmed text, and tells whether all could be read. */
    static boolean parse(String text, PointList.Builder points) {
        Coordinates parser = new Coordinates(text);
        while (parser.at < text.length()) {
            double x = parser.number();
            double y = parser.comma() ? parser.number() : Double.NaN;
            if (parser.comma()) {
                points.hasUnreadableHeight |= !parser.height();
            }
            if (!isOnEarth(x, y) || parser.comma()) {
                return false;
            }
            points.add(x, y);
        }
        return true;
    }

    /** Adds the one point of a GML 3 {@code pos}. */
    static boolean parsePosition(String text, PointList.Builder points) {
        return !mixesSeparators(text)
                && parse(SPACE_BETWEEN_NUMBERS.matcher(text).replaceAll(","), points);
    }

    /** Adds the points of a GML 3 {@code posList}, which has only white space between its numbers. */
    static boolean parseList(String text, String statedDimension, PointList.Builder points) {
        if (mixesSeparators(text)) {
            return parse(text, points);
        }
        Coordinates parser = new Coordinates(text);
        DoubleStream.Builder read = DoubleStream.builder();
        while (parser.at < text.length()) {
            read.add(parser.number());
            parser.comma();
        }
        double[] numbers = read.build().toArray();
        int dimension = statedDimension.matches("[234]") ? Integer.parseInt(statedDimension) : dimensionOf(numbers);
        if (numbers.length % dimension != 0) {
            return false;
        }
        for (int i = 0; i < numbers.length; i += dimension) {
            if (!isOnEarth(numbers[i], numbers[i + 1]) || (dimension > 2 && Math.abs(numbers[i + 2]) > HIGHEST)) {
                return false;
            }
            points.add(numbers[i], numbers[i + 1]);
        }
        return true;
    }

    /** In a list, this means decimal commas or the notation of {@code gml:coordinates}. */
    private static boolean mixesSeparators(String text) {
        return text.indexOf(',') >= 0 && SPACE_BETWEEN_NUMBERS.matcher(text).find();
    }

    /** Where the file does not say: three, if only that fits, or if two would make an impossible first step. */
    private static int dimensionOf(double[] numbers) {
        if (numbers.length == 0 || numbers.length % 3 != 0) {
            return 2;
        }
        if (numbers.length % 2 != 0) {
            return 3;
        }
        for (int i = 2; i < numbers.length; i += 3) {
            if (Math.abs(numbers[i]) > HIGHEST) {
                return 2;
            }
        }
        double flat = Math.abs(numbers[2] - numbers[0]) + Math.abs(numbers[3] - numbers[1]);
        double withHeight = Math.abs(numbers[3] - numbers[0]) + Math.abs(numbers[4] - numbers[1]);
        return flat > LONGEST_STEP && withHeight < flat ? 3 : 2;
    }

    private static boolean isOnEarth(double x, double y) {
        return Math.abs(x) < FURTHEST && Math.abs(y) < FURTHEST;
    }

    /** The one finite number in a trimmed text, or NaN. */
    static double number(String text) {
        Coordinates parser = new Coordinates(text);
        double number = parser.number();
        return parser.at < text.length() ? Double.NaN : number;
    }

    /** The height of each point in a text that {@link #parse} accepts; NaN where it has none. */
    static double[] heights(String text) {
        Coordinates parser = new Coordinates(text);
        DoubleStream.Builder heights = DoubleStream.builder();
        while (parser.at < text.length()) {
            parser.skipWord();
            parser.comma();
            parser.skipWord();
            heights.add(parser.comma() ? parser.number() : Double.NaN);
            parser.skipSpace();
        }
        return heights.build().toArray();
    }

    /** Passes a height and tells whether it can be read. Some programs write NaN where they know none. */
    private boolean height() {
        int start = at;
        return !Double.isNaN(number()) || (at == start + 3 && text.startsWith("NaN", start));
    }

    private double number() {
        int start = at;
        boolean negative = start < text.length() && text.charAt(start) == '-';
        int next = negative ? start + 1 : start;
        int point = -1;
        long digits = 0;
        for (; next < text.length(); next++) {
            char c = text.charAt(next);
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
            } else if (c == '.' && point < 0) {
                point = next;
            } else {
                break;
            }
        }
        at = next;
        skipWord();
        int count = next - start - (point < 0 ? 0 : 1) - (negative ? 1 : 0);
        if (at == next && count > 0 && count <= EXACT_DIGITS) {
            double size = digits / POWERS_OF_TEN[point < 0 ? 0 : next - point - 1];
            return negative ? -size : size;
        }
        return unusualNumber(text.substring(start, at));
    }

    private static double unusualNumber(String word) {
        double number = DECIMAL.matcher(word).matches() ? Double.parseDouble(word) : Double.NaN;
        return Double.isInfinite(number) ? Double.NaN : number;
    }

    private void skipWord() {
        while (at < text.length() && text.charAt(at) > ' ' && text.charAt(at) != ',') {
            at++;
        }
    }

    private boolean comma() {
        skipSpace();
        if (at == text.length() || text.charAt(at) != ',') {
            return false;
        }
        at++;
        skipSpace();
        return true;
    }

    private void skipSpace() {
        while (at < text.length() && text.charAt(at) <= ' ') {
            at++;
        }
    }
}
