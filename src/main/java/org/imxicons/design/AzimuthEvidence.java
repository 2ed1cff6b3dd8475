package org.imxicons.design;

import java.util.ArrayList;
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
import org.imxicons.design.network.Heading;
import org.imxicons.design.network.TrackNetwork;

/** What the objects of a situation reveal about the meanings that it gives to azimuths. */
final class AzimuthEvidence {
    /** So many objects, or so large a share of them, do not fit a meaning by accident. */
    private static final int ENOUGH_WITNESSES = 3;

    private static final double ENOUGH_SHARE = 0.05;
    /** Lying along a track is weaker evidence than facing its trains. */
    private static final double ENOUGH_SHARE_WITHOUT_DIRECTION = 0.25;
    /** Further from the nearest track than this, an object may be meant for something else. */
    private static final double BESIDE_METRES = 15;

    private record Sample(String path, boolean facesTrains, double stated, Stand stand) {
        boolean isDirected() {
            return facesTrains && stand.heading() != Heading.UNSTATED;
        }

        boolean fits(AzimuthMeaning meaning) {
            return isDirected()
                    ? meaning.misses(stated, stand.travel(), stand.foot().offsetFacing(stand.travel()))
                            <= AzimuthMeaning.TOLERANCE_DEGREES
                    : meaning.liesAlong(stated, stand.foot());
        }
    }

    private final Set<AzimuthMeaning> inUse = EnumSet.of(AzimuthMeaning.TRAVEL);
    private final Map<String, Map<AzimuthMeaning, Integer>> fitsByPath = new HashMap<>();
    private final Map<AzimuthMeaning, Integer> fitsOfFacing = new EnumMap<>(AzimuthMeaning.class);
    private final boolean mostlyTravel;

    AzimuthEvidence(List<DesignObject> objects, TrackNetwork network) {
        List<Sample> facing = new ArrayList<>();
        for (DesignObject object : objects) {
            object.imx()
                    .azimuth()
                    .ifPresent(stated -> Stand.of(object.imx(), network)
                            .filter(stand -> stand.isNamed() || stand.foot().distance() <= BESIDE_METRES)
                            .ifPresent(stand -> count(
                                    new Sample(
                                            object.path(),
                                            network.names().facing.hasTagOf(object.imx()),
                                            stated,
                                            stand),
                                    facing)));
        }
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
        unexplained.removeIf(sample -> AzimuthMeaning.TRAVEL.liesAlong(sample.stated, sample.stand.foot()));
        List<AzimuthMeaning> others = Stream.of(AzimuthMeaning.OUTWARD, AzimuthMeaning.FROM_EAST)
                .sorted(Comparator.comparingInt(meaning -> -fitsOfFacing.getOrDefault(meaning, 0)))
                .toList();
        for (AzimuthMeaning meaning : others) {
            List<Sample> witnesses =
                    unexplained.stream().filter(sample -> sample.fits(meaning)).toList();
            long sure = witnesses.stream().filter(Sample::isDirected).count();
            if (sure >= ENOUGH_WITNESSES
                    || sure > ENOUGH_SHARE * directed
                    || (witnesses.size() >= ENOUGH_WITNESSES
                            && witnesses.size() > ENOUGH_SHARE_WITHOUT_DIRECTION * facing.size())) {
                inUse.add(meaning);
                unexplained.removeIf(sample -> sample.fits(meaning));
            }
        }
    }
}
