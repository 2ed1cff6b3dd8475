package org.imxicons.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.imxicons.design.network.Compass;
import org.imxicons.design.network.NetworkNames;
import org.imxicons.imx.ImxObject;
import org.imxicons.support.Plural;

/** Decides what each stated azimuth of a situation stands for, and keeps count for the warnings. */
final class StatedAzimuths {
    /** An azimuth this close to the direction of travel is that, whatever else it could be. */
    private static final double SAME_DEGREES = 2;
    /** An azimuth this far from the direction of travel is no inaccuracy. */
    private static final double CONTRARY_DEGREES = 45;

    private static final int MOST_NAMED = 20;

    private final AzimuthEvidence evidence;
    private final Map<AzimuthMeaning, Integer> turned = new EnumMap<>(AzimuthMeaning.class);
    private final List<ImxObject> contrary = new ArrayList<>();
    private int turnedWithoutMeaning;

    StatedAzimuths(AzimuthEvidence evidence) {
        this.evidence = evidence;
    }

    /** For a signal or a sign whose trains are known. */
    Direction ofDirected(ImxObject object, double stated, Direction trains, Optional<Stand> stand) {
        double travel = trains.azimuth();
        double offset = stand.map(beside -> beside.foot().offsetFacing(travel)).orElse(0.0);
        double error = Compass.between(stated, travel);
        AzimuthMeaning best = Collections.min(
                evidence.inUse(), Comparator.comparingDouble(meaning -> meaning.misses(stated, travel, offset)));
        boolean fits = best.misses(stated, travel, offset) <= AzimuthMeaning.TOLERANCE_DEGREES;
        if (error <= SAME_DEGREES || (fits && best == AzimuthMeaning.TRAVEL)) {
            return given(stated);
        } else if (fits) {
            turned.merge(best, 1, Integer::sum);
        } else if (evidence.isOrdinary()
                || (evidence.isMostlyTravel() && error >= 180 - AzimuthMeaning.TOLERANCE_DEGREES)) {
            if (error > CONTRARY_DEGREES) {
                contrary.add(object);
            }
            return given(stated);
        } else {
            turnedWithoutMeaning++;
        }
        return new Direction(travel, trains.source(), true);
    }

    /** For any other object: in the meaning that lays it along its track, and that others of its kind have. */
    Direction ofUndirected(ImxObject object, double stated, boolean facesTrains, Optional<Stand> stand) {
        Optional<AzimuthMeaning> along = evidence.likeliest(
                object.path(),
                meaning -> stand.isPresent()
                        && meaning.liesAlong(stated, stand.get().foot()));
        AzimuthMeaning usual = evidence.likeliest(object.path(), any -> true).orElse(AzimuthMeaning.TRAVEL);
        // A cabinet or a mast may well stand across the track. It only follows a way of counting that its kind has.
        AzimuthMeaning meaning = facesTrains
                ? along.orElse(usual)
                : along.filter(fit -> fit == usual && fit == AzimuthMeaning.FROM_EAST)
                        .orElse(AzimuthMeaning.TRAVEL);
        double travel = meaning.travel(stated);
        if (Compass.between(stated, travel) <= SAME_DEGREES) {
            return given(stated);
        }
        turned.merge(meaning, 1, Integer::sum);
        return new Direction(travel, Direction.Source.CONVERTED, true);
    }

    void report(Consumer<String> warnings) {
        List<String> found = new ArrayList<>();
        turned.forEach((meaning, count) -> found.add(meaning.phrase + " for " + Plural.of(count, "object")));
        if (turnedWithoutMeaning > 0) {
            found.add("has no known meaning for " + Plural.of(turnedWithoutMeaning, "object"));
        }
        int total = turnedWithoutMeaning
                + turned.values().stream().mapToInt(Integer::intValue).sum();
        if (total > 0) {
            warnings.accept("azimuth " + String.join(", and ", found) + "; " + total
                    + (total == 1 ? " was turned to face its trains" : " were turned to face their trains"));
        }
        if (!contrary.isEmpty()) {
            warnings.accept("the azimuth of " + Plural.of(contrary.size(), "object")
                    + " contradicts the direction on the rail connection, and is kept: "
                    + contrary.stream()
                            .limit(MOST_NAMED)
                            .map(NetworkNames::shown)
                            .collect(Collectors.joining(", "))
                    + (contrary.size() > MOST_NAMED ? " and " + (contrary.size() - MOST_NAMED) + " more" : ""));
        }
    }

    private static Direction given(double stated) {
        return new Direction(stated, Direction.Source.GIVEN, false);
    }
}
