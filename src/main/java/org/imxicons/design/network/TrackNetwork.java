package org.imxicons.design.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.imxicons.Side;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.Point;
import org.imxicons.imx.warning.Quoting;
import org.jspecify.annotations.Nullable;

/** The track graph of one situation, and the objects on it. It is immutable and thread-safe. */
public final class TrackNetwork {
    /** Within half the gauge and a rail, an object is on the track and not beside it. */
    public static final double ON_TRACK_METRES = 1;
    /** Further from any track than this, an object has nothing to do with one. */
    public static final double REACH_METRES = 100;

    private static final double METRES_IN_A_KILOMETRE = 1000;

    final GraphBuilder graph;

    private final NetworkSettings names;
    private final Map<ImxObject, Placement> placements = new ConcurrentHashMap<>();
    private final Map<String, ImxObject> byPuic = new HashMap<>();
    private final List<Connection> connections;
    private final TrackIndex index;
    private final Map<String, Double> kilometresByPuic = new HashMap<>();

    /**
     * @param objects all of a situation, sub-objects included
     * @param topology its elements without a puic: links, nodes and kilometres
     */
    public TrackNetwork(NetworkSettings names, List<ImxObject> objects, List<ImxObject> topology) {
        this.names = names;
        objects.forEach(object -> byPuic.putIfAbsent(ObjectNames.key(object.puic()), object));
        byPuic.remove("");
        graph = new GraphBuilder(names, objects, byPuic, topology);
        connections = List.copyOf(graph.connections.values());
        index = new TrackIndex(connections, graph.otherTracks);
        for (ImxObject element : topology) {
            if (names.kilometres().tags().hasTagOf(element.path())) {
                kilometresByPuic.putIfAbsent(
                        ObjectNames.key(names.kilometres().object().text(element.properties())),
                        names.kilometres().value().number(element.properties()));
            }
        }
        kilometresByPuic.remove("");
    }

    public NetworkSettings names() {
        return names;
    }

    /** The side that a word of IMX, such as the name of a rail, stands for. */
    public static Optional<Side> sideNamed(NetworkSettings names, String word) {
        if (names.words().left().hasWord(word)) {
            return Optional.of(Side.LEFT);
        }
        return names.words().right().hasWord(word) ? Optional.of(Side.RIGHT) : Optional.empty();
    }

    /** Those that have a line, in file order. */
    public List<Connection> connections() {
        return connections;
    }

    /** The connections that have no line, each with the reason, in file order. */
    public Map<ImxObject, String> broken() {
        return Collections.unmodifiableMap(graph.broken);
    }

    /** Those that have a leg, in the order of their first connections. */
    public List<Junction> junctions() {
        return Collections.unmodifiableList(graph.junctions);
    }

    /** The first object with a puic, whatever its letter case. */
    public Optional<ImxObject> object(String puic) {
        return Optional.ofNullable(byPuic.get(ObjectNames.key(puic)));
    }

    public Optional<Connection> connection(String puic) {
        return Optional.ofNullable(graph.connections.get(ObjectNames.key(puic)));
    }

    public Optional<Junction> junction(String puic) {
        return Optional.ofNullable(graph.junctionsByPuic.get(ObjectNames.key(puic)));
    }

    /** The junction that an object is, or is a part of. */
    public Optional<Junction> junctionOf(ImxObject object) {
        return junction(object.puic()).or(() -> object.parent().flatMap(this::junctionOf));
    }

    /** Where an object is on each connection that it names: abreast of its point, or else at its stated measure. */
    public List<ConnectionPoint> locate(ImxObject object) {
        List<ConnectionPoint> spots = new ArrayList<>();
        for (Map<String, String> position : positions(object)) {
            spot(position, object.point().orElse(null)).ifPresent(spots::add);
        }
        return spots;
    }

    /** The measure that an object states for a connection. */
    public OptionalDouble statedMeasure(ImxObject object, Connection connection) {
        return positions(object).stream()
                .filter(position -> names.positions()
                        .connection()
                        .text(position)
                        .equalsIgnoreCase(connection.imx().puic()))
                .mapToDouble(names.positions().at()::number)
                .filter(Double::isFinite)
                .findFirst();
    }

    /** The kilometre that the design states for an object, in the object or apart from it. */
    public OptionalDouble kilometre(ImxObject object) {
        double own = names.positions().kilometre().number(object.properties());
        double metres = Double.isNaN(own) ? kilometresByPuic.getOrDefault(ObjectNames.key(object.puic()), own) : own;
        return Double.isNaN(metres) ? OptionalDouble.empty() : OptionalDouble.of(metres / METRES_IN_A_KILOMETRE);
    }

    /** The nearest track of any kind. */
    public Optional<NearbyTrack> nearestTrack(Point point, double withinMetres) {
        return index.nearest(point, withinMetres, false);
    }

    public Optional<ConnectionPoint> nearestConnection(Point point, double withinMetres) {
        return index.nearest(point, withinMetres, true)
                .map(near -> new ConnectionPoint(
                        Objects.requireNonNull(near.connection()), near.foot().measure(), Heading.UNSTATED));
    }

    /** Where on the track an object without a place of its own lies. It is worked out once. */
    public Placement place(ImxObject object) {
        // Not computeIfAbsent: placing an object may place its members.
        Placement known = placements.get(object);
        if (known == null) {
            known = new Placer(this).place(object);
            placements.put(object, known);
        }
        return known;
    }

    /** The track that a section, a route or the like covers; none where that cannot be worked out. */
    public List<Stretch> stretchesOf(ImxObject object) {
        return place(object).stretches();
    }

    /** A marker is a position itself; other objects have them as children. */
    List<Map<String, String>> positions(ImxObject object) {
        Map<String, String> properties = object.propertiesWithEmpty();
        return names.positions().connection().text(properties).isEmpty()
                ? names.positions().elements().elements(properties)
                : List.of(properties);
    }

    Optional<ConnectionPoint> spot(Map<String, String> position, @Nullable Point point) {
        return connection(names.positions().connection().text(position)).flatMap(connection -> {
            double measure = point == null
                    ? names.positions().at().number(position)
                    : connection.line().footOf(point).measure();
            return Double.isNaN(measure)
                    ? Optional.empty()
                    : Optional.of(
                            new ConnectionPoint(connection, connection.within(measure), Heading.of(names, position)));
        });
    }

    /** Why a puic leads to no connection. */
    String whyNoConnection(String puic) {
        if (puic.isEmpty()) {
            return "it names no rail connection";
        }
        ImxObject object = byPuic.get(ObjectNames.key(puic));
        return object == null || !graph.broken.containsKey(object)
                ? "rail connection " + Quoting.name(puic) + " is not in the design"
                : ObjectNames.shown(object) + " has no line: " + graph.broken.get(object);
    }
}
