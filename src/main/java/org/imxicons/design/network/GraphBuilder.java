package org.imxicons.design.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.Point;
import org.imxicons.imx.warning.Quoting;
import org.imxicons.support.Lazy;
import org.jspecify.annotations.Nullable;

/** Builds the connections and junctions of a situation from its objects, links and nodes. */
final class GraphBuilder {
    /** Stated measures have to fit one way round by so much better than the other. */
    private static final double CLEAR_METRES = 2;

    private record Measured(Point point, double measure) {}

    final Map<String, Connection> connections = new LinkedHashMap<>();
    final Map<ImxObject, String> broken = new LinkedHashMap<>();
    final Map<ImxObject, String> incomplete = new HashMap<>();
    final List<Junction> junctions = new ArrayList<>();
    final Map<String, Junction> junctionsByPuic = new HashMap<>();
    /** The pieces of track that are part of no connection. */
    final List<TrackLine> otherTracks = new ArrayList<>();

    private final NetworkSettings names;
    private final Map<String, ImxObject> byPuic;
    private final Map<String, Map<String, String>> links = new HashMap<>();
    private final Map<String, Map<String, String>> nodes = new HashMap<>();
    private final Set<ImxObject> chained = new HashSet<>();
    private final Lazy<Map<String, List<Measured>>> measured;

    GraphBuilder(
            NetworkSettings names, List<ImxObject> objects, Map<String, ImxObject> byPuic, List<ImxObject> topology) {
        this.names = names;
        this.byPuic = byPuic;
        measured = new Lazy<>(() -> measuredPoints(objects, names));
        for (ImxObject element : topology) {
            Map<String, String> stated = element.propertiesWithEmpty();
            if (names.links().tags().hasTagOf(element.path())) {
                links.putIfAbsent(ObjectNames.key(names.links().connection().text(stated)), stated);
            } else if (names.nodes().tags().hasTagOf(element.path())) {
                nodes.putIfAbsent(ObjectNames.key(names.nodes().junction().text(stated)), stated);
            }
        }
        nodes.remove("");
        objects.stream()
                .filter(each -> names.connections().tags().hasTagOf(each.path()))
                .forEach(this::add);
        junctions.forEach(
                junction -> junction.arrange(nodes.getOrDefault(ObjectNames.key(junction.puic()), Map.of()), names));
        objects.stream()
                .filter(object -> names.tracks().tags().hasTagOf(object.path()) && !chained.contains(object))
                .forEach(track -> otherTracks.addAll(TrackLine.of(track)));
    }

    private void add(ImxObject object) {
        String key = ObjectNames.key(object.puic());
        Map<String, String> link = links.getOrDefault(key, Map.of());
        String from = names.links().from().text(link);
        String to = names.links().to().text(link);
        try {
            if (key.isEmpty()) {
                throw new Unplaceable("its puic is empty");
            } else if (connections.containsKey(key)) {
                throw new Unplaceable("an earlier connection has the same puic");
            }
            List<String> passages = names.connections().passages().puics(object.properties());
            List<ImxObject> pieces = pieces(names.connections().track().puics(object.properties()), passages);
            TrackLine line = line(
                    key,
                    from,
                    to,
                    pieces.stream()
                            .flatMap(piece -> TrackLine.of(piece).stream())
                            .toList());
            Optional<String> missing =
                    passages.stream().filter(puic -> linesOf(puic).isEmpty()).findFirst();
            Connection connection = new Connection(
                    object,
                    pieces,
                    missing.isPresent() ? PieceChain.reaching(placeOf(from), line, placeOf(to)) : line,
                    junction(from.isEmpty() ? ownerOfPassageAt(line.start(), pieces) : from),
                    names.links().fromPort().number(link),
                    junction(to.isEmpty() ? ownerOfPassageAt(line.end(), pieces) : to),
                    names.links().toPort().number(link));
            connection.start().junction().add(connection.start());
            connection.end().junction().add(connection.end());
            connections.put(key, connection);
            chained.addAll(pieces);
            missing.ifPresent(puic -> incomplete.put(object, "its passage " + Quoting.name(puic) + " is missing"));
        } catch (Unplaceable e) {
            broken.put(object, e.reason());
        }
    }

