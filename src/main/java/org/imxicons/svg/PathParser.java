package org.imxicons.svg;

import java.awt.geom.Path2D;

/** Path data to geometry. As SVG asks, a path with a fault is drawn up to that fault. */
final class PathParser {
    private static final String COMMANDS = "MLHVCSQTAZ";
    private static final int[] ARGUMENTS = {2, 2, 1, 1, 6, 4, 4, 2, 7, 0};
    /** A curve follows a sixteenth of a circle to within a ten-millionth of its radius. */
    private static final double ARC_STEP = Math.PI / 8;

    private final Path2D.Double path = new Path2D.Double();
    private double x;
    private double y;
    private double startX;
    private double startY;
    private double controlX;
    private double controlY;
    private char previous = 'Z';

    private PathParser() {}

    static Path2D.Double parse(String data) {
        PathParser parser = new PathParser();
        Numbers cursor = new Numbers(data);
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

    private static boolean arguments(char command, Numbers cursor, double[] values) {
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
        Transform back = Transform.rotate(-v[2]);
        double halfX = back.x(x - toX, y - toY) / (2 * radiusX);
        double halfY = back.y(x - toX, y - toY) / (2 * radiusY);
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
        Transform ellipse = Transform.translate(centreX, centreY)
                .then(Transform.scale(radiusX * growth, radiusY * growth))
                .then(Transform.rotate(v[2]))
                .then(Transform.translate((x + toX) / 2, (y + toY) / 2));
        int steps = (int) Math.ceil(Math.abs(sweep) / ARC_STEP);
        double reach = 4.0 / 3 * Math.tan(sweep / steps / 4);
        for (int i = 0; i < steps; i++) {
            double cos = Math.cos(from + sweep * i / steps);
            double sin = Math.sin(from + sweep * i / steps);
            double endCos = Math.cos(from + sweep * (i + 1) / steps);
            double endSin = Math.sin(from + sweep * (i + 1) / steps);
            path.curveTo(
                    ellipse.x(cos - reach * sin, sin + reach * cos),
                    ellipse.y(cos - reach * sin, sin + reach * cos),
                    ellipse.x(endCos + reach * endSin, endSin - reach * endCos),
                    ellipse.y(endCos + reach * endSin, endSin - reach * endCos),
                    i == steps - 1 ? toX : ellipse.x(endCos, endSin),
                    i == steps - 1 ? toY : ellipse.y(endCos, endSin));
        }
        x = toX;
        y = toY;
    }

    /** Geometry back to path data. */
    static String data(Path2D path, int decimals) {
        StringBuilder data = new StringBuilder();
        double[] point = new double[6];
        for (var segments = path.getPathIterator(null); !segments.isDone(); segments.next()) {
            int kind = segments.currentSegment(point);
            data.append("MLQCZ".charAt(kind));
            for (int i = 0; i < coordinates(kind); i++) {
                Svg.append(data.append(i > 0 ? " " : ""), point[i], decimals);
            }
        }
        return data.toString();
    }

    /** How many numbers a {@code PathIterator} segment of this kind has. */
    static int coordinates(int kind) {
        return "22460".charAt(kind) - '0';
    }
}
