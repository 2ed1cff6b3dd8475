package org.imxicons.design.network;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.Point;
import org.imxicons.imx.warning.Quoting;

/**
 * Where a section or a route ends. Each spot's heading is the way into it, where that is known.
 *
 * @param spots one; or for a junction, one on each leg
 */
record Boundary(String label, List<ConnectionPoint> spots, boolean isJunction) {
    /** An object that names no connection is a limit of the track that it stands this close to. */
    private static final double BESIDE_METRES = 10;

    /** The place of the object with a puic; {@code role} says what it is to the object that names it. */
    static Boundary of(String puic, String role, TrackNetwork network) throws Unplaceable {
        Optional<Junction> junction = network.junction(puic);
        if (junction.isPresent()) {
            return new Boundary(
                    junction.get().toString(),
                    junction.get().legs().stream().map(Leg::departure).toList(),
                    true);
        }
        ImxObject object = network.object(puic)
                .orElseThrow(() -> new Unplaceable("its " + role + " " + Quoting.name(puic) + " is not in the design"));
        if (object.point().isEmpty()) {
            for (Map<String, String> position : network.positions(object)) {
                Optional<String> flaw = ValueKind.NUMBER.flawIn(
                        position, network.names().positions().at(), network.names());
                if (flaw.isPresent()) {
                    throw new Unplaceable("at its " + role + " " + ObjectNames.shown(object) + ", " + flaw.get());
                }
            }
        }
        ConnectionPoint spot = spotOf(object, network)
                .orElseThrow(() -> new Unplaceable(
                        "its " + role + " " + ObjectNames.shown(object) + " is on no rail connection of the design"));
        return new Boundary(ObjectNames.shown(object), List.of(spot), false);
    }

    /** The same place, entered this way; a junction keeps the ways of its legs. */
    Boundary towards(Heading heading) {
        return isJunction ? this : new Boundary(label, List.of(spots.get(0).towards(heading)), false);
    }

    /** Whether the file says on which side of it its section lies. */
    boolean isDirected() {
        return !isJunction && spots.get(0).heading() != Heading.UNSTATED;
    }

    /** Every way in which a train can set off from here. */
    List<ConnectionPoint> departures() {
        return spots.stream()
                .flatMap(spot -> spot.heading() == Heading.UNSTATED
                        ? Stream.of(spot.towards(Heading.DOWNSTREAM), spot.towards(Heading.UPSTREAM))
                        : Stream.of(spot))
                .toList();
    }

    private static Optional<ConnectionPoint> spotOf(ImxObject object, TrackNetwork network) {
        Point point = object.point().orElse(null);
        List<ConnectionPoint> named = network.locate(object);
        if (point == null) {
            return named.stream().findFirst();
        } else if (network.positions(object).isEmpty()) {
            return network.nearestConnection(point, BESIDE_METRES);
        }
        return named.stream()
                .min(Comparator.comparingDouble(
                        spot -> Compass.distance(point, spot.connection().line().pointAt(spot.measure()))));
    }
}
