package org.imxicons.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.imxicons.design.network.Compass;
import org.imxicons.design.network.ObjectNames;
import org.imxicons.imx.ImxObject;
import org.imxicons.support.Plural;

/** Decides what each stated azimuth of a situation stands for, and keeps count for the warnings. */
final class StatedAzimuths {
    /** An azimuth this far from the direction of travel is no inaccuracy. */
    private static final double CONTRARY_DEGREES = 45;

    private static final int MOST_NAMED = 20;

    private final AzimuthEvidence evidence;
    private final Map<AzimuthMeaning, Integer> turned = new EnumMap<>(AzimuthMeaning.class);
    private final List<ImxObject> contrary = new ArrayList<>();
    private int turnedWithoutMeaning;
    private int takenToKeepRight;

    StatedAzimuths(AzimuthEvidence evidence) {
        this.evidence = evidence;
    }

    /** For a signal or a sign whose trains are known. */
    Direction ofDirected(ImxObject object, double stated, Direction trains, Optional<OwnTrack> track) {
        double travel = trains.azimuth();
        double offset = track.map(beside -> beside.foot().offsetFacing(travel)).orElse(0.0);
        double error = Compass.between(stated, travel);
        AzimuthMeaning best = Collections.min(
                evidence.inUse(), Comparator.comparingDouble(meaning -> meaning.misses(stated, travel, offset)));
        boolean fits = best.misses(stated, travel, offset) <= AzimuthMeaning.TOLERANCE_DEGREES;
        if (error <= AzimuthMeaning.SAME_DEGREES || (fits && best == AzimuthMeaning.TRAVEL)) {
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
        return trains;
    }

    /** For an object that faced a known way before: that way, if its azimuth says so, counted from north or from east. */
    Optional<Direction> unchanged(double stated, double before) {
        return evidence.inUse().stream()
                .filter(meaning -> meaning != AzimuthMeaning.OUTWARD)
                .filter(meaning -> Compass.between(meaning.travel(stated), before) <= AzimuthMeaning.SAME_DEGREES)
                .findFirst()
                .map(meaning -> read(stated, meaning));
    }

    /** For a signal or a sign that states no direction: in the meaning that lays it along its track. */
    Direction ofUndirected(ImxObject object, double stated, Optional<OwnTrack> track) {
        Optional<AzimuthMeaning> along = alongTrack(object, stated, track);
        if (along.isEmpty()
                && !evidence.isMostlyTravel()
                && track.filter(OwnTrack::isCertain).isPresent()) {
            // Exports fill in one fixed angle where they know none.
            turnedWithoutMeaning++;
            return track.get().guessedDirection();
        }
        AzimuthMeaning meaning = along.orElseGet(() -> evidence.usual(object.path()));
        takenToKeepRight += meaning == AzimuthMeaning.OUTWARD ? 1 : 0;
        return read(stated, meaning);
    }

    /** A cabinet or a mast may well stand across the track. It only follows a way of counting that its kind has. */
    Direction ofOther(ImxObject object, double stated, Optional<OwnTrack> track) {
        boolean fromEast = evidence.isCountedFromEast(object.path())
                && alongTrack(object, stated, track).equals(Optional.of(AzimuthMeaning.FROM_EAST));
        return read(stated, fromEast ? AzimuthMeaning.FROM_EAST : AzimuthMeaning.TRAVEL);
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
                    + (total == 1 ? " was turned to face its trains" : " were turned to face their trains")
                    + (takenToKeepRight == 0
                            ? ""
                            : " (a guess for " + takenToKeepRight
                                    + " without a direction: taken to stand on the right)"));
        }
        if (!contrary.isEmpty()) {
            warnings.accept("the azimuth of " + Plural.of(contrary.size(), "object")
                    + " contradicts the direction on the rail connection, and is kept: "
                    + SituationWarnings.list(
                            contrary.stream().map(ObjectNames::shown).toList(), MOST_NAMED));
        }
    }

    private Optional<AzimuthMeaning> alongTrack(ImxObject object, double stated, Optional<OwnTrack> track) {
        return track.flatMap(
                own -> evidence.likeliest(object.path(), meaning -> meaning.liesAlong(stated, own.foot())));
    }

    private Direction read(double stated, AzimuthMeaning meaning) {
        double travel = meaning.travel(stated);
        if (Compass.between(stated, travel) <= AzimuthMeaning.SAME_DEGREES) {
            return given(stated);
        }
        turned.merge(meaning, 1, Integer::sum);
        return new Direction(travel, Direction.Source.CONVERTED);
    }

    private static Direction given(double stated) {
        return new Direction(stated, Direction.Source.GIVEN);
    }
}
