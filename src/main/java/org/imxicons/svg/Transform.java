package org.imxicons.svg;

import java.awt.geom.AffineTransform;
import java.util.List;
import org.imxicons.error.BadInputException;
import org.imxicons.support.Spelling;

/** A move, scale, rotation, skew or any run of them, as SVG's {@code matrix(a b c d e f)}. Angles are in degrees. */
public record Transform(double a, double b, double c, double d, double e, double f) {
    /** Changes nothing. */
    public static final Transform IDENTITY = new Transform(1, 0, 0, 1, 0, 0);

    private static final List<String> NAMES = List.of("translate", "scale", "rotate", "skewX", "skewY", "matrix");

    /** A matrix of finite numbers. */
    public Transform {
        if (!Double.isFinite(a + b + c + d + e + f)) {
            throw new BadInputException("a transform's numbers must be finite");
        }
    }

    /**
     * The transform that a list such as {@code translate(4, 0) rotate(90)} amounts to.
     *
     * @throws BadInputException naming what is wrong with the list
     */
    public static Transform parse(String list) {
        Numbers cursor = new Numbers(list);
        Transform whole = IDENTITY;
        while (cursor.peek() != 0) {
            String name = cursor.word();
            if (!NAMES.contains(name)) {
                throw refusal(list, "expected one of " + String.join(", ", NAMES) + Spelling.hint(name, NAMES));
            }
            if (cursor.take() != '(') {
                throw refusal(list, "expected ( after " + name);
            }
            double[] values = new double[7];
            int count = 0;
            for (double value = cursor.next(); !Double.isNaN(value) && count < values.length; value = cursor.next()) {
                values[count++] = value;
            }
            if (cursor.take() != ')') {
                throw refusal(list, "expected plain numbers and then ) after " + name + "(");
            }
            whole = step(list, name, values, count).then(whole);
        }
        return whole;
    }

    /** A move. */
    public static Transform translate(double dx, double dy) {
        return new Transform(1, 0, 0, 1, dx, dy);
    }

    /** A scale about the origin. */
    public static Transform scale(double factor) {
        return scale(factor, factor);
    }

    /** A scale about the origin, per axis; a negative factor mirrors. */
    public static Transform scale(double x, double y) {
        return new Transform(x, 0, 0, y, 0, 0);
    }

    /** A clockwise turn about the origin. */
    public static Transform rotate(double degrees) {
        double cos = StrictMath.cos(Math.toRadians(degrees));
        double sin = StrictMath.sin(Math.toRadians(degrees));
        boolean square = degrees % 90 == 0;
        cos = square ? Math.rint(cos) : cos;
        sin = square ? Math.rint(sin) : sin;
        return new Transform(cos, sin, -sin, cos, 0, 0).then(IDENTITY);
    }

    /** A clockwise turn about a point. */
    public static Transform rotate(double degrees, double x, double y) {
        return translate(-x, -y).then(rotate(degrees)).then(translate(x, y));
    }

    /** A slant along x and along y. */
    public static Transform skew(double degreesX, double degreesY) {
        return new Transform(
                1, StrictMath.tan(Math.toRadians(degreesY)), StrictMath.tan(Math.toRadians(degreesX)), 1, 0, 0);
    }

    /** This transform, followed by the next. */
    public Transform then(Transform next) {
        // Adding zero turns -0.0 into 0.0, so that equal transforms are equal records.
        return new Transform(
                next.a * a + next.c * b + 0.0,
                next.b * a + next.d * b + 0.0,
                next.a * c + next.c * d + 0.0,
                next.b * c + next.d * d + 0.0,
                next.x(e, f) + 0.0,
                next.y(e, f) + 0.0);
    }

    /** The x that a point ends up at. */
    public double x(double x, double y) {
        return a * x + c * y + e;
    }

    /** The y that a point ends up at. */
    public double y(double x, double y) {
        return b * x + d * y + f;
    }

    /** The value for a {@code transform} attribute; empty where nothing changes. */
    @Override
    public String toString() {
        if (b != 0 || c != 0) {
            return "matrix(" + Svg.factor(a) + " " + Svg.factor(b) + " " + Svg.factor(c) + " " + Svg.factor(d) + " "
                    + Svg.number(e) + " " + Svg.number(f) + ")";
        }
        String move = e == 0 && f == 0 ? "" : "translate(" + Svg.number(e) + " " + Svg.number(f) + ")";
        String scale = a == 1 && d == 1 ? "" : "scale(" + Svg.factor(a) + (a == d ? "" : " " + Svg.factor(d)) + ")";
        return (move + " " + scale).strip();
    }

    /** As renderers do, takes a list that it cannot read for no transform. */
    static Transform lenient(String list) {
        try {
            return list.isEmpty() ? IDENTITY : parse(list);
        } catch (BadInputException unreadable) {
            return IDENTITY;
        }
    }

    AffineTransform affine() {
        return new AffineTransform(a, b, c, d, e, f);
    }

    private static Transform step(String list, String name, double[] v, int count) {
        return switch (name + count) {
            case "translate1", "translate2" -> translate(v[0], v[1]);
            case "scale1" -> scale(v[0]);
            case "scale2" -> scale(v[0], v[1]);
            case "rotate1", "rotate3" -> rotate(v[0], v[1], v[2]);
            case "skewX1" -> skew(v[0], 0);
            case "skewY1" -> skew(0, v[0]);
            case "matrix6" -> new Transform(v[0], v[1], v[2], v[3], v[4], v[5]);
            default -> throw refusal(list, name + " takes " + counts(name) + ", not " + count);
        };
    }

    private static String counts(String name) {
        return switch (name) {
            case "translate", "scale" -> "1 or 2 numbers";
            case "rotate" -> "1 or 3 numbers";
            case "matrix" -> "6 numbers";
            default -> "1 number";
        };
    }

    private static BadInputException refusal(String list, String cause) {
        return new BadInputException("transform '" + list + "': " + cause);
    }
}
