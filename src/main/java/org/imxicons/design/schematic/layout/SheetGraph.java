package org.imxicons.design.schematic.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.imxicons.design.network.Connection;
import org.imxicons.design.network.Junction;
import org.imxicons.design.network.Leg;
import org.imxicons.imx.Point;
import org.jspecify.annotations.Nullable;

/** The network with every track running from left to right, a vertex at each flyover, and some connections cut. */
final class SheetGraph {
    private static final double KNEE_ROOM_METRES = 50;

    final List<Vertex> vertices = new ArrayList<>();
    final List<TrackArc> tracks = new ArrayList<>();
    final List<Vertex> flyovers = new ArrayList<>();

    /** A flyover or a knee on a connection, with the place of the connection among those that come in. */
    private record Passing(double measure, Vertex vertex, int place) {}

    private final Map<Junction, Vertex> byJunction = new HashMap<>();
    private final Map<Leg, TrackArc> byLeg = new HashMap<>();
    private final Map<Connection, List<TrackArc>> byConnection = new HashMap<>();
    private final Set<Connection> cuts;
    private final Partition ways;

    /** Cuts these connections, and those that would otherwise have to turn back. */
    SheetGraph(List<Connection> connections, List<GroundCrossing> crossings, LevelChanges knees, Set<Connection> cut) {
        cuts = new HashSet<>(cut);
        for (Connection connection : connections) {
            for (Junction junction :
                    List.of(connection.start().junction(), connection.end().junction())) {
                byJunction.computeIfAbsent(junction, key -> addVertex(junction.point(), junction));
            }
        }
        ways = new Partition(vertices.size());
        orient(connections);
        Map<Connection, List<Passing>> passings = addFlyovers(connections, crossings);
        for (Connection connection : connections) {
            if (cuts.contains(connection)) {
                addStubs(connection);
            } else {
                List<Passing> own = new ArrayList<>(passings.getOrDefault(connection, List.of()));
                for (double measure : knees.of(connection)) {
                    if (own.stream().allMatch(passing -> Math.abs(passing.measure - measure) > KNEE_ROOM_METRES)) {
                        own.add(new Passing(measure, addVertex(connection.line().pointAt(measure), null), 0));
                    }
                }
                addWhole(connection, own);
            }
        }
        for (Vertex vertex : vertices) {
            if (vertex.junction != null) {
                Leg first = vertex.junction.legs().get(0);
                boolean right = leavesRight(first);
                (right ? first.abreast() : first.opposite()).forEach(leg -> vertex.out.add(arcOf(leg)));
                (right ? first.opposite() : first.abreast()).forEach(leg -> vertex.in.add(0, arcOf(leg)));
            }
        }
    }

    /** How little is lost by cutting it: most for what is long, and leaves the straight track at its ends. */
    static double cutAppeal(Connection connection) {
        int branchings = (isThrough(connection.start()) ? 0 : 1) + (isThrough(connection.end()) ? 0 : 1);
        return connection.length() * (1 + 2 * branchings);
    }

    /** Whether a track goes straight through the junction by this leg. */
    static boolean isThrough(Leg leg) {
        return leg.straightOn().flatMap(Leg::straightOn).filter(leg::equals).isPresent();
    }

    Vertex vertexOf(Junction junction) {
        return Objects.requireNonNull(byJunction.get(junction));
    }

    TrackArc arcOf(Leg leg) {
        return Objects.requireNonNull(byLeg.get(leg));
    }

    /** In the order of their measures. */
    List<TrackArc> arcsOf(Connection connection) {
        return Objects.requireNonNull(byConnection.get(connection));
    }

    TrackArc arcAt(Connection connection, double measure) {
        List<TrackArc> arcs = arcsOf(connection);
        return arcs.stream()
                .filter(arc -> measure <= Math.max(arc.enter, arc.leave))
                .findFirst()
                .orElse(arcs.get(arcs.size() - 1));
    }

    boolean isCut(Connection connection) {
        return cuts.contains(connection);
    }

    /** Carries left and right over a spanning tree, so that a conflict falls where a cut costs least. */
    private void orient(List<Connection> connections) {
        List<Connection> sorted = new ArrayList<>(connections);
        sorted.sort(Comparator.comparingDouble(SheetGraph::cutAppeal));
        for (Connection connection : sorted) {
            if (!cuts.contains(connection)) {
                join(connection.start(), connection.end(), true);
                if (leavesRight(connection.start()) == leavesRight(connection.end())) {
                    cuts.add(connection);
                }
            }
        }
    }

