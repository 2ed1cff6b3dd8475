package org.imxicons.geometry;

import java.util.Map;
import java.util.Optional;
import org.imxicons.geometry.Direction.Source;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.Point;

/** Finds which way an object faces, by the first of the {@link Source ways} that applies. */
public final class DirectionFinder {
    /** Further from its parent than this, a sub-object follows the curve of the track. */
    private static final double APART_METRES = 50;

    private static final double END_SIGHT_METRES = 10;
    private static final String CONNECTION = "RailConnectionInfo.";

    private final RailNetwork network;

    /** For the objects of the situation whose network this is. */
    public DirectionFinder(RailNetwork network) {
        this.network = network;
    }

    /** The direction; empty where the file gives none and there is nothing to derive it from. */
    public Optional<Direction> of(ImxObject object) {
        if (object.azimuth().isEmpty()) {
            return object.point().flatMap(place -> derive(object, place));
        }
        double given = object.azimuth().getAsDouble();
        double heading = legs(object).map(Legs::azimuth).orElse(given);
        return Optional.of(new Direction(given, Source.GIVEN, heading));
    }

    private Optional<Direction> derive(ImxObject object, Point place) {
        Optional<Legs> legs = Legs.of(object, place);
        if (legs.isPresent()) {
            return Optional.of(new Direction(legs.get().azimuth(), Source.PASSAGES));
        }
        Optional<Direction> onConnection = fromConnections(object.properties(), place);
        return onConnection
                .filter(direction -> direction.source() == Source.RAIL_CONNECTION)
                .or(() -> network.onlyLineFrom(object.puic())
                        .map(line ->
                                new Direction(Compass.opposite(line.departure(END_SIGHT_METRES)), Source.TRACK_END)))
                .or(() -> object.parent().flatMap(parent -> fromParent(parent, place)))
                .or(() -> onConnection)
                .or(() -> network.nearestTrack(place)
                        .map(foot -> new Direction(keepingRight(foot), Source.NEAREST_TRACK)));
    }

    /** An object can be on several connections: one with a direction goes first, and then the nearest. */
    private Optional<Direction> fromConnections(Map<String, String> properties, Point place) {
        Direction best = null;
        double bestDistance = Double.POSITIVE_INFINITY;
        for (Map.Entry<String, String> property : properties.entrySet()) {
            String key = property.getKey();
            if (!key.startsWith(CONNECTION) || !key.endsWith("@railConnectionRef")) {
                continue;
            }
            Polyline line = network.connection(property.getValue()).orElse(null);
            if (line != null) {
                Polyline.Foot foot = line.footOf(place);
                Direction found =
                        along(foot, properties.getOrDefault(key.replace("@railConnectionRef", "@direction"), ""));
                int rank = best == null ? -1 : found.source().compareTo(best.source());
                if (rank < 0 || (rank == 0 && foot.distance() < bestDistance)) {
                    best = found;
                    bestDistance = foot.distance();
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private static Direction along(Polyline.Foot foot, String stated) {
        if (stated.equalsIgnoreCase("Downstream")) {
            return new Direction(foot.azimuth(), Source.RAIL_CONNECTION);
        }
        if (stated.equalsIgnoreCase("Upstream")) {
            return new Direction(Compass.opposite(foot.azimuth()), Source.RAIL_CONNECTION);
        }
        return new Direction(keepingRight(foot), Source.ALONG_RAIL_CONNECTION);
    }

    private Optional<Direction> fromParent(ImxObject parent, Point place) {
        return of(parent).map(direction -> {
            Point origin = parent.point().orElse(place);
            double apart = Compass.distance(origin, place);
            double heading = direction.heading();
            if (apart > RailNetwork.ON_TRACK_METRES
                    && legs(parent).filter(Legs::crossing).isPresent()) {
                // A crossing has blades at both ends, and all face its middle.
                heading = Compass.facing(heading, Compass.azimuth(place, origin));
            } else if (apart > APART_METRES) {
                heading = network.nearestTrack(place)
                        .map(foot -> Compass.facing(foot.azimuth(), direction.heading()))
                        .orElse(heading);
            }
            return new Direction(heading, Source.PARENT);
        });
    }

    private static Optional<Legs> legs(ImxObject object) {
        return object.point().flatMap(place -> Legs.of(object, place));
    }

    /** What stands beside a Dutch track is mostly on the right of the trains that it is meant for. */
    private static double keepingRight(Polyline.Foot foot) {
        boolean left = foot.onLeft() && foot.distance() > RailNetwork.ON_TRACK_METRES;
        return left ? Compass.opposite(foot.azimuth()) : foot.azimuth();
    }
}