    /** A missing passage is only a few metres, but without its track the line would be wrong. */
    private List<ImxObject> pieces(List<String> tracks, List<String> passages) throws Unplaceable {
        for (String puic : tracks) {
            if (linesOf(puic).isEmpty()) {
                String flaw = object(puic).isEmpty() ? " is not in the design" : " has no line";
                throw new Unplaceable("its track " + Quoting.name(puic) + flaw);
            }
        }
        return Stream.concat(tracks.stream(), passages.stream())
                .flatMap(puic -> object(puic).stream())
                .distinct()
                .toList();
    }

    private TrackLine line(String key, String from, String to, List<TrackLine> pieces) throws Unplaceable {
        if (pieces.isEmpty()) {
            throw new Unplaceable("it has no track or passage with a line");
        }
        Point start = placeOf(from);
        Point end = placeOf(to);
        if (start != null && from.equalsIgnoreCase(to)) {
            TrackLine loop = PieceChain.from(start, pieces);
            return byMeasures(key, loop).orElse(loop);
        } else if (start != null) {
            return PieceChain.from(start, pieces);
        } else if (end != null) {
            return PieceChain.from(end, pieces).reversed();
        }
        return byMeasures(key, PieceChain.from(PieceChain.anEnd(pieces), pieces))
                .orElseThrow(() -> new Unplaceable(
                        links.containsKey(key)
                                ? "neither of its junctions has a place in the design"
                                : "no link says between which junctions it runs"));
    }

    /** Where its junctions do not tell which way a connection runs, the measures of the objects on it may. */
    private Optional<TrackLine> byMeasures(String key, TrackLine line) {
        double gain = 0;
        for (Measured object : measured.get().getOrDefault(key, List.of())) {
            double found = line.footOf(object.point).measure();
            gain += Math.abs(line.length() - found - object.measure) - Math.abs(found - object.measure);
        }
        return Math.abs(gain) < CLEAR_METRES ? Optional.empty() : Optional.of(gain > 0 ? line : line.reversed());
    }

    private static Map<String, List<Measured>> measuredPoints(List<ImxObject> objects, NetworkSettings names) {
        Map<String, List<Measured>> byConnection = new HashMap<>();
        for (ImxObject object : objects) {
            for (Map<String, String> position : names.positions().elements().elements(object.properties())) {
                double measure = names.positions().at().number(position);
                if (object.point().isPresent() && !Double.isNaN(measure)) {
                    byConnection
                            .computeIfAbsent(
                                    ObjectNames.key(
                                            names.positions().connection().text(position)),
                                    none -> new ArrayList<>())
                            .add(new Measured(object.point().get(), measure));
                }
            }
        }
        return byConnection;
    }

    /** Without a link, a passage still tells in which junction a connection ends. Empty where none ends there. */
    private static String ownerOfPassageAt(Point end, List<ImxObject> pieces) {
        return pieces.stream()
                .filter(piece ->
                        TrackLine.of(piece).stream().anyMatch(line -> line.gapTo(end) <= TrackLine.JOINED_METRES))
                .flatMap(piece -> piece.parent().stream())
                .map(ImxObject::puic)
                .findFirst()
                .orElse("");
    }

    private @Nullable Point placeOf(String junction) {
        return object(junction).flatMap(ImxObject::point).orElse(null);
    }

    private List<List<Point>> linesOf(String puic) {
        return object(puic).map(ImxObject::lines).orElse(List.of());
    }

    private Optional<ImxObject> object(String puic) {
        return Optional.ofNullable(byPuic.get(ObjectNames.key(puic)));
    }

    private Junction junction(String puic) {
        String key = ObjectNames.key(puic);
        Junction junction = junctionsByPuic.get(key);
        if (junction == null) {
            junction = new Junction(puic, byPuic.get(key), names);
            junctions.add(junction);
            if (!puic.isEmpty()) {
                junctionsByPuic.put(key, junction);
            }
        }
        return junction;
    }
}
