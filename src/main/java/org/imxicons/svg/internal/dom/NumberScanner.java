package org.imxicons.svg.internal.dom;

/** A cursor over SVG's packed number lists, such as {@code 1.5.5-2e1,3}. */
public final class NumberScanner {
    /** Renderers hold coordinates as floats. */
    private static final double LARGEST = 1e30;

    private final String text;
    private int at;

    public NumberScanner(String text) {
        this.text = text;
    }

    /** The next character that is no separator, or 0 at the end. */
    char peek() {
        while (at < text.length() && (text.charAt(at) <= ' ' || text.charAt(at) == ',')) {
            at++;
        }
        return current();
    }

    public char take() {
        char next = peek();
        at = Math.min(at + 1, text.length());
        return next;
    }

    /** The next number, or NaN without moving on where there is none. */
    public double next() {
        peek();
        int start = at;
        skipSign();
        int digits = skipDigits();
        if (current() == '.') {
            at++;
            digits += skipDigits();
        }
        int mantissaEnd = at;
        if (current() == 'e' || current() == 'E') {
            at++;
            skipSign();
            if (skipDigits() == 0) {
                at = mantissaEnd;
            }
        }
        double value = digits == 0 ? Double.NaN : Double.parseDouble(text.substring(start, at));
        if (Math.abs(value) < LARGEST) {
            return value;
        }
        at = start;
        return Double.NaN;
    }

    /** An arc's flag, which needs no separator after it. */
    double flag() {
        return peek() == '0' || peek() == '1' ? take() - '0' : Double.NaN;
    }

    String word() {
        peek();
        int start = at;
        while (Character.isLetter(current())) {
            at++;
        }
        return text.substring(start, at);
    }

    public String rest() {
        return text.substring(at).strip();
    }

    private char current() {
        return at < text.length() ? text.charAt(at) : 0;
    }

    private void skipSign() {
        if (current() == '-' || current() == '+') {
            at++;
        }
    }

    private int skipDigits() {
        int start = at;
        while (current() >= '0' && current() <= '9') {
            at++;
        }
        return at - start;
    }
}