    private void join(Leg one, Leg other, boolean opposite) {
        boolean sidesDiffer = isOnFirstSide(one) != isOnFirstSide(other);
        ways.join(vertexOf(one.junction()).id, vertexOf(other.junction()).id, opposite != sidesDiffer);
    }

    private boolean leavesRight(Leg leg) {
        return isOnFirstSide(leg) != ways.isTurned(vertexOf(leg.junction()).id);
    }

    private static boolean isOnFirstSide(Leg leg) {
        return leg.junction().legs().get(0).abreast().contains(leg);
    }

    /** A cut connection takes no part in flyovers: it may have only one gap, and they could call for more. */
    private Map<Connection, List<Passing>> addFlyovers(List<Connection> connections, List<GroundCrossing> crossings) {
        List<GroundCrossing> kept = crossings.stream()
                .filter(each -> !isCut(connections.get(each.one())) && !isCut(connections.get(each.other())))
                .toList();
        for (GroundCrossing crossing : kept) {
            Connection one = connections.get(crossing.one());
            Connection other = connections.get(crossing.other());
            GroundVector way = GroundCrossing.chord(one, crossing.oneMeasure());
            join(one.start(), other.start(), way.ahead(GroundCrossing.chord(other, crossing.otherMeasure())) < 0);
        }
        Map<Connection, List<Passing>> passings = new HashMap<>();
        for (GroundCrossing crossing : kept) {
            Connection one = connections.get(crossing.one());
            Connection other = connections.get(crossing.other());
            GroundVector way = GroundCrossing.chord(one, crossing.oneMeasure());
            boolean otherGoesLeft = way.leftward(GroundCrossing.chord(other, crossing.otherMeasure())) > 0;
            int place = otherGoesLeft == (leavesRight(one.start()) == leavesRight(other.start())) ? 0 : 1;
            Vertex flyover = addVertex(one.line().pointAt(crossing.oneMeasure()), null);
            flyovers.add(flyover);
            passings.computeIfAbsent(one, key -> new ArrayList<>())
                    .add(new Passing(crossing.oneMeasure(), flyover, place));
            passings.computeIfAbsent(other, key -> new ArrayList<>())
                    .add(new Passing(crossing.otherMeasure(), flyover, 1 - place));
        }
        return passings;
    }

    private void addWhole(Connection connection, List<Passing> passings) {
        passings.sort(Comparator.comparingDouble(Passing::measure));
        boolean right = leavesRight(connection.start());
        List<TrackArc> arcs = new ArrayList<>();
        Vertex last = vertexOf(connection.start().junction());
        double reached = 0;
        for (Passing passing : passings) {
            // Three tracks may cross in one point, and an arc needs some length.
            double measure = Math.max(passing.measure, reached + 1e-6);
            arcs.add(addArc(connection, last, reached, passing.vertex, measure, right));
            last = passing.vertex;
            reached = measure;
        }
        arcs.add(addArc(connection, last, reached, vertexOf(connection.end().junction()), connection.length(), right));
        for (int i = 0; i < passings.size(); i++) {
            Passing passing = passings.get(i);
            Vertex vertex = passing.vertex;
            vertex.in.add(passing.place == 0 ? 0 : vertex.in.size(), arcs.get(right ? i : i + 1));
            vertex.out.add(passing.place == 0 ? vertex.out.size() : 0, arcs.get(right ? i + 1 : i));
        }
        note(connection, arcs);
    }

    private void addStubs(Connection connection) {
        double middle = connection.length() / 2;
        List<TrackArc> stubs = new ArrayList<>();
        for (Leg leg : List.of(connection.start(), connection.end())) {
            Vertex tip = addVertex(connection.line().pointAt(middle), null);
            double measure = leg.isStart() ? 0 : connection.length();
            TrackArc stub = addArc(connection, vertexOf(leg.junction()), measure, tip, middle, leavesRight(leg));
            (leavesRight(leg) ? tip.in : tip.out).add(stub);
            stubs.add(stub);
        }
        note(connection, stubs);
    }

    private void note(Connection connection, List<TrackArc> arcs) {
        byConnection.put(connection, arcs);
        byLeg.put(connection.start(), arcs.get(0));
        byLeg.put(connection.end(), arcs.get(arcs.size() - 1));
    }

    private TrackArc addArc(Connection connection, Vertex one, double at, Vertex other, double until, boolean right) {
        TrackArc arc = new TrackArc(tracks.size(), connection, one, at, other, until);
        if (!right) {
            arc.turnRound();
        }
        tracks.add(arc);
        return arc;
    }

    private Vertex addVertex(Point ground, @Nullable Junction junction) {
        Vertex vertex = new Vertex(vertices.size(), ground, junction);
        vertices.add(vertex);
        return vertex;
    }
}
