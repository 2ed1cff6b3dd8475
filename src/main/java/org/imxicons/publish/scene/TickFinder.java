package org.imxicons.publish.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.imxicons.compose.Paint;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.Point;
import org.imxicons.rule.Subject;
import org.imxicons.support.Decimals;
import org.imxicons.svg.Svg;

/** Finds the ticks of a line among the measures that a property gives its points. */
final class TickFinder {
    /** A step whose measures rise this many times faster than is usual is a jump in the numbering, not a distance. */
    private static final double JUMP = 3;

    private static final int MOST_IN_A_STEP = 1000;
    private static final double SAME_METRES = 1;
    private static final double SLACK = 1e-6;

    private final List<PlacedTick> ticks = new ArrayList<>();
    private final Map<String, Point> lastByFigure = new HashMap<>();

    private record Step(Point from, Point to, double first, double last) {
        double rate() {
            return Math.abs(last - first) / Math.hypot(to.x() - from.x(), to.y() - from.y());
        }
    }

    private TickFinder() {}

    /** Where two kinds fall together, the coarser is kept. Measures that do not fit the points give none. */
    static List<PlacedTick> of(ImxObject object, Subject subject, List<Paint.Ticks> kinds) {
        TickFinder finder = new TickFinder();
        IntStream.range(0, kinds.size())
                .boxed()
                .sorted(Comparator.comparingDouble(kind -> -kinds.get(kind).every()))
                .forEach(kind -> {
                    Paint.Ticks rule = kinds.get(kind);
                    steps(object.lines(), rule.measures().in(subject)).forEach(step -> finder.add(step, rule, kind));
                });
        return List.copyOf(finder.ticks);
    }

    private static List<Step> steps(List<List<Point>> lines, String stated) {
        String[] measures = stated.split("\\s+", -1);
        if (measures.length != lines.stream().mapToInt(List::size).sum()) {
            return List.of();
        }
        List<Step> steps = new ArrayList<>();
        int start = 0;
        for (List<Point> line : lines) {
            for (int i = 1; i < line.size(); i++) {
                steps.add(new Step(
                        line.get(i - 1),
                        line.get(i),
                        Decimals.read(measures[start + i - 1]),
                        Decimals.read(measures[start + i])));
            }
            start += line.size();
        }
        steps.removeIf(step -> !Double.isFinite(step.rate()) || step.rate() == 0);
        double[] rates = steps.stream().mapToDouble(Step::rate).sorted().toArray();
        steps.removeIf(step -> step.rate() > JUMP * rates[(rates.length - 1) / 2]);
        return steps;
    }

    private void add(Step step, Paint.Ticks rule, int kind) {
        double lowest = Math.ceil(Math.min(step.first, step.last) / rule.every() - SLACK);
        double count = Math.floor(Math.max(step.first, step.last) / rule.every() + SLACK) - lowest + 1;
        double east = step.to.x() - step.from.x();
        double north = step.to.y() - step.from.y();
        for (int i = 0; i < count && count <= MOST_IN_A_STEP; i++) {
            double measure = (lowest + i) * rule.every();
            double part = (measure - step.first) / (step.last - step.first);
            Point place = new Point(step.from.x() + part * east, step.from.y() + part * north);
            String figure = Svg.number(measure, 6);
            Point before = lastByFigure.put(figure, place);
            if (before == null || Math.hypot(before.x() - place.x(), before.y() - place.y()) > SAME_METRES) {
                double rotation = Math.toDegrees(StrictMath.atan2(-north, east));
                ticks.add(new PlacedTick(place, rotation, figure, kind, Scales.ofShape(rule.prominence())));
            }
        }
    }
}
