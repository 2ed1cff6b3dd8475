package org.imxicons.design.load;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.imxicons.design.model.Facing;
import org.imxicons.design.network.Compass;
import org.imxicons.design.network.Heading;
import org.imxicons.design.network.ObjectNames;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.warning.Mention;
import org.imxicons.imx.warning.WarningKind;

/**
 * Decides what each stated azimuth of a situation means. It first tries every meaning on all objects, to find those
 * that the producer of the file uses, and then reads each azimuth in one of them.
 */
final class AzimuthInterpreter {
    /** So many objects, or so large a share of them, do not fit a meaning by accident. */
    private static final int ENOUGH_WITNESSES = 3;

    private static final double ENOUGH_SHARE = 0.05;
    /** Lying along a track is weak evidence, and so is an azimuth that points the wrong way along it. */
    private static final double ENOUGH_WEAK_SHARE = 0.25;
    /** An azimuth this far from the direction of travel is wrong, and not just inaccurate. */
    private static final double CONTRARY_DEGREES = 45;
    /** In the place of a path, this stands for all signals and signs together. */
    private static final String ALL_FACING = "";

    /** An azimuth beside a known track. It is directed if its object faces trains whose direction is known. */
    private record Sample(double stated, OwnTrack track, boolean isDirected) {
        /** On a line that runs north-east or south-east, an angle from east lies along the track as it stands. */
        boolean fitsBetterFromEast() {
            double missFromEast = Compass.between(AzimuthMeaning.FROM_EAST.travel(stated), track.travel());
            return isDirected
                    && fits(AzimuthMeaning.FROM_EAST)
                    && Compass.between(stated, track.travel()) > missFromEast + AzimuthMeaning.SAME_DEGREES;
        }

        boolean fits(AzimuthMeaning meaning) {
            return isDirected
                    ? meaning.misses(stated, track.travel(), track.foot().offsetFacing(track.travel()))
                            <= AzimuthMeaning.TOLERANCE_DEGREES
                    : meaning.liesAlong(stated, track.foot());
        }
    }

    private record Fit(String path, AzimuthMeaning meaning) {}

    private final Set<AzimuthMeaning> inUse = EnumSet.of(AzimuthMeaning.TRAVEL);
    private final Map<Fit, Integer> fitCounts = new HashMap<>();
    private final boolean mostlyTravel;
    private final Map<AzimuthMeaning, List<Mention>> turned = new EnumMap<>(AzimuthMeaning.class);
    private final List<Mention> withoutMeaning = new ArrayList<>();
    private final List<Mention> contrary = new ArrayList<>();
    private int takenToKeepRight;

    AzimuthInterpreter(Map<ImxObject, OwnTrack> tracks, Predicate<ImxObject> facesTrains) {
        List<Sample> facing = new ArrayList<>();
        tracks.forEach((object, track) -> {
            if (object.azimuth().isPresent() && track.isCertain()) {
                boolean isDirected = facesTrains.test(object) && track.heading() != Heading.UNSTATED;
                Sample sample = new Sample(object.azimuth().getAsDouble(), track, isDirected);
                countFits(object.path(), sample);
                if (facesTrains.test(object)) {
                    facing.add(sample);
                    countFits(ALL_FACING, sample);
                }
            }
        });
        long directed = count(facing, Sample::isDirected);
        findMeanings(facing, directed);
        long misfits = count(facing, sample -> sample.isDirected && !sample.fits(AzimuthMeaning.TRAVEL));
        mostlyTravel = 2 * misfits <= directed || (inUse.size() == 1 && misfits < ENOUGH_WITNESSES);
    }

    /** Reads the azimuth of a signal or a sign whose trains run in a known direction. */
    Facing ofDirected(ImxObject object, double stated, Facing trains, Optional<OwnTrack> track) {
        double travel = trains.azimuth();
        double offset = track.map(beside -> beside.foot().offsetFacing(travel)).orElse(0.0);
        double error = Compass.between(stated, travel);
        AzimuthMeaning best =
                Collections.min(inUse, Comparator.comparingDouble(meaning -> meaning.misses(stated, travel, offset)));
        boolean fits = best.misses(stated, travel, offset) <= AzimuthMeaning.TOLERANCE_DEGREES;
        if (error <= AzimuthMeaning.SAME_DEGREES || (fits && best == AzimuthMeaning.TRAVEL)) {
            return new Facing(stated, Facing.Source.GIVEN);
        } else if (fits) {
            return turn(object, best, trains);
        } else if (mostlyTravel && (inUse.size() == 1 || error >= 180 - AzimuthMeaning.TOLERANCE_DEGREES)) {
            if (error > CONTRARY_DEGREES) {
                contrary.add(ObjectNames.mention(object)
                        .because("its azimuth is " + Math.round(stated) + ", expected about " + Math.round(travel)));
            }
            return new Facing(stated, Facing.Source.GIVEN);
        }
        return turnWithoutMeaning(object, trains);
    }

    /** The way that an object faced in the earlier situation, if its azimuth gives that from north or from east. */
    Optional<Facing> unchanged(ImxObject object, double stated, double before) {
        return inUse.stream()
                .filter(meaning -> meaning != AzimuthMeaning.OUTWARD)
                .filter(meaning -> Compass.between(meaning.travel(stated), before) <= AzimuthMeaning.SAME_DEGREES)
                .findFirst()
                .map(meaning -> read(object, stated, meaning));
    }

