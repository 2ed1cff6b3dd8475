package org.imxicons.imx;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Parses GML coordinates: {@code x,y} or {@code x,y,z}, with white space between the points. */
final class Coordinates {
    /** No place on earth is further from the origin, in metres. */
    private static final double FURTHEST = 1e8;

    /** So many digits fit a double exactly, and then one division gives the correctly rounded value. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private final String text;
    private int at;

    private Coordinates(String text) {
        this.text = text;
    }

    /** The points in a trimmed text, or none if any is broken. */
    static List<Point> parse(String text) {
        Coordinates parser = new Coordinates(text);
        List<Point> points = new ArrayList<>();
        while (parser.at < text.length()) {
            double x = parser.number();
            double y = parser.comma() ? parser.number() : Double.NaN;
            if (parser.comma()) {
                parser.skipWord(); // Nothing needs the height, so NaN there costs no object its place.
            }
            if (!(Math.abs(x) < FURTHEST && Math.abs(y) < FURTHEST) || parser.comma()) {
                return List.of();
            }
            points.add(new Point(x, y));
        }
        return Collections.unmodifiableList(points);
    }

    /** The angle in a trimmed text, brought between 0 and 360, or NaN. */
    static double degrees(String text) {
        Coordinates parser = new Coordinates(text);
        double angle = parser.number();
        if (parser.at < text.length()) {
            return Double.NaN;
        }
        return angle >= 0 && angle < 360 ? angle : (angle % 360 + 360) % 360;
    }

    private double number() {
        int start = at;
        int next = start;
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
        int count = next - start - (point < 0 ? 0 : 1);
        if (at == next && count > 0 && count <= EXACT_DIGITS) {
            return digits / POWERS_OF_TEN[point < 0 ? 0 : next - point - 1];
        }
        return unusualNumber(text.substring(start, at));
    }

    private static double unusualNumber(String word) {
        try {
            // Java would take 12d and 12f for numbers.
            return word.isEmpty() || word.charAt(word.length() - 1) > '9' ? Double.NaN : Double.parseDouble(word);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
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
