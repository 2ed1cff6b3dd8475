package org.imxicons.svg.internal.pdf;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import org.imxicons.svg.internal.dom.NumberText;
import org.imxicons.svg.internal.dom.PathParser;
import org.jspecify.annotations.Nullable;

/** A piece of a PDF content stream, and the area that it paints in. */
final class PdfOperators {
    private static final int FINE = 8;

    private final StringBuilder text = new StringBuilder();
    private @Nullable Rectangle2D painted;

    PdfOperators add(String operators) {
        text.append(operators).append('\n');
        return this;
    }

    /** Adds a child's piece in a state of its own; as a form, where the same piece has come by before. */
    void include(PdfOperators child, AffineTransform transform, float opacity, PdfResources resources) {
        Rectangle2D area = child.painted;
        if (area != null) {
            cover(area, transform).add("q").matrix(transform);
            text.append(
                    opacity < 1
                            ? resources.group(child.toString(), area, opacity)
                            : resources.reuse(child.toString(), area));
            add("Q");
        }
    }

    PdfOperators cover(Rectangle2D box, AffineTransform transform) {
        Rectangle2D area = transform.isIdentity()
                ? box
                : transform.createTransformedShape(box).getBounds2D();
        painted = painted == null ? area : painted.createUnion(area);
        return this;
    }

    PdfOperators matrix(AffineTransform transform) {
        if (transform.isIdentity()) {
            return this;
        }
        double[] values = new double[6];
        transform.getMatrix(values);
        return numbers(FINE, values).add("cm");
    }

    PdfOperators color(Color color, String operator) {
        return numbers(3, color.getRed() / 255.0, color.getGreen() / 255.0, color.getBlue() / 255.0)
                .add(operator);
    }

    /** Java numbers caps and joins as PDF does. */
    PdfOperators pen(BasicStroke pen) {
        numbers(6, pen.getLineWidth()).add("w " + pen.getEndCap() + " J " + pen.getLineJoin() + " j");
        numbers(3, Math.max(1, pen.getMiterLimit())).add("M");
        float[] dashes = pen.getDashArray();
        if (dashes != null) {
            add("[");
            for (float dash : dashes) {
                numbers(6, dash);
            }
            add("]").numbers(6, pen.getDashPhase()).add("d");
        }
        return this;
    }

    PdfOperators image(String name, Rectangle2D box) {
        return numbers(FINE, box.getWidth(), 0, 0, -box.getHeight(), box.getX(), box.getMaxY())
                .add("cm " + name + " Do");
    }

    PdfOperators clip(Shape shape, int decimals) {
        return shape.getPathIterator(null).isDone()
                ? add("0 0 0 0 re W n")
                : path(shape, decimals).withRule("W", shape).add("n");
    }

    PdfOperators withRule(String operator, Shape shape) {
        boolean evenOdd = shape.getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD;
        return add(evenOdd ? operator + "*" : operator);
    }

    PdfOperators path(Shape shape, int decimals) {
        double[] p = new double[6];
        double[] start = new double[2];
        double x = 0;
        double y = 0;
        for (PathIterator segments = shape.getPathIterator(null); !segments.isDone(); segments.next()) {
            int kind = segments.currentSegment(p);
            switch (kind) {
                case PathIterator.SEG_MOVETO -> {
                    System.arraycopy(p, 0, start, 0, 2);
                    numbers(decimals, start).add("m");
                }
                case PathIterator.SEG_LINETO -> numbers(decimals, p[0], p[1]).add("l");
                case PathIterator.SEG_QUADTO ->
                    numbers(decimals, (x + 2 * p[0]) / 3, (y + 2 * p[1]) / 3)
                            .numbers(decimals, (p[2] + 2 * p[0]) / 3, (p[3] + 2 * p[1]) / 3, p[2], p[3])
                            .add("c");
                case PathIterator.SEG_CUBICTO -> numbers(decimals, p).add("c");
                default -> add("h");
            }
            int count = PathParser.coordinates(kind);
            x = count == 0 ? start[0] : p[count - 2];
            y = count == 0 ? start[1] : p[count - 1];
        }
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private PdfOperators numbers(int decimals, double... values) {
        for (double value : values) {
            NumberText.append(text, value, decimals).append(' ');
        }
        return this;
    }
}
