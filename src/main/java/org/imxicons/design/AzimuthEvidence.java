package org.imxicons.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.design.network.Compass;
import org.imxicons.design.network.Heading;

/** What the objects of a situation reveal about the meanings that it gives to azimuths. */
final class AzimuthEvidence {
    /** So many objects, or so large a share of them, do not fit a meaning by accident. */
    private static final int ENOUGH_WITNESSES = 3;

    private static final double ENOUGH_SHARE = 0.05;
    /** Lying along a track is weak evidence, and so is an azimuth that points the wrong way along it. */
    private static final double ENOUGH_WEAK_SHARE = 0.25;

    private record Sample(String path, boolean facesTrains, double stated, OwnTrack track) {
        boolean isDirected() {
            return facesTrains && track.heading() != Heading.UNSTATED;
        }

        /** On a line that runs north-east or south-east, an angle from east lies along the track as it stands. */
        boolean fitsBetterFromEast() {
            return isDirected()
                    && fits(AzimuthMeaning.FROM_EAST)
                    && Compass.between(stated, track.travel())
                            > Compass.between(AzimuthMeaning.FROM_EAST.travel(stated), track.travel())
                                    + AzimuthMeaning.SAME_DEGREES;
        }

        boolean fits(AzimuthMeaning meaning) {
            return isDirected()
                    ? meaning.misses(stated, track.travel(), track.foot().offsetFacing(track.travel()))
                            <= AzimuthMeaning.TOLERANCE_DEGREES
                    : meaning.liesAlong(stated, track.foot());
        }
    }

    private final Set<AzimuthMeaning> inUse = EnumSet.of(AzimuthMeaning.TRAVEL);
    private final Map<String, Map<AzimuthMeaning, Integer>> fitsByPath = new HashMap<>();
    private final Map<AzimuthMeaning, Integer> fitsOfFacing = new EnumMap<>(AzimuthMeaning.class);
    private final boolean mostlyTravel;

    AzimuthEvidence(Map<DesignObject, OwnTrack> tracks, NetworkSettings names) {
        List<Sample> facing = new ArrayList<>();
        tracks.forEach((object, track) -> {
            OptionalDouble stated = object.imx().azimuth();
            if (stated.isPresent() && track.isCertain()) {
                count(
                        new Sample(
                                object.path(),
                                names.facing().tags().hasTagOf(object.imx().path()),
                                stated.getAsDouble(),
                                track),
                        facing);
            }
        });
        findMeanings(facing);
        List<Sample> directed = facing.stream().filter(Sample::isDirected).toList();
        long misfits = directed.stream()
                .filter(sample -> !sample.fits(AzimuthMeaning.TRAVEL))
                .count();
        mostlyTravel = 2 * misfits <= directed.size() || (inUse.size() == 1 && misfits < ENOUGH_WITNESSES);
    }

    /** The direction of travel, and the other meanings that have enough witnesses. */
    Set<AzimuthMeaning> inUse() {
        return inUse;
    }

    /** Whether the azimuths are to be taken as they stand, even the few that the connections contradict. */
    boolean isOrdinary() {
        return mostlyTravel && inUse.size() == 1;
    }

    boolean isMostlyTravel() {
        return mostlyTravel;
    }

    /** Of the meanings in use that pass a test, the one that most objects of a path have, and else most signals and signs. */
    Optional<AzimuthMeaning> likeliest(String path, Predicate<AzimuthMeaning> test) {
        Map<AzimuthMeaning, Integer> ofPath = fitsByPath.getOrDefault(path, Map.of());
        return inUse.stream()
                .filter(test)
                .min(Comparator.<AzimuthMeaning>comparingInt(meaning -> -ofPath.getOrDefault(meaning, 0))
                        .thenComparingInt(meaning -> -fitsOfFacing.getOrDefault(meaning, 0)));
    }

    /** Whether the objects of a path show that themselves, whatever the signals do. */
    boolean isCountedFromEast(String path) {
        Map<AzimuthMeaning, Integer> fits = fitsByPath.getOrDefault(path, Map.of());
        return fits.getOrDefault(AzimuthMeaning.FROM_EAST, 0) > fits.getOrDefault(AzimuthMeaning.TRAVEL, 0);
    }

    AzimuthMeaning usual(String path) {
        return likeliest(path, any -> true).orElseThrow();
    }

    private void count(Sample sample, List<Sample> facing) {
        if (sample.facesTrains) {
            facing.add(sample);
        }
        for (AzimuthMeaning meaning : AzimuthMeaning.values()) {
            if (sample.fits(meaning)) {
                fitsByPath
                        .computeIfAbsent(sample.path, none -> new EnumMap<>(AzimuthMeaning.class))
                        .merge(meaning, 1, Integer::sum);
                fitsOfFacing.merge(meaning, sample.facesTrains ? 1 : 0, Integer::sum);
            }
        }
    }

    /** A witness lies across its track as stated. One that two meanings explain counts for the commoner. */
    private void findMeanings(List<Sample> facing) {
        long directed = facing.stream().filter(Sample::isDirected).count();
        List<Sample> unexplained = new ArrayList<>(facing);
        unexplained.removeIf(sample -> AzimuthMeaning.TRAVEL.liesAlong(sample.stated, sample.track.foot()));
        List<AzimuthMeaning> others = Stream.of(AzimuthMeaning.OUTWARD, AzimuthMeaning.FROM_EAST)
                .sorted(Comparator.comparingInt(meaning -> -fitsOfFacing.getOrDefault(meaning, 0)))
                .toList();
        for (AzimuthMeaning meaning : others) {
            List<Sample> witnesses =
                    unexplained.stream().filter(sample -> sample.fits(meaning)).toList();
            long sure = witnesses.stream().filter(Sample::isDirected).count();
            if (sure >= ENOUGH_WITNESSES
                    || sure > ENOUGH_SHARE * directed
                    || areMany(witnesses.size(), facing.size())) {
                inUse.add(meaning);
                unexplained.removeIf(sample -> sample.fits(meaning));
            }
        }
        long diagonal = facing.stream().filter(Sample::fitsBetterFromEast).count();
        if (areMany(diagonal, directed) || 2 * diagonal > directed) {
            inUse.add(AzimuthMeaning.FROM_EAST);
        }
    }

    private static boolean areMany(long witnesses, long all) {
        return witnesses >= ENOUGH_WITNESSES && witnesses > ENOUGH_WEAK_SHARE * all;
    }
}
