package org.imxicons.design.schematic.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;

/** Puts the vertices in order from left to right, and the arcs from top to bottom. */
final class Sweep {
    private final List<Vertex> order = new ArrayList<>();
    private final boolean[] taken;

    private Sweep(int vertices) {
        taken = new boolean[vertices];
    }

    /** Sets each arc's rank and each vertex's turn, and gives the vertices in turn. */
    static List<Vertex> of(SheetGraph graph) {
        List<Vertex> starts = DeadEnds.settle(graph);
        rank(starts);
        Sweep sweep = new Sweep(graph.vertices.size());
        for (Vertex vertex : byChainage(graph, starts)) {
            sweep.takeWithDiagonals(vertex);
        }
        for (int turn = 0; turn < sweep.order.size(); turn++) {
            sweep.order.get(turn).turn = turn;
        }
        return sweep.order;
    }

    /** Depth first and top first, entering each vertex by its top arc. */
    private static void rank(List<Vertex> starts) {
        Deque<Arc> open = new ArrayDeque<>();
        starts.forEach(start -> open.addAll(start.out));
        for (int rank = 0; !open.isEmpty(); rank++) {
            Arc arc = open.pop();
            arc.rank = rank;
            if (arc.to.in.get(0).equals(arc)) {
                for (int i = arc.to.out.size() - 1; i >= 0; i--) {
                    open.push(arc.to.out.get(i));
                }
            }
        }
    }

    private static List<Vertex> byChainage(SheetGraph graph, List<Vertex> starts) {
        PriorityQueue<Vertex> ready = new PriorityQueue<>(
                Comparator.<Vertex>comparingDouble(vertex -> vertex.chainage).thenComparingInt(vertex -> vertex.id));
        ready.addAll(starts);
        int[] arrived = new int[graph.vertices.size()];
        List<Vertex> sorted = new ArrayList<>();
        while (!ready.isEmpty()) {
            Vertex vertex = ready.remove();
            vertex.turn = sorted.size();
            sorted.add(vertex);
            for (Arc arc : vertex.out) {
                arc.to.chainage = Math.max(arc.to.chainage, vertex.chainage);
                if (++arrived[arc.to.id] == arc.to.in.size()) {
                    ready.add(arc.to);
                }
            }
        }
        return sorted;
    }

    /** The two ends of a diagonal come as close together as they can, for what comes between them is in its way. */
    private void takeWithDiagonals(Vertex first) {
        Deque<TrackArc> begun = new ArrayDeque<>();
        withAllBefore(first).forEach(vertex -> take(vertex, begun));
        while (!begun.isEmpty()) {
            TrackArc diagonal = begun.remove();
            for (Vertex vertex : withAllBefore(diagonal.to)) {
                List<Vertex> since = order.subList(order.lastIndexOf(diagonal.from), order.size());
                if (vertex.in.stream().noneMatch(arc -> since.contains(arc.from))
                        && diagonalsFrom(vertex).isEmpty()) {
                    since.add(0, vertex);
                } else {
                    take(vertex, begun);
                }
            }
        }
    }

    private void take(Vertex vertex, Deque<TrackArc> begun) {
        order.add(vertex);
        begun.addAll(diagonalsFrom(vertex));
    }

    private static List<TrackArc> diagonalsFrom(Vertex vertex) {
        return vertex.right().stream().filter(arc -> arc.slant != 0).toList();
    }

    private List<Vertex> withAllBefore(Vertex last) {
        List<Vertex> found = new ArrayList<>();
        Deque<Vertex> open = new ArrayDeque<>(List.of(last));
        while (!open.isEmpty()) {
            Vertex vertex = open.remove();
            if (!taken[vertex.id]) {
                taken[vertex.id] = true;
                found.add(vertex);
                vertex.in.forEach(arc -> open.add(arc.from));
            }
        }
        found.sort(Comparator.comparingInt(vertex -> vertex.turn));
        return found;
    }
}
