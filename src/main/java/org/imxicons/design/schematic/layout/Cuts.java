package org.imxicons.design.schematic.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.imxicons.design.network.Connection;

/**
 * Finds the connections to cut, so that the rest runs from left to right without a false crossing. The tracks outside
 * a spanning tree join the faces into a tree of their own, along which the {@link Face#excess} of a ring or a spiral is
 * led to the outer face. A network without loops needs no cut, so this always ends.
 */
final class Cuts {
    private final List<Face> faces;
    private final int[] above;
    private final int[] below;
    private final List<List<TrackArc>> doors = new ArrayList<>();
    private final List<Connection> needed = new ArrayList<>();

    private Cuts(SheetGraph graph) {
        faces = Face.around(graph.vertices);
        above = new int[graph.tracks.size()];
        below = new int[graph.tracks.size()];
        for (int face = 0; face < faces.size(); face++) {
            doors.add(new ArrayList<>());
            for (Face.Step step : faces.get(face).steps) {
                (step.rightwards() ? above : below)[((TrackArc) step.arc()).id] = face;
            }
        }
        findDoors(graph);
        if (needed.isEmpty()) {
            leadExcessOut();
        }
    }

    /** The graph of these connections, with the cuts that it needs. */
    static SheetGraph drawable(List<Connection> connections, LevelChanges knees) {
        List<GroundCrossing> crossings = GroundCrossing.among(connections);
        Set<Connection> cuts = new HashSet<>();
        while (true) {
            SheetGraph graph = new SheetGraph(connections, crossings, knees, cuts);
            connections.stream().filter(graph::isCut).forEach(cuts::add);
            if (!cuts.addAll(new Cuts(graph).needed)) {
                return graph;
            }
        }
    }

    private void findDoors(SheetGraph graph) {
        List<TrackArc> tracks = new ArrayList<>(graph.tracks);
        tracks.sort(Comparator.comparingDouble(arc -> SheetGraph.cutAppeal(arc.connection)));
        Partition tree = new Partition(graph.vertices.size());
        Partition rooms = new Partition(faces.size());
        for (TrackArc arc : tracks) {
            if (tree.join(arc.from.id, arc.to.id)) {
                continue;
            }
            if (rooms.join(above[arc.id], below[arc.id])) {
                doors.get(above[arc.id]).add(arc);
                doors.get(below[arc.id]).add(arc);
            } else {
                // The legs' order fits no flat drawing: the file's geometry contradicts itself.
                needed.add(arc.connection);
            }
        }
    }

    private void leadExcessOut() {
        int[] excess = faces.stream().mapToInt(Face::excess).toArray();
        List<Integer> outerFirst = new ArrayList<>();
        for (int face = 0; face < faces.size(); face++) {
            outerFirst.add(face);
        }
        outerFirst.sort(Comparator.<Integer>comparingInt(face -> -excess[face])
                .thenComparingInt(face -> -faces.get(face).steps.size()));
        record Entry(int face, TrackArc door, int from) {}
        boolean[] reached = new boolean[faces.size()];
        Deque<Entry> innerFirst = new ArrayDeque<>();
        for (int outer : outerFirst) {
            Deque<Integer> open = new ArrayDeque<>(List.of(outer));
            while (!open.isEmpty()) {
                int face = open.remove();
                reached[face] = true;
                for (TrackArc door : doors.get(face)) {
                    int beyond = above[door.id] + below[door.id] - face;
                    if (!reached[beyond]) {
                        innerFirst.push(new Entry(beyond, door, face));
                        open.add(beyond);
                    }
                }
            }
        }
        for (Entry entry : innerFirst) {
            if (excess[entry.face] != 0) {
                needed.add(entry.door.connection);
                excess[entry.from] += excess[entry.face];
            }
        }
    }
}
