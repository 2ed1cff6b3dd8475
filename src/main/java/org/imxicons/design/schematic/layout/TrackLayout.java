package org.imxicons.design.schematic.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.imxicons.design.network.Connection;
import org.imxicons.design.network.Leg;

/** Tracks laid out from left to right on even levels, in millimetres with y down, with room for what stands along them. */
public final class TrackLayout {
    /** One of the two tracks at a flyover. */
    public record Overpass(Connection connection, double measure, TrackPose pose) {}

    private final SheetGraph graph;
    private final Grid grid;
    private final Map<Connection, List<DrawnLine>> courses = new HashMap<>();

    /** Lays out one or more connections, and gives each fixture its pose. */
    public TrackLayout(List<Connection> connections, RoomNeeded room, Grid grid) {
        this.grid = grid;
        graph = Cuts.drawable(connections, new LevelChanges(room.fixtures()));
        List<Pieces.Tie> ties = Pieces.join(graph);
        for (Fixture fixture : room.fixtures()) {
            TrackArc arc = graph.arcAt(fixture.connection, fixture.measure);
            arc.fixtures.add(fixture);
            fixture.pose = new TrackPose(0, 0, Fixture.heading(arc, 0));
        }
        for (TrackArc arc : graph.tracks) {
            arc.fixtures.sort(Comparator.comparingDouble(fixture -> Math.abs(fixture.measure - arc.enter)));
        }
        ThroughTracks.trace(graph, grid);
        List<Vertex> order = Sweep.of(graph);
        Levels.assign(graph, order, ties, grid);
        new Spacing(graph, order, room, grid).assign(ties);
        for (Connection connection : connections) {
            List<TrackArc> arcs = graph.arcsOf(connection);
            List<List<TrackArc>> parts =
                    graph.isCut(connection) ? arcs.stream().map(List::of).toList() : List.of(arcs);
            courses.put(
                    connection,
                    parts.stream().map(part -> new DrawnLine(part, grid)).toList());
        }
    }

    /** One course, or two where the connection is cut. */
    public List<DrawnLine> coursesOf(Connection connection) {
        return Objects.requireNonNull(courses.get(connection));
    }

    /** The corners of what is drawn from one measure to a higher one: a line, or two across a cut. */
    public List<List<DrawnLine.Knot>> between(Connection connection, double from, double to) {
        return coursesOf(connection).stream()
                .filter(course ->
                        from < course.end().measure() && to > course.start().measure())
                .map(course -> course.between(from, to))
                .filter(line -> line.size() > 1)
                .toList();
    }

    /** The place of a measure. */
    public DrawnLine.Knot at(Connection connection, double measure) {
        List<DrawnLine> courses = coursesOf(connection);
        return courses.get(measure <= courses.get(0).end().measure() ? 0 : courses.size() - 1)
                .at(measure);
    }

    /** The place of a leg's junction, and the way that the leg leaves it. */
    public TrackPose poseOf(Leg leg) {
        Vertex vertex = graph.vertexOf(leg.junction());
        return new TrackPose(
                vertex.x,
                grid.down(vertex.level),
                Spacing.armOf(leg, graph, grid).heading());
    }

    /** The two tracks at each place where they cross without a junction. */
    public List<List<Overpass>> flyovers() {
        List<List<Overpass>> flyovers = new ArrayList<>();
        for (Vertex vertex : graph.flyovers) {
            List<Overpass> tracks = new ArrayList<>();
            for (TrackArc arc : vertex.right()) {
                TrackPose pose = new TrackPose(
                        vertex.x,
                        grid.down(vertex.level),
                        Arm.leaving(arc, grid).heading());
                tracks.add(new Overpass(arc.connection, arc.enter, pose));
            }
            flyovers.add(tracks);
        }
        return flyovers;
    }
}