    /** Reads the azimuth of a signal or a sign that states no direction, in the meaning that lays it along its track. */
    Facing ofUndirected(ImxObject object, double stated, Optional<OwnTrack> track) {
        Optional<AzimuthMeaning> along = alongTrack(object, stated, track);
        if (along.isEmpty()
                && !mostlyTravel
                && track.filter(OwnTrack::isCertain).isPresent()) {
            // Exports fill in one fixed angle where they know none.
            return turnWithoutMeaning(object, track.get().guessedFacing());
        }
        AzimuthMeaning meaning = along.or(() -> likeliest(object, any -> true)).orElseThrow();
        takenToKeepRight += meaning == AzimuthMeaning.OUTWARD ? 1 : 0;
        return read(object, stated, meaning);
    }

    /** A cabinet or a mast may well stand across the track, so it is turned only if its whole kind counts from east. */
    Facing ofOther(ImxObject object, double stated, Optional<OwnTrack> track) {
        boolean fromEast = fits(object.path(), AzimuthMeaning.FROM_EAST) > fits(object.path(), AzimuthMeaning.TRAVEL)
                && alongTrack(object, stated, track).equals(Optional.of(AzimuthMeaning.FROM_EAST));
        return read(object, stated, fromEast ? AzimuthMeaning.FROM_EAST : AzimuthMeaning.TRAVEL);
    }

    void report(SituationWarnings warnings) {
        List<Mention> all = Stream.concat(turned.values().stream().flatMap(List::stream), withoutMeaning.stream())
                .toList();
        warnings.warn(WarningKind.AZIMUTH_TURNED, all, Integer.toString(takenToKeepRight));
        warnings.warn(WarningKind.AZIMUTH_CONTRARY, contrary);
    }

    /** A witness lies across its track if its azimuth is taken as it stands. It counts for the commoner meaning that fits. */
    private void findMeanings(List<Sample> facing, long directed) {
        List<Sample> unexplained = new ArrayList<>(facing);
        unexplained.removeIf(sample -> AzimuthMeaning.TRAVEL.liesAlong(sample.stated, sample.track.foot()));
        List<AzimuthMeaning> others = Stream.of(AzimuthMeaning.OUTWARD, AzimuthMeaning.FROM_EAST)
                .sorted(mostFitsFirst(ALL_FACING))
                .toList();
        for (AzimuthMeaning meaning : others) {
            long witnesses = count(unexplained, sample -> sample.fits(meaning));
            long sure = count(unexplained, sample -> sample.isDirected && sample.fits(meaning));
            if (sure >= ENOUGH_WITNESSES || sure > ENOUGH_SHARE * directed || areMany(witnesses, facing.size())) {
                inUse.add(meaning);
                unexplained.removeIf(sample -> sample.fits(meaning));
            }
        }
        long diagonal = count(facing, Sample::fitsBetterFromEast);
        if (areMany(diagonal, directed) || 2 * diagonal > directed) {
            inUse.add(AzimuthMeaning.FROM_EAST);
        }
    }

    private void countFits(String path, Sample sample) {
        for (AzimuthMeaning meaning : AzimuthMeaning.values()) {
            fitCounts.merge(new Fit(path, meaning), sample.fits(meaning) ? 1 : 0, Integer::sum);
        }
    }

    private int fits(String path, AzimuthMeaning meaning) {
        return fitCounts.getOrDefault(new Fit(path, meaning), 0);
    }

    private Comparator<AzimuthMeaning> mostFitsFirst(String path) {
        return Comparator.comparingInt(meaning -> -fits(path, meaning));
    }

    /** Of the meanings in use that pass a test, the one that fits most objects of this path, or most signals and signs. */
    private Optional<AzimuthMeaning> likeliest(ImxObject object, Predicate<AzimuthMeaning> test) {
        return inUse.stream().filter(test).min(mostFitsFirst(object.path()).thenComparing(mostFitsFirst(ALL_FACING)));
    }

    private Optional<AzimuthMeaning> alongTrack(ImxObject object, double stated, Optional<OwnTrack> track) {
        return track.flatMap(own -> likeliest(object, meaning -> meaning.liesAlong(stated, own.foot())));
    }

    private Facing read(ImxObject object, double stated, AzimuthMeaning meaning) {
        double travel = meaning.travel(stated);
        return Compass.between(stated, travel) <= AzimuthMeaning.SAME_DEGREES
                ? new Facing(stated, Facing.Source.GIVEN)
                : turn(object, meaning, new Facing(travel, Facing.Source.CONVERTED));
    }

    private Facing turn(ImxObject object, AzimuthMeaning meaning, Facing to) {
        turned.computeIfAbsent(meaning, none -> new ArrayList<>())
                .add(ObjectNames.mention(object).because(meaning.phrase));
        return to;
    }

    private Facing turnWithoutMeaning(ImxObject object, Facing to) {
        withoutMeaning.add(ObjectNames.mention(object).because("has no known meaning"));
        return to;
    }

    private static long count(List<Sample> samples, Predicate<Sample> test) {
        return samples.stream().filter(test).count();
    }

    private static boolean areMany(long witnesses, long all) {
        return witnesses >= ENOUGH_WITNESSES && witnesses > ENOUGH_WEAK_SHARE * all;
    }
}
