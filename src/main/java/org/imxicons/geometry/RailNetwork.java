package org.imxicons.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.MicroLink;
import org.imxicons.imx.Point;
import org.jspecify.annotations.Nullable;

/**
 * The tracks and rail connections of one situation. Add all its objects and links, in any order, before asking it
 * anything. It keeps their geometry, not the objects.
 */
public final class RailNetwork {
    /** Within half the gauge, an object is on the track and not beside it. */
    static final double ON_TRACK_METRES = 1;
    /** Further from any track than this, an object has nothing to do with one. */
    private static final double REACH_METRES = 100;

    private final Map<String, List<Polyline>> pieces = new HashMap<>();
    private final Map<String, Point> places = new HashMap<>();
    private final Map<String, String> piecesByConnection = new HashMap<>();
    private final Map<String, MicroLink> linkByConnection = new HashMap<>();
    private final Map<String, List<MicroLink>> linksByNode = new HashMap<>();
    private final Map<String, Optional<Polyline>> chained = new HashMap<>();
    private final TrackIndex index = new TrackIndex();

    /** Whether trains run on an object's lines. */
    public static boolean isTrack(ImxObject object) {
        return object.path().equals("Track") || object.path().endsWith(".Passage");
    }

    /** An object's own lines, less those without length. */
    public static List<Polyline> linesOf(ImxObject object) {
        return object.lines().stream()
                .flatMap(points -> Polyline.through(points).stream())
                .toList();
    }

    /** Takes what it needs from a top-level object and its sub-objects. */
    public void add(ImxObject top) {
        top.point().ifPresent(point -> places.put(key(top.puic()), point));
        if (top.path().equals("RailConnection")) {
            Map<String, String> stated = top.properties();
            String passages = stated.getOrDefault("PassageRefs", stated.getOrDefault("@passageRefs", ""));
            piecesByConnection.put(key(top.puic()), key(stated.getOrDefault("@trackRef", "") + " " + passages));
        }
        top.tree().filter(RailNetwork::isTrack).forEach(track -> {
            List<Polyline> lines = linesOf(track);
            pieces.put(key(track.puic()), lines);
            lines.forEach(index::add);
        });
    }

    /** Takes a link of the topology. */
    public void add(MicroLink link) {
        linkByConnection.put(key(link.railConnection()), link);
        for (String node : List.of(link.fromNode(), link.toNode())) {
            linksByNode.computeIfAbsent(key(node), none -> new ArrayList<>()).add(link);
        }
    }

    /** Whether a point lies between the rails of any track. */
    public boolean isOnTrack(Point point) {
        return index.nearest(point, ON_TRACK_METRES).isPresent();
    }

    /** Whether a point is far from every track. */
    public boolean isRemote(Point point) {
        return nearestTrack(point).isEmpty();
    }

    /** A rail connection as one line that runs downstream; empty where its pieces or both its junctions are missing. */
    Optional<Polyline> connection(String puic) {
        return chained.computeIfAbsent(key(puic), this::chain);
    }

    /** For a junction at which the track stops, the line that leads away from it. */
    Optional<Polyline> onlyLineFrom(String junction) {
        List<MicroLink> links = linksByNode.getOrDefault(key(junction), List.of());
        if (links.size() != 1) {
            return Optional.empty();
        }
        MicroLink link = links.get(0);
        return connection(link.railConnection())
                .map(line -> link.fromNode().equalsIgnoreCase(junction) ? line : line.reversed());
    }

    Optional<Polyline.Foot> nearestTrack(Point point) {
        // Most objects stand close by, and in a yard the wider search meets hundreds of tracks.
        return index.nearest(point, REACH_METRES / 10).or(() -> index.nearest(point, REACH_METRES));
    }

    private Optional<Polyline> chain(String connection) {
        MicroLink link = linkByConnection.get(connection);
        if (link == null) {
            return Optional.empty();
        }
        List<Polyline> lines = Arrays.stream(
                        piecesByConnection.getOrDefault(connection, "").split("\\s+", -1))
                .distinct()
                .flatMap(piece -> pieces.getOrDefault(piece, List.of()).stream())
                .toList();
        return chainFrom(places.get(key(link.fromNode())), lines)
                .or(() -> chainFrom(places.get(key(link.toNode())), lines).map(Polyline::reversed));
    }

    private static Optional<Polyline> chainFrom(@Nullable Point junction, List<Polyline> lines) {
        return junction == null ? Optional.empty() : Polyline.chain(junction, lines);
    }

    private static String key(String puic) {
        return puic.toLowerCase(Locale.ROOT);
    }
}
