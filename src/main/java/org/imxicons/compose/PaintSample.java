package org.imxicons.compose;

import java.util.List;
import java.util.stream.Collectors;
import org.imxicons.definition.drawing.Snippet;
import org.imxicons.svg.Svg;

/** The picture of a line or an area in a legend: a stretch of it round the origin, in SVG Tiny. */
record PaintSample(StringBuilder svg, boolean area, LabelLettering lettering) {
    private static final double HALF_LENGTH = 8;
    private static final double HALF_HEIGHT = 4;
    private static final String ANY_LABEL = "12";

    /** The ornaments are given as groups round their origin, in the order of the paint's. */
    void write(Paint paint, List<String> ornaments) {
        Paint.Fill fill = paint.fill();
        if (fill != null) {
            svg.append("<path d=\"").append(course(0)).append("\" fill=\"").append(fill.color());
            svg.append("\" fill-opacity=\"").append(Svg.number(fill.opacity())).append("\"/>");
        }
        Paint.Hatch hatch = paint.hatch();
        if (hatch != null) {
            stroke(hatching(hatch), hatch.color(), hatch.width(), hatch.opacity())
                    .append("/>");
        }
        for (Paint.Stroke stroke : paint.strokes()) {
            stroke(course(stroke.offset()), stroke.color(), stroke.width(), stroke.opacity());
            if (!stroke.dashes().isEmpty()) {
                String dashes = stroke.dashes().stream().map(Svg::number).collect(Collectors.joining(" "));
                svg.append(" stroke-dasharray=\"").append(dashes).append('"');
            }
            svg.append(stroke.round() ? " stroke-linecap=\"round\"/>" : "/>");
        }
        for (int i = 0; i < paint.ticks().size(); i++) {
            Paint.Ticks ticks = paint.ticks().get(i);
            double x = HALF_LENGTH * (2.0 * (i + 1) / (paint.ticks().size() + 1) - 1);
            String tick = "M" + pair(x, -ticks.length() / 2) + "v" + Svg.number(ticks.length());
            stroke(tick, ticks.color(), paint.strokes().get(0).width(), 1).append("/>");
        }
        for (int i = 0; i < ornaments.size(); i++) {
            repeat(paint.ornaments().get(i), ornaments.get(i));
        }
        Paint.Inscription label = paint.label();
        if (label != null && paint.ticks().isEmpty() && lettering.missingGlyph(ANY_LABEL) == null) {
            inscribe(label, paint);
        }
    }

    /** Within an area or a band, and above a thin line. */
    private void inscribe(Paint.Inscription label, Paint paint) {
        double height = Math.min(HALF_HEIGHT, 0.75 * label.size());
        boolean within =
                area || paint.strokes().stream().anyMatch(stroke -> stroke.offset() == 0 && stroke.width() > height);
        StringBuilder path = new StringBuilder();
        double pen = lettering.draw(ANY_LABEL, Snippet.Label.plain(within ? 0 : height, HALF_LENGTH, height), path);
        stroke(path.toString(), label.color(), pen, 1).append(" stroke-linecap=\"round\" transform=\"rotate(-90)\"/>");
    }

    private void repeat(Paint.Ornament ornament, String shapes) {
        double y = area ? -HALF_HEIGHT : 0;
        if (ornament.atStart()) {
            place(shapes, "translate(" + pair(-HALF_LENGTH, y) + ") rotate(180)");
        }
        if (ornament.atEnd()) {
            place(shapes, "translate(" + pair(HALF_LENGTH, y) + ")");
        }
        int count = ornament.every() == 0 ? 0 : (int) Math.max(1, 2 * HALF_LENGTH / ornament.every());
        for (int i = 0; i < count; i++) {
            place(shapes, "translate(" + pair((i - (count - 1) / 2.0) * ornament.every(), y) + ")");
        }
    }

    private void place(String shapes, String transform) {
        svg.append("<g transform=\"")
                .append(transform)
                .append("\">")
                .append(shapes)
                .append("</g>");
    }

    /** Leaves the element open for more attributes. */
    private StringBuilder stroke(String path, String color, double width, double opacity) {
        svg.append("<path d=\"")
                .append(path)
                .append("\" fill=\"none\" stroke=\"")
                .append(color);
        svg.append("\" stroke-width=\"").append(Svg.number(width)).append('"');
        return opacity == 1
                ? svg
                : svg.append(" stroke-opacity=\"").append(Svg.number(opacity)).append('"');
    }

    /** An area's runs clockwise, so that right is inwards. */
    private String course(double offset) {
        if (!area) {
            return "M" + pair(-HALF_LENGTH, offset) + "H" + Svg.number(HALF_LENGTH);
        }
        double x = HALF_LENGTH - offset;
        double y = HALF_HEIGHT - offset;
        return "M" + pair(-x, -y) + "H" + Svg.number(x) + "V" + Svg.number(y) + "H" + Svg.number(-x) + "z";
    }

    /** Each line is cut to the rectangle here, because QGIS draws no patterns or clip paths. */
    private static String hatching(Paint.Hatch hatch) {
        double dx = StrictMath.cos(Math.toRadians(hatch.angle()));
        double dy = -StrictMath.sin(Math.toRadians(hatch.angle()));
        int lines = (int) ((HALF_LENGTH + HALF_HEIGHT) / hatch.spacing());
        StringBuilder path = new StringBuilder();
        for (int i = -lines; i <= lines; i++) {
            double x = -dy * (i + 0.5) * hatch.spacing();
            double y = dx * (i + 0.5) * hatch.spacing();
            double from = Math.max(entry(x, dx, HALF_LENGTH), entry(y, dy, HALF_HEIGHT));
            double to = -Math.max(entry(x, -dx, HALF_LENGTH), entry(y, -dy, HALF_HEIGHT));
            if (from < to) {
                path.append('M').append(pair(x + from * dx, y + from * dy));
                path.append('L').append(pair(x + to * dx, y + to * dy));
            }
        }
        return path.isEmpty() ? "M0 0" : path.toString();
    }

    /** After how many steps from a start a coordinate comes within {@code half} of zero. */
    private static double entry(double start, double step, double half) {
        return Math.min((-half - start) / step, (half - start) / step);
    }

    private static String pair(double x, double y) {
        return Svg.number(x, 3) + " " + Svg.number(y, 3);
    }
}
