package org.imxicons.design.network;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.Point;

/**
 * How a junction's passages lie, from their geometry alone: files draw them either way round.
 *
 * @param azimuth for a switch from its toe towards its legs; for a crossing along the bisector of its legs
 * @param crossing whether as many legs leave one way as the other
 */
public record JunctionAxis(double azimuth, boolean crossing) {
    /** No junction has as many; it bounds the search for the place where they meet. */
    private static final int MOST_PASSAGES = 64;

    /** Empty for an object without passages. */
    public static Optional<JunctionAxis> of(ImxObject junction, Point place, NetworkSettings names) {
        List<TrackLine> passages = junction.children().stream()
                .filter(each -> names.tracks().tags().hasTagOf(each.path()))
                .flatMap(passage -> TrackLine.of(passage).stream())
                .limit(MOST_PASSAGES)
                .toList();
        return passages.stream()
                .flatMap(passage -> Stream.of(passage.start(), passage.end()))
                .max(Comparator.<Point>comparingLong(
                                end -> endingAt(end, passages).count())
                        .thenComparingDouble(end -> -Compass.distance(end, place)))
                .map(hub -> around(hub, passages));
    }

    private static JunctionAxis around(Point hub, List<TrackLine> passages) {
        List<Double> legs = leaving(hub, passages);
        if (legs.size() == 1) {
            // Passages that run right through, and so do not meet.
            List<Double> chords = passages.stream()
                    .map(passage -> Compass.azimuth(passage.start(), passage.end()))
                    .toList();
            return new JunctionAxis(axis(chords, legs.get(0)), passages.size() > 1);
        }
        double first = legs.get(0);
        List<Double> ahead =
                legs.stream().filter(leg -> Compass.sameWay(leg, first)).toList();
        List<Double> behind =
                legs.stream().filter(leg -> !Compass.sameWay(leg, first)).toList();
        if (legs.size() == 2 && passages.size() == 2 && behind.size() == 1) {
            // A switch that lacks a leg: its stem is the shorter.
            return new JunctionAxis(
                    legs.get(passages.get(0).length() > passages.get(1).length() ? 0 : 1), false);
        } else if (ahead.size() == behind.size()) {
            return new JunctionAxis(axis(legs, first) % 180, true);
        }
        List<Double> fan = ahead.size() > behind.size() ? ahead : behind;
        List<Double> stem = ahead.size() > behind.size() ? behind : ahead;
        // The through leg continues the stem, so that gives the truer line.
        return new JunctionAxis(axis(stem.isEmpty() ? fan : stem, fan.get(0)), false);
    }

    private static Stream<TrackLine> endingAt(Point hub, List<TrackLine> passages) {
        return passages.stream().filter(passage -> passage.gapTo(hub) <= TrackLine.JOINED_METRES);
    }

    private static List<Double> leaving(Point hub, List<TrackLine> passages) {
        return endingAt(hub, passages)
                .map(leg -> leg.startsNear(hub)
                        ? Compass.azimuth(leg.start(), leg.pointAt(Leg.SIGHT_METRES))
                        : Compass.azimuth(leg.end(), leg.pointAt(leg.length() - Leg.SIGHT_METRES)))
                .toList();
    }

    /** The mean of lines whichever way each runs, pointing to the wanted side. */
    private static double axis(List<Double> azimuths, double wanted) {
        double turn = azimuths.stream()
                .mapToDouble(azimuth -> Compass.turn(wanted, Compass.facing(azimuth, wanted)))
                .average()
                .orElse(0);
        return Compass.normal(wanted + turn);
    }
}
