package org.imxicons.design.schematic.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Gives every vertex its chainage, and makes one graph of the unconnected pieces. An end of each piece is tied by an
 * unseen arc to the nearest track of another, on the side where it lies, so it is laid out like a siding.
 */
final class Pieces {
    private static final double FIRST_REACH_METRES = 16;

    /** An end of a piece, and the nearest place on a track of another. */
    record Tie(Vertex end, TrackArc host, double measure) {
        GroundVector gap() {
            return GroundVector.between(host.groundAt(measure), end.ground);
        }
    }

    private record Piece(int number, List<Vertex> vertices, int size) {}

    private final int[] pieceOf;
    private final List<List<Vertex>> members = new ArrayList<>();
    private final STRtree index = new STRtree();

    private Pieces(SheetGraph graph) {
        pieceOf = new int[graph.vertices.size()];
        List<TrackArc> shortFirst = new ArrayList<>(graph.tracks);
        shortFirst.sort(Comparator.comparingDouble(TrackArc::length));
        Partition partition = new Partition(pieceOf.length);
        boolean[] inTree = new boolean[graph.tracks.size()];
        for (TrackArc arc : shortFirst) {
            inTree[arc.id] = partition.join(arc.from.id, arc.to.id);
            index.insert(arc.connection.line().geometry().getEnvelopeInternal(), arc);
        }
        boolean[] reached = new boolean[pieceOf.length];
        for (Vertex vertex : graph.vertices) {
            if (!reached[vertex.id]) {
                members.add(carryChainage(vertex, inTree, reached));
            }
        }
    }

    /** Ties the pieces together, and turns the whole so that west is on the left. */
    static List<Tie> join(SheetGraph graph) {
        List<Tie> ties = new Pieces(graph).tieAll();
        double eastwards = 0;
        for (TrackArc arc : graph.tracks) {
            eastwards += arc.to.ground.x() - arc.from.ground.x();
        }
        if (eastwards < 0) {
            turnRound(graph.vertices);
        }
        return ties;
    }

    private List<Vertex> carryChainage(Vertex first, boolean[] inTree, boolean[] reached) {
        List<Vertex> piece = new ArrayList<>();
        Deque<Vertex> open = new ArrayDeque<>(List.of(first));
        while (!open.isEmpty()) {
            Vertex vertex = open.remove();
            reached[vertex.id] = true;
            pieceOf[vertex.id] = members.size();
            piece.add(vertex);
            for (TrackArc arc : vertex.right()) {
                if (inTree[arc.id] && !reached[arc.to.id]) {
                    arc.to.chainage = vertex.chainage + arc.length();
                    open.add(arc.to);
                }
            }
            for (TrackArc arc : vertex.left()) {
                if (inTree[arc.id] && !reached[arc.from.id]) {
                    arc.from.chainage = vertex.chainage - arc.length();
                    open.add(arc.from);
                }
            }
        }
        return piece;
    }

    /** The smallest piece goes first, so that no vertex is moved often. */
    private List<Tie> tieAll() {
        PriorityQueue<Piece> queue =
                new PriorityQueue<>(Comparator.comparingInt(Piece::size).thenComparingInt(Piece::number));
        for (int number = 0; number < members.size(); number++) {
            queue.add(piece(number));
        }
        List<Tie> ties = new ArrayList<>();
        while (ties.size() < members.size() - 1) {
            Piece guest = queue.remove();
            if (guest.size == guest.vertices.size()) {
                Tie tie = nearestTie(guest);
                attach(guest.vertices, tie);
                int host = pieceOf[tie.host.from.id];
                guest.vertices.forEach(vertex -> pieceOf[vertex.id] = host);
                members.get(host).addAll(guest.vertices);
                queue.add(piece(host));
                ties.add(tie);
            }
        }
        return ties;
    }

    private Piece piece(int number) {
        return new Piece(number, members.get(number), members.get(number).size());
    }

    private Tie nearestTie(Piece guest) {
        List<Vertex> ends = Face.around(guest.vertices).stream()
                .filter(face -> face.excess() == Face.OUTER)
                .flatMap(face -> face.corners.stream())
                .filter(Face.Corner::wide)
                .map(Face.Corner::vertex)
                .toList();
        for (double reach = FIRST_REACH_METRES; Double.isFinite(reach); reach *= 2) {
            Tie nearest = null;
            for (Vertex end : ends) {
                nearest = nearestTie(end, reach, nearest);
            }
            if (nearest != null && nearest.gap().length() <= reach) {
                return nearest;
            }
        }
        throw new IllegalStateException("a piece of the network has no end");
    }

    private @Nullable Tie nearestTie(Vertex end, double reach, @Nullable Tie best) {
        Tie nearest = best;
        Envelope around = new Envelope(end.ground.x(), end.ground.x(), end.ground.y(), end.ground.y());
        around.expandBy(reach);
        for (Object found : index.query(around)) {
            TrackArc host = (TrackArc) found;
            if (pieceOf[host.from.id] != pieceOf[end.id]) {
                Tie tie = new Tie(
                        end,
                        host,
                        host.clamp(host.connection.line().footOf(end.ground).measure()));
                if (nearest == null || tie.gap().length() < nearest.gap().length()) {
                    nearest = tie;
                }
            }
        }
        return nearest;
    }

    private static void attach(List<Vertex> guest, Tie tie) {
        Vertex end = tie.end;
        TrackArc host = tie.host;
        GroundVector way = host.headingAt(tie.measure);
        TrackArc own = end.in.isEmpty() ? end.right().get(0) : end.left().get(0);
        if (way.ahead(own.headingAt(end.in.isEmpty() ? own.enter : own.leave)) < 0) {
            turnRound(guest);
        }
        double shift = host.chainageAt(tie.measure) + way.ahead(tie.gap()) - end.chainage;
        guest.forEach(vertex -> vertex.chainage += shift);
        int side = way.leftward(tie.gap()) > 0 ? 0 : 1;
        if (end.in.isEmpty()) {
            end.in.add(new Arc(host.from, end));
            host.from.out.add(host.from.out.indexOf(host) + side, end.in.get(0));
        } else {
            end.out.add(new Arc(end, host.to));
            host.to.in.add(host.to.in.indexOf(host) + side, end.out.get(0));
        }
    }

    private static void turnRound(List<Vertex> vertices) {
        vertices.forEach(vertex -> vertex.out.forEach(Arc::turnRound));
        vertices.forEach(Vertex::turnRound);
    }
}
