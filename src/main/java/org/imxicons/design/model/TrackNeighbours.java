package org.imxicons.design.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.imxicons.definition.yaml.CaseFolding;
import org.imxicons.design.network.Compass;
import org.imxicons.design.network.Connection;
import org.imxicons.design.network.ConnectionPoint;
import org.imxicons.design.network.Heading;
import org.imxicons.design.network.Junction;
import org.imxicons.design.network.Leg;
import org.imxicons.design.network.Stretch;
import org.imxicons.design.network.TrackNetwork;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.Point;
import org.jspecify.annotations.Nullable;

/**
 * Finds the nearest object with a tag ahead of an object or behind it, over any way that a train can run. The objects
 * with a tag are sorted along their connections when that tag is first asked for. This class is thread-safe.
 */
public final class TrackNeighbours {
    /** An object that was found, and its distance along the track to the millimetre. */
    public record Neighbour(ImxObject object, double metres) {}

    private static final double REACH_METRES = 2000;

    /** An object that names no connection counts as on the nearest one only within this distance. */
    private static final double BESIDE_METRES = 15;

    /** So that two objects abreast of each other are 0 m apart, whatever the rounding of their coordinates. */
    private static final double ABREAST_METRES = 0.005;

    /** The puic breaks a tie, so that the order of the file does not matter. */
    private static final Comparator<Neighbour> NEAREST_FIRST = Comparator.comparingDouble(Neighbour::metres)
            .thenComparing(neighbour -> neighbour.object().puic(), String.CASE_INSENSITIVE_ORDER);

    /** An object on a connection. Only trains with its heading meet it; all do where that is unstated. */
    private record Stop(ImxObject object, Heading heading) {}

    private record Covered(ImxObject object, Stretch stretch) {}

    /** Where the objects with one tag are. One that covers a stretch of track has a stop at each end. */
    private record Places(
            Map<Connection, NavigableMap<Double, List<Stop>>> stops,
            Map<Connection, List<Covered>> stretches,
            Map<Junction, ImxObject> junctions) {}

    private record Arrival(Leg leg, double metres) {}

    private final SituationModel situation;
    private final TrackNetwork network;
    private final Map<String, Places> placesByTag = new ConcurrentHashMap<>();

    TrackNeighbours(SituationModel situation) {
        this.situation = situation;
        network = situation.network;
    }

    /** Empty where there is none within 2 km, or where the file does not tell which way the object faces. */
    public Optional<Neighbour> nearest(ImxObject from, String tag, boolean ahead) {
        Search search = new Search(from, placesByTag.computeIfAbsent(CaseFolding.text(tag), this::placesOf), ahead);
        LocatedObject origin = situation.locate(from);
        Junction junction = network.junction(from.puic()).orElse(null);
        Facing facing = origin.facing();
        if (junction == null) {
            for (ConnectionPoint spot : spotsOf(origin)) {
                if (spot.heading() != Heading.UNSTATED) {
                    search.run(spot.connection(), spot.measure(), (spot.heading() == Heading.DOWNSTREAM) == ahead, 0);
                }
            }
        } else if (facing != null && !facing.isGuess()) {
            for (Leg leg : junction.legs()) {
                if (Compass.sameWay(leg.azimuth(), facing.azimuth()) == ahead) {
                    search.leaveBy(leg, 0);
                }
            }
        }
        return search.finish();
    }

    private Places placesOf(String tag) {
        Places places = new Places(new HashMap<>(), new HashMap<>(), new HashMap<>());
        for (ImxObject object : situation.objects) {
            if (SituationModel.hasTag(object, tag)) {
                network.junction(object.puic())
                        .ifPresentOrElse(
                                junction -> places.junctions.putIfAbsent(junction, object),
                                () -> addStops(situation.locate(object), places));
            }
        }
        return places;
    }

    private void addStops(LocatedObject located, Places places) {
        ImxObject object = located.imx();
        for (ConnectionPoint spot : spotsOf(located)) {
            if (!facesTrains(object) || spot.heading() != Heading.UNSTATED) {
                Heading heading = facesTrains(object) ? spot.heading() : Heading.UNSTATED;
                add(places, spot.connection(), spot.measure(), new Stop(object, heading));
            }
        }
        for (Stretch stretch : located.placement().stretches()) {
            add(places, stretch.connection(), stretch.from(), new Stop(object, Heading.UNSTATED));
            add(places, stretch.connection(), stretch.to(), new Stop(object, Heading.UNSTATED));
            places.stretches
                    .computeIfAbsent(stretch.connection(), none -> new ArrayList<>())
                    .add(new Covered(object, stretch));
        }
    }

    private static void add(Places places, Connection connection, double measure, Stop stop) {
        places.stops
                .computeIfAbsent(connection, none -> new TreeMap<>())
                .computeIfAbsent(measure, none -> new ArrayList<>(1))
                .add(stop);
    }

