package org.imxicons.compose;

import java.util.List;
import org.imxicons.definition.drawing.Glyph;
import org.imxicons.svg.Svg;

/** A glyph's path, parsed once. Writing its numbers is most of the work of drawing a value that no cache holds. */
final class GlyphOutline {
    private static final int DECIMALS = 2;
    /** For a space and -99.99. */
    private static final int ROOM_PER_NUMBER = 7;

    private final char[] commands;
    /** For each command, x and y in turn. */
    private final double[][] points;

    private final int room;

    GlyphOutline(Glyph glyph) {
        List<Glyph.Step> steps = glyph.steps();
        commands = new char[steps.size()];
        points = new double[steps.size()][];
        int count = 0;
        for (int step = 0; step < commands.length; step++) {
            List<Double> numbers = steps.get(step).numbers();
            commands[step] = steps.get(step).command().charAt(0);
            points[step] = new double[numbers.size()];
            for (int i = 0; i < numbers.size(); i++) {
                points[step][i] = numbers.get(i);
            }
            count += numbers.size();
        }
        room = commands.length + count * ROOM_PER_NUMBER;
    }

    /** Appends its path data, with its top towards +x. */
    void append(double top, double left, double up, double across, StringBuilder path) {
        char[] text = new char[room];
        int end = 0;
        for (int step = 0; step < commands.length; step++) {
            double[] xy = points[step];
            text[end++] = commands[step];
            for (int i = 0; i < xy.length - xy.length % 2; i++) {
                text[end] = ' ';
                end += Integer.signum(i);
                double value = i % 2 == 0 ? top - xy[i + 1] * up : left + xy[i - 1] * across;
                if (Math.abs(value) < 99) {
                    end = write(value, text, end);
                } else {
                    path.append(text, 0, end).append(Svg.number(value, DECIMALS));
                    end = 0;
                }
            }
        }
        path.append(text, 0, end);
    }

    /** As {@link Svg#number} does, but with no branch to guess wrong: it steps only past the digits that count. */
    private static int write(double value, char[] text, int start) {
        int hundredths = (int) Math.round(Math.abs(value) * 100);
        int at = start;
        text[at] = '-';
        at += (int) (Double.doubleToRawLongBits(value) >>> 63) & Integer.signum(hundredths);
        text[at] = (char) ('0' + hundredths / 1000);
        at += Integer.signum(hundredths / 1000);
        text[at++] = (char) ('0' + hundredths / 100 % 10);
        text[at] = '.';
        text[at + 1] = (char) ('0' + hundredths / 10 % 10);
        text[at + 2] = (char) ('0' + hundredths % 10);
        return at + 2 * Integer.signum(hundredths % 100) + Integer.signum(hundredths % 10);
    }
}
