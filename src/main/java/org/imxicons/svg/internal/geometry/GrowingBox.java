package org.imxicons.svg.internal.geometry;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.QuadCurve2D;
import java.awt.geom.Rectangle2D;
import org.imxicons.svg.internal.dom.PathParser;
import org.jspecify.annotations.Nullable;

/** A bounding box that grows. Curves count up to their turning points, not their control points. */
public final class GrowingBox {
    private static final double PRECISION = 1e4;

    /** Per axis: x, then y. */
    private final double[] low = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};

    private final double[] high = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};

    public void add(Shape shape, @Nullable AffineTransform transform) {
        double[] points = new double[6];
        double[] at = new double[2];
        double[] start = new double[2];
        for (PathIterator path = shape.getPathIterator(transform); !path.isDone(); path.next()) {
            int kind = path.currentSegment(points);
            for (int axis = 0; axis < 2; axis++) {
                if (kind == PathIterator.SEG_MOVETO) {
                    start[axis] = points[axis];
                    at[axis] = points[axis];
                } else if (kind == PathIterator.SEG_CLOSE) {
                    at[axis] = start[axis];
                } else {
                    at[axis] = addSegment(axis, kind, at[axis], points);
                }
            }
        }
    }

    public void add(GrowingBox other) {
        for (int axis = 0; axis < 2 && !other.isEmpty(); axis++) {
            include(axis, other.low[axis]);
            include(axis, other.high[axis]);
        }
    }

    public boolean isEmpty() {
        return low[0] > high[0] || low[1] > high[1];
    }

    /** The box, to four decimals; all zero where nothing was added. */
    public Rectangle2D box() {
        return isEmpty()
                ? new Rectangle2D.Double(0, 0, 0, 0)
                : new Rectangle2D.Double(
                        round(low[0]), round(low[1]), round(high[0] - low[0]), round(high[1] - low[1]));
    }

    private double addSegment(int axis, int kind, double from, double[] points) {
        double to = points[PathParser.coordinates(kind) - 2 + axis];
        include(axis, from);
        include(axis, to);
        if (kind == PathIterator.SEG_QUADTO) {
            addTurns(axis, from, (from + 2 * points[axis]) / 3, (to + 2 * points[axis]) / 3, to);
        } else if (kind == PathIterator.SEG_CUBICTO) {
            addTurns(axis, from, points[axis], points[2 + axis], to);
        }
        return to;
    }

    private void addTurns(int axis, double p0, double p1, double p2, double p3) {
        if (Math.min(p1, p2) >= low[axis] && Math.max(p1, p2) <= high[axis]) {
            return;
        }
        double[] slope = {p1 - p0, 2 * (p0 - 2 * p1 + p2), p3 - p0 + 3 * (p1 - p2)};
        int roots = QuadCurve2D.solveQuadratic(slope);
        for (int i = 0; i < roots; i++) {
            double t = slope[i];
            double s = 1 - t;
            if (t > 0 && t < 1) {
                include(axis, s * s * s * p0 + 3 * s * t * (s * p1 + t * p2) + t * t * t * p3);
            }
        }
    }

    private void include(int axis, double value) {
        if (Double.isFinite(value)) {
            low[axis] = Math.min(low[axis], value);
            high[axis] = Math.max(high[axis], value);
        }
    }

    private static double round(double value) {
        return Math.rint(value * PRECISION) / PRECISION + 0.0;
    }
}
