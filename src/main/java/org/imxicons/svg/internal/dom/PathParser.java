package org.imxicons.svg.internal.dom;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.function.Consumer;

/** Path data to geometry. As SVG asks, a path with a fault is drawn up to that fault. */
public final class PathParser {
    private static final String COMMANDS = "MLHVCSQTAZ";
    private static final int[] ARGUMENTS = {2, 2, 1, 1, 6, 4, 4, 2, 7, 0};
    /** A curve follows a sixteenth of a circle to within a ten-millionth of its radius. */
    private static final double ARC_STEP = Math.PI / 8;

    private final Path2D.Double path = new Path2D.Double();
    private final Consumer<Point2D> arcJoints;
    private double x;
    private double y;
    private double startX;
    private double startY;
    private double controlX;
    private double controlY;
    private char previous = 'Z';

    private PathParser(Consumer<Point2D> arcJoints) {
        this.arcJoints = arcJoints;
    }

    public static Path2D.Double parse(String data) {
        return parse(data, joint -> {});
    }

    /** Reads a path, and tells the points where the curves that stand for one arc meet. */
    public static Path2D.Double parse(String data, Consumer<Point2D> arcJoints) {
        PathParser parser = new PathParser(arcJoints);
        NumberScanner cursor = new NumberScanner(data);
        if (Character.toUpperCase(cursor.peek()) != 'M') {
            return parser.path;
        }
        double[] values = new double[7];
        char command = 'M';
        while (cursor.peek() != 0) {
            if (Character.isLetter(cursor.peek())) {
                command = cursor.take();
            } else if (command == 'Z' || command == 'z') {
                break;
            } else if (command == 'M' || command == 'm') {
                command = command == 'M' ? 'L' : 'l';
            }
            if (!arguments(Character.toUpperCase(command), cursor, values)) {
                break;
            }
            parser.draw(command, values);
        }
        return parser.path;
    }

    private static boolean arguments(char command, NumberScanner cursor, double[] values) {
        int kind = COMMANDS.indexOf(command);
        for (int i = 0; kind >= 0 && i < ARGUMENTS[kind]; i++) {
            values[i] = command == 'A' && (i == 3 || i == 4) ? cursor.flag() : cursor.next();
            if (Double.isNaN(values[i])) {
                return false;
            }
        }
        return kind >= 0;
    }

    private void draw(char letter, double[] v) {
        char command = Character.toUpperCase(letter);
        double dx = letter == command ? 0 : x;
        double dy = letter == command ? 0 : y;
        boolean smooth = (command == 'S' ? "CS" : "QT").indexOf(previous) >= 0;
        double mirrorX = smooth ? 2 * x - controlX : x;
        double mirrorY = smooth ? 2 * y - controlY : y;
        switch (command) {
            case 'M' -> {
                x = startX = v[0] + dx;
                y = startY = v[1] + dy;
                path.moveTo(x, y);
            }
            case 'L' -> line(v[0] + dx, v[1] + dy);
            case 'H' -> line(v[0] + dx, y);
            case 'V' -> line(x, v[0] + dy);
            case 'C' -> cubic(v[0] + dx, v[1] + dy, v[2] + dx, v[3] + dy, v[4] + dx, v[5] + dy);
            case 'S' -> cubic(mirrorX, mirrorY, v[0] + dx, v[1] + dy, v[2] + dx, v[3] + dy);
            case 'Q' -> quadratic(v[0] + dx, v[1] + dy, v[2] + dx, v[3] + dy);
            case 'T' -> quadratic(mirrorX, mirrorY, v[0] + dx, v[1] + dy);
            case 'A' -> arc(v, v[5] + dx, v[6] + dy);
            default -> {
                path.closePath();
                x = startX;
                y = startY;
            }
        }
        previous = command;
    }

    private void line(double toX, double toY) {
        x = toX;
        y = toY;
        path.lineTo(x, y);
    }

    private void quadratic(double viaX, double viaY, double toX, double toY) {
        path.quadTo(viaX, viaY, toX, toY);
        arrive(viaX, viaY, toX, toY);
    }

    private void cubic(double firstX, double firstY, double viaX, double viaY, double toX, double toY) {
        path.curveTo(firstX, firstY, viaX, viaY, toX, toY);
        arrive(viaX, viaY, toX, toY);
    }

    private void arrive(double viaX, double viaY, double toX, double toY) {
        controlX = viaX;
        controlY = viaY;
        x = toX;
        y = toY;
    }

    /** Works in the space where the ellipse is a unit circle and the chord's middle is the origin. */
    private void arc(double[] v, double toX, double toY) {
        double radiusX = Math.abs(v[0]);
        double radiusY = Math.abs(v[1]);
        Point2D chord = TransformList.rotation(-v[2]).transform(new Point2D.Double(x - toX, y - toY), null);
        double halfX = chord.getX() / (2 * radiusX);
        double halfY = chord.getY() / (2 * radiusY);
        double half = Math.hypot(halfX, halfY);
        if (!(half > 1e-12 && half < 1e12)) {
            line(toX, toY);
            return;
        }
        double growth = Math.max(1, half);
        double sine = half / growth;
        double offset = Math.sqrt(1 - sine * sine) / half * (v[3] == v[4] ? -1 : 1);
        double centreX = offset * halfY;
        double centreY = -offset * halfX;
        double from = Math.atan2(halfY / growth - centreY, halfX / growth - centreX);
        double sweep = (v[3] == 1 ? 2 * (Math.PI - Math.asin(sine)) : 2 * Math.asin(sine)) * (v[4] == 1 ? 1 : -1);
        AffineTransform ellipse = AffineTransform.getTranslateInstance((x + toX) / 2, (y + toY) / 2);
        ellipse.concatenate(TransformList.rotation(v[2]));
        ellipse.scale(radiusX * growth, radiusY * growth);
        ellipse.translate(centreX, centreY);
        int steps = (int) Math.ceil(Math.abs(sweep) / ARC_STEP);
        double reach = 4.0 / 3 * Math.tan(sweep / steps / 4);
        for (int i = 0; i < steps; i++) {
            double cos = Math.cos(from + sweep * i / steps);
            double sin = Math.sin(from + sweep * i / steps);
            double endCos = Math.cos(from + sweep * (i + 1) / steps);
            double endSin = Math.sin(from + sweep * (i + 1) / steps);
            double[] p = {
                cos - reach * sin, sin + reach * cos, endCos + reach * endSin, endSin - reach * endCos, endCos, endSin
            };
            ellipse.transform(p, 0, p, 0, 3);
            path.curveTo(p[0], p[1], p[2], p[3], i == steps - 1 ? toX : p[4], i == steps - 1 ? toY : p[5]);
            if (i < steps - 1) {
                arcJoints.accept(path.getCurrentPoint());
            }
        }
        x = toX;
        y = toY;
    }

    /** Geometry back to path data. */
    public static String data(Shape path, int decimals) {
        StringBuilder data = new StringBuilder();
        double[] point = new double[6];
        for (var segments = path.getPathIterator(null); !segments.isDone(); segments.next()) {
            int kind = segments.currentSegment(point);
            data.append("MLQCZ".charAt(kind));
            for (int i = 0; i < coordinates(kind); i++) {
                NumberText.append(data.append(i > 0 ? " " : ""), point[i], decimals);
            }
        }
        return data.toString();
    }

    /** How many numbers a {@code PathIterator} segment of this kind has. */
    public static int coordinates(int kind) {
        return "22460".charAt(kind) - '0';
    }
}
