package org.imxicons.svg;

import java.awt.geom.AffineTransform;
import org.imxicons.error.BadInputException;
import org.imxicons.svg.internal.dom.TransformList;

/**
 * A move, scale, rotation, skew or any run of them, as SVG's {@code matrix(a b c d e f)}. Angles are in degrees.
 *
 * @param a what x adds to x
 * @param b what x adds to y
 * @param c what y adds to x
 * @param d what y adds to y
 * @param e the move along x
 * @param f the move along y
 */
public record Transform(double a, double b, double c, double d, double e, double f) {
    /** Changes nothing. */
    public static final Transform IDENTITY = new Transform(1, 0, 0, 1, 0, 0);

    /**
     * Makes a transform from its matrix.
     *
     * @param a what x adds to x
     * @param b what x adds to y
     * @param c what y adds to x
     * @param d what y adds to y
     * @param e the move along x
     * @param f the move along y
     * @throws BadInputException if a number is not finite
     */
    public Transform {
        if (!Double.isFinite(a + b + c + d + e + f)) {
            throw new BadInputException("a transform's numbers must be finite");
        }
    }

    /**
     * Reads a list such as {@code translate(4, 0) rotate(90)}.
     *
     * @param list the value of a {@code transform} attribute
     * @return the transform that the list amounts to
     * @throws BadInputException naming what is wrong with the list
     */
    public static Transform parse(String list) {
        return of(TransformList.parse(list));
    }

    /**
     * Makes a move.
     *
     * @param dx how far to the right
     * @param dy how far down
     * @return the transform
     */
    public static Transform translate(double dx, double dy) {
        return new Transform(1, 0, 0, 1, dx, dy);
    }

    /**
     * Makes a scale about the origin.
     *
     * @param factor the factor for both axes
     * @return the transform
     */
    public static Transform scale(double factor) {
        return scale(factor, factor);
    }

    /**
     * Makes a scale about the origin, per axis; a negative factor mirrors.
     *
     * @param x the factor along x
     * @param y the factor along y
     * @return the transform
     */
    public static Transform scale(double x, double y) {
        return new Transform(x, 0, 0, y, 0, 0);
    }

    /**
     * Makes a turn about the origin.
     *
     * @param degrees the angle, clockwise
     * @return the transform
     */
    public static Transform rotate(double degrees) {
        return of(TransformList.rotation(degrees));
    }

    /**
     * Makes a turn about a point.
     *
     * @param degrees the angle, clockwise
     * @param x the point's x
     * @param y the point's y
     * @return the transform
     */
    public static Transform rotate(double degrees, double x, double y) {
        return translate(-x, -y).then(rotate(degrees)).then(translate(x, y));
    }

    /**
     * Makes a slant along x and along y, in degrees.
     *
     * @param degreesX the slant along x
     * @param degreesY the slant along y
     * @return the transform
     */
    public static Transform skew(double degreesX, double degreesY) {
        return of(TransformList.skew(degreesX, degreesY));
    }

    /**
     * Chains two transforms.
     *
     * @param next the transform that acts after this one
     * @return this transform, followed by the next
     */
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

    /**
     * Transforms a point.
     *
     * @param x the point's x
     * @param y the point's y
     * @return the x that it ends up at
     */
    public double x(double x, double y) {
        return a * x + c * y + e;
    }

    /**
     * Transforms a point.
     *
     * @param x the point's x
     * @param y the point's y
     * @return the y that it ends up at
     */
    public double y(double x, double y) {
        return b * x + d * y + f;
    }

    /** {@return the value for a {@code transform} attribute; empty where nothing changes} */
    @Override
    public String toString() {
        return TransformList.format(a, b, c, d, e, f);
    }

    static Transform of(AffineTransform t) {
        return new Transform(
                        t.getScaleX(),
                        t.getShearY(),
                        t.getShearX(),
                        t.getScaleY(),
                        t.getTranslateX(),
                        t.getTranslateY())
                .then(IDENTITY);
    }

    AffineTransform affine() {
        return new AffineTransform(a, b, c, d, e, f);
    }
}
