package org.imxicons.svg.internal.dom;

import java.awt.geom.AffineTransform;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.imxicons.error.BadInputException;
import org.imxicons.support.Spelling;

/** The syntax of a {@code transform} attribute. */
public final class TransformList {
    /** The attributes that hold one. */
    public static final Set<String> ATTRIBUTES = Set.of("transform", "gradientTransform", "patternTransform");

    private static final Pattern ONE_PLAIN_STEP = Pattern.compile("\\w++\\((-?\\d++(\\.\\d++)?( |\\)$)){1,6}");
    private static final List<String> NAMES = List.of("translate", "scale", "rotate", "skewX", "skewY", "matrix");

    private TransformList() {}

    /** The matrix that a list amounts to; a list with a fault is refused. */
    public static AffineTransform parse(String list) {
        NumberScanner cursor = new NumberScanner(list);
        AffineTransform whole = new AffineTransform();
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
            whole.concatenate(step(list, name, values, count));
        }
        return whole;
    }

    /** As renderers do, takes a list that it cannot read for no transform. */
    public static AffineTransform lenient(String list) {
        return isReadable(list) ? parse(list) : new AffineTransform();
    }

    public static boolean isReadable(String list) {
        try {
            parse(list);
            return true;
        } catch (BadInputException unreadable) {
            return false;
        }
    }

    /**
     * A readable list with the same steps and numbers in the plainest spelling. JSVG drops or misreads some others that
     * SVG allows, such as a space before a bracket.
     */
    public static String respelled(String list) {
        if (ONE_PLAIN_STEP.matcher(list).matches()) {
            return list;
        }
        NumberScanner cursor = new NumberScanner(list);
        StringJoiner steps = new StringJoiner(" ");
        while (cursor.peek() != 0) {
            StringJoiner step = new StringJoiner(" ", cursor.word() + cursor.take(), ")");
            for (double value = cursor.next(); !Double.isNaN(value); value = cursor.next()) {
                step.add(BigDecimal.valueOf(value).toPlainString());
            }
            cursor.take();
            steps.add(step.toString());
        }
        return steps.toString();
    }

    /** The shortest usual spelling; empty where nothing changes. */
    public static String format(AffineTransform t) {
        return format(t.getScaleX(), t.getShearY(), t.getShearX(), t.getScaleY(), t.getTranslateX(), t.getTranslateY());
    }

    public static String format(double a, double b, double c, double d, double e, double f) {
        String offset = NumberText.of(e) + " " + NumberText.of(f);
        if (b != 0 || c != 0) {
            return "matrix(" + NumberText.factor(a) + " " + NumberText.factor(b) + " " + NumberText.factor(c) + " "
                    + NumberText.factor(d) + " " + offset + ")";
        }
        String move = e == 0 && f == 0 ? "" : "translate(" + offset + ")";
        String scale = a == 1 && d == 1
                ? ""
                : "scale(" + NumberText.factor(a) + (a == d ? "" : " " + NumberText.factor(d)) + ")";
        return (move + " " + scale).strip();
    }

    /** One transform, followed by another. */
    public static AffineTransform chain(AffineTransform first, AffineTransform next) {
        AffineTransform both = new AffineTransform(next);
        both.concatenate(first);
        return both;
    }

    /** The transform with its origin moved to a point. */
    public static AffineTransform about(AffineTransform transform, double x, double y) {
        AffineTransform moved = chain(transform, AffineTransform.getTranslateInstance(x, y));
        moved.translate(-x, -y);
        return moved;
    }

    /** The same on every machine, and exact for right angles. */
    public static AffineTransform rotation(double degrees) {
        double cos = StrictMath.cos(Math.toRadians(degrees));
        double sin = StrictMath.sin(Math.toRadians(degrees));
        boolean square = degrees % 90 == 0;
        cos = square ? Math.rint(cos) : cos;
        sin = square ? Math.rint(sin) : sin;
        return new AffineTransform(cos, sin, -sin, cos, 0, 0);
    }

    public static AffineTransform skew(double degreesX, double degreesY) {
        return AffineTransform.getShearInstance(
                StrictMath.tan(Math.toRadians(degreesX)), StrictMath.tan(Math.toRadians(degreesY)));
    }

    private static AffineTransform step(String list, String name, double[] v, int count) {
        return switch (name + count) {
            case "translate1", "translate2" -> AffineTransform.getTranslateInstance(v[0], v[1]);
            case "scale1" -> AffineTransform.getScaleInstance(v[0], v[0]);
            case "scale2" -> AffineTransform.getScaleInstance(v[0], v[1]);
            case "rotate1", "rotate3" -> about(rotation(v[0]), v[1], v[2]);
            case "skewX1" -> skew(v[0], 0);
            case "skewY1" -> skew(0, v[0]);
            case "matrix6" -> new AffineTransform(v[0], v[1], v[2], v[3], v[4], v[5]);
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