    /** Where an object is on the track and which way it faces there. Its coordinates count above its stated measure. */
    private List<ConnectionPoint> spotsOf(LocatedObject object) {
        List<ConnectionPoint> spots = network.locate(object.imx());
        LocatedObject.Position beside = object.position();
        Point point = object.imx().point().orElse(null);
        if (spots.isEmpty()
                && beside != null
                && point != null
                && beside.connection().line().footOf(point).distance() <= BESIDE_METRES) {
            spots = List.of(new ConnectionPoint(beside.connection(), beside.measure(), Heading.UNSTATED));
        }
        return spots.stream()
                .map(spot -> new ConnectionPoint(spot.connection(), spot.measure(), headingAt(spot, object)))
                .toList();
    }

    /** What faces trains has the heading in which it is drawn. The azimuth of anything else may point across the track. */
    private Heading headingAt(ConnectionPoint spot, LocatedObject object) {
        Facing facing = object.facing();
        if (facing == null || facing.isGuess() || (spot.heading() != Heading.UNSTATED && !facesTrains(object.imx()))) {
            return spot.heading();
        }
        double downstream = spot.connection().line().azimuthAt(spot.measure());
        return Compass.sameWay(downstream, facing.azimuth()) ? Heading.DOWNSTREAM : Heading.UPSTREAM;
    }

    private boolean facesTrains(ImxObject object) {
        return network.names().facing().tags().hasTagOf(object.path());
    }

    /** Dijkstra's search from one object. To look behind, it runs against the trains. */
    private static final class Search {
        private final ImxObject origin;
        private final Places places;
        private final boolean ahead;
        private final PriorityQueue<Arrival> open = new PriorityQueue<>(Comparator.comparingDouble(Arrival::metres));
        private @Nullable Neighbour best;

        Search(ImxObject origin, Places places, boolean ahead) {
            this.origin = origin;
            this.places = places;
            this.ahead = ahead;
        }

        void leaveBy(Leg leg, double travelled) {
            run(leg.connection(), leg.isStart() ? 0 : leg.connection().length(), leg.isStart(), travelled);
        }

        /** Runs from a measure to the end of a connection. */
        void run(Connection connection, double from, boolean downstream, double travelled) {
            for (Covered covered :
                    travelled == 0 ? places.stretches.getOrDefault(connection, List.of()) : List.<Covered>of()) {
                if (covered.stretch.low() <= from && from <= covered.stretch.high()) {
                    offer(covered.object, 0);
                }
            }
            Heading trains = downstream == ahead ? Heading.DOWNSTREAM : Heading.UPSTREAM;
            NavigableMap<Double, List<Stop>> all =
                    places.stops.getOrDefault(connection, Collections.emptyNavigableMap());
            NavigableMap<Double, List<Stop>> passed = downstream
                    ? all.tailMap(from - ABREAST_METRES, true)
                    : all.headMap(from + ABREAST_METRES, true).descendingMap();
            for (Map.Entry<Double, List<Stop>> place : passed.entrySet()) {
                double metres = travelled + Math.max(0, downstream ? place.getKey() - from : from - place.getKey());
                if (!isInReach(metres)) {
                    break;
                }
                for (Stop stop : place.getValue()) {
                    if (stop.heading == Heading.UNSTATED || stop.heading == trains) {
                        offer(stop.object, metres);
                    }
                }
            }
            open.add(
                    downstream
                            ? new Arrival(connection.end(), travelled + connection.length() - from)
                            : new Arrival(connection.start(), travelled + from));
        }

        Optional<Neighbour> finish() {
            Set<Leg> reached = new HashSet<>();
            for (Arrival next = open.poll(); next != null && isInReach(next.metres); next = open.poll()) {
                if (reached.add(next.leg)) {
                    pass(next.leg, next.metres);
                }
            }
            return Optional.ofNullable(best);
        }

        private void pass(Leg arrival, double metres) {
            ImxObject junction = places.junctions.get(arrival.junction());
            if (junction != null) {
                offer(junction, metres);
            }
            for (Leg other : arrival.opposite()) {
                if (ahead ? mayRun(arrival, other) : mayRun(other, arrival)) {
                    leaveBy(other, metres);
                }
            }
        }

        private static boolean mayRun(Leg from, Leg to) {
            return from.onward().contains(to) && from.whyBarredTo(to).isEmpty();
        }

        private boolean isInReach(double metres) {
            return toMillimetres(metres) <= (best == null ? REACH_METRES : best.metres());
        }

        private void offer(ImxObject object, double metres) {
            Neighbour found = new Neighbour(object, toMillimetres(metres));
            if (!object.equals(origin) && (best == null || NEAREST_FIRST.compare(found, best) < 0)) {
                best = found;
            }
        }

        private static double toMillimetres(double metres) {
            return Math.rint(metres * 1000) / 1000;
        }
    }
}
