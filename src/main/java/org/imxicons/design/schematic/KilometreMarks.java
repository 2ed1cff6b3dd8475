package org.imxicons.design.schematic;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.imxicons.design.network.Compass;
import org.imxicons.design.network.Connection;
import org.imxicons.design.network.ConnectionPoint;
import org.imxicons.design.schematic.layout.Boxes;
import org.imxicons.design.schematic.layout.Fixture;
import org.imxicons.imx.Point;
import org.imxicons.svg.Box;
import org.imxicons.svg.TextStyle;

/** Finds the round kilometres from those that objects state, and marks each on one of the tracks that pass it. */
final class KilometreMarks {
    /** Two objects are on one count of kilometres if that differs from the metres between them by less than this. */
    private static final double SLACK = 0.1;

    private static final double LEAST_APART_METRES = 5;
    /** How far beyond the first and last object of a connection their count is trusted. */
    private static final double BEYOND_METRES = 200;
    /** Tracks this close share a mark. */
    private static final double SHARED_METRES = 150;

    private static final double LONGEST_SIDING_METRES = 1000;

    private static final double TICK_WIDTH = 0.25;
    private static final double TICK_LENGTH = 3.2;

    private record Reading(double measure, double metres) {}

    private final Map<Connection, List<Reading>> readings = new LinkedHashMap<>();
    private final Map<Long, List<Point>> marked = new HashMap<>();
    private final Trackside trackside;
    private final TextStyle font;
    private final double step;

    KilometreMarks(Trackside trackside, SymbolMeasurer measurer, double kilometreStep) {
        this.trackside = trackside;
        font = measurer.nameFont.italic();
        step = 1000 * kilometreStep;
    }

    void note(ConnectionPoint spot, double kilometre) {
        readings.computeIfAbsent(spot.connection(), key -> new ArrayList<>())
                .add(new Reading(spot.measure(), 1000 * kilometre));
    }

    /** The longest connection that passes a kilometre gets its mark, and a siding only for want of another. */
    void addMarks() {
        List<Connection> longFirst = new ArrayList<>(readings.keySet());
        longFirst.sort(
                Comparator.comparing(KilometreMarks::isSiding).thenComparingDouble(connection -> -connection.length()));
        for (Connection connection : longFirst) {
            List<Reading> apart = new ArrayList<>();
            readings.getOrDefault(connection, List.of()).stream()
                    .sorted(Comparator.comparingDouble(Reading::measure))
                    .forEach(reading -> {
                        if (apart.isEmpty()
                                || reading.measure - apart.get(apart.size() - 1).measure >= LEAST_APART_METRES) {
                            apart.add(reading);
                        }
                    });
            for (int i = 1; i < apart.size(); i++) {
                Reading first = apart.get(i - 1);
                Reading last = apart.get(i);
                double from = Math.max(0, first.measure - (i == 1 ? BEYOND_METRES : 0));
                double to = Math.min(connection.length(), last.measure + (i == apart.size() - 1 ? BEYOND_METRES : 0));
                double rate = (last.metres - first.metres) / (last.measure - first.measure);
                if (Math.abs(Math.abs(rate) - 1) < SLACK) {
                    markBetween(connection, first, rate, from, to);
                }
            }
        }
    }

    private static boolean isSiding(Connection connection) {
        return connection.length() < LONGEST_SIDING_METRES
                && (connection.start().opposite().isEmpty()
                        || connection.end().opposite().isEmpty());
    }

    private void markBetween(Connection connection, Reading known, double rate, double from, double to) {
        double one = (known.metres + rate * (from - known.measure)) / step;
        double other = (known.metres + rate * (to - known.measure)) / step;
        for (long count = (long) Math.ceil(Math.min(one, other)); count <= Math.max(one, other); count++) {
            double measure = known.measure + (count * step - known.metres) / rate;
            Point place = connection.line().pointAt(measure);
            List<Point> others = marked.computeIfAbsent(count, key -> new ArrayList<>());
            if (others.stream().allMatch(point -> Compass.distance(point, place) > SHARED_METRES)) {
                others.add(place);
                BigDecimal kilometre = BigDecimal.valueOf(count * step / 1000).setScale(3, RoundingMode.HALF_UP);
                SheetPart mark = sketch("km " + kilometre.stripTrailingZeros().toPlainString());
                trackside.add(connection, measure, "", Fixture.Need.NOTHING, heading -> mark);
            }
        }
    }

    private SheetPart sketch(String figure) {
        Box tick = new Box(-TICK_WIDTH / 2, 0, TICK_WIDTH, TICK_LENGTH);
        Box text = SymbolMeasurer.boxOf(figure, font);
        return new SheetPart()
                .shape(SchematicShape.Kind.TICK, null, SheetPart.corners(tick))
                .reserve(tick)
                .label(SchematicLabel.Kind.KILOMETRE, null, figure, font, Boxes.moved(text, 0, TICK_LENGTH - text.y()));
    }
}
