package org.imxicons.design.schematic.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.imxicons.design.network.Leg;
import org.imxicons.svg.Box;

/**
 * Gives every vertex and fixture its x. Every requirement points forwards in the sweep, so they can always be met. The
 * rest are wishes: short tracks, straight diagonals, upright columns, and what is abreast kept abreast.
 */
final class Spacing {
    private static final double UNITS_PER_MILLIMETRE = 100;
    /** Things this far apart on the ground get 0.7 times the gap between them, and it grows with the logarithm. */
    private static final double GAP_METRES = 25;

    private static final double GAP = 4;
    private static final double LEAST_GAP = 0.05;
    private static final Box FLYOVER_ROOM = Boxes.around(0, 0, 10, 6);
    private static final double LEFT_MARGIN = 20;
    /** A column's fixtures lie further apart than this only on two sides of a cut. */
    private static final double SKEW_METRES = 150;

    // Prices for each unit.
    private static final int START_PRICE = 1;
    private static final int LENGTH_PRICE = 2;
    private static final int NEAR_PRICE = 8;
    private static final int TOUCHING_PRICE = 120;
    private static final int TIE_PRICE = 10;
    private static final int COLUMN_PRICE = 1000;
    private static final int DIAGONAL_PRICE = 3000;
    private static final int STRETCH_PRICE = 30_000;

    /** A fixture on an arc's run, with a variable of its own. It comes after the vertex that has this turn. */
    private record Stop(Fixture fixture, TrackArc arc, int variable, int turn, double chainage) {}

    /** A fixture on a diagonal, which moves with one of its vertices. */
    private record Rider(Fixture fixture, Vertex vertex, double dx, double dy, double heading) {}

    private final SheetGraph graph;
    private final List<Vertex> order;
    private final RoomNeeded room;
    private final Grid grid;
    private final List<List<Box>> footprints = new ArrayList<>();
    private final List<Rider> riders = new ArrayList<>();
    private final List<Stop> stops = new ArrayList<>();
    private final List<List<Stop>> stopsByArc = new ArrayList<>();
    private final DifferenceProgram program = new DifferenceProgram();

    Spacing(SheetGraph graph, List<Vertex> order, RoomNeeded room, Grid grid) {
        this.graph = graph;
        this.order = order;
        this.room = room;
        this.grid = grid;
        graph.vertices.forEach(vertex -> footprints.add(new ArrayList<>(footprint(vertex))));
        double[] reached = new double[order.size()];
        for (int turn = 0; turn < reached.length; turn++) {
            reached[turn] =
                    Math.max(order.get(turn).chainage, turn == 0 ? Double.NEGATIVE_INFINITY : reached[turn - 1]);
        }
        for (TrackArc arc : graph.tracks) {
            stopsByArc.add(ride(arc) ? List.of() : stop(arc, reached));
        }
    }

    static int units(double millimetres) {
        return (int) Math.ceil(millimetres * UNITS_PER_MILLIMETRE - 1e-6);
    }

    void assign(List<Pieces.Tie> ties) {
        graph.tracks.forEach(this::chain);
        List<Integer> variables = sweep();
        keepColumnsUpright();
        ties.forEach(this::keepTied);
        int[] xs = Arrays.stream(program.solve(variables, STRETCH_PRICE))
                .map(x -> x + units(LEFT_MARGIN))
                .toArray();
        graph.vertices.forEach(vertex -> vertex.x = xs[vertex.id] / UNITS_PER_MILLIMETRE);
        for (Stop stop : stops) {
            double x = xs[stop.variable] / UNITS_PER_MILLIMETRE;
            stop.fixture.pose = new TrackPose(x, grid.down(stop.arc.level), Fixture.heading(stop.arc, 0));
        }
        for (Rider rider : riders) {
            rider.fixture.pose =
                    new TrackPose(rider.vertex.x + rider.dx, grid.down(rider.vertex.level) + rider.dy, rider.heading);
        }
    }

    private List<Box> footprint(Vertex vertex) {
        if (vertex.junction != null) {
            return room.footprint(
                    vertex.junction, leg -> armOf(leg, graph, grid).heading());
        }
        if (vertex.isKnee()) {
            return List.of();
        }
        if (vertex.isCrossing()) {
            return List.of(FLYOVER_ROOM);
        }
        double size = room.cutMarkSize();
        return List.of(Boxes.around((vertex.left().size() - vertex.right().size()) * size / 2, 0, size, size));
    }

    static Arm armOf(Leg leg, SheetGraph graph, Grid grid) {
        TrackArc arc = graph.arcOf(leg);
        return leg.isStart() == arc.isDownstream() ? Arm.leaving(arc, grid) : Arm.arriving(arc, grid);
    }

    /** Seats an arc's fixtures on its diagonal, if it is one and they fit. */
    private boolean ride(TrackArc arc) {
        Arm first = Arm.leaving(arc, grid);
        Arm last = Arm.arriving(arc, grid);
        double width = first.dx() + last.dx();
        double drop = first.dy() - last.dy();
        if (arc.slant == 0 || Math.abs(width - grid.along(arc.to.level - arc.from.level)) > 1e-6) {
            return false;
        }
        List<Box> obstacles = new ArrayList<>(footprints.get(arc.from.id));
        obstacles.addAll(Boxes.moved(footprints.get(arc.to.id), width, drop));
        Optional<double[]> seats = new Diagonal(arc, width, drop).seats(obstacles);
        for (int i = 0; seats.isPresent() && i < arc.fixtures.size(); i++) {
            Fixture fixture = arc.fixtures.get(i);
            double along = seats.get()[i];
            Vertex vertex = along <= first.dx() ? arc.from : arc.to;
            double dx = along <= first.dx() ? along : along - width;
            riders.add(new Rider(fixture, vertex, dx, dx * drop / width, Fixture.heading(arc, drop / width)));
            footprints.get(vertex.id).addAll(Boxes.moved(fixture.boxes(arc, drop / width), dx, dx * drop / width));
        }
        return seats.isPresent();
    }

    /** Fits an arc's fixtures into the sweep, by the chainage that it has reached at each turn. */
    private List<Stop> stop(TrackArc arc, double[] reached) {
        List<Stop> own = new ArrayList<>();
        int first = arc.from.turn;
        int latest = arc.to.turn - 1;
        // What comes between the two ends of a diagonal in the sweep would push them apart.
        for (TrackArc leg : arc.from.right()) {
            first = leg.slant != 0 && leg.to.turn <= latest ? Math.max(first, leg.to.turn) : first;
        }
        for (TrackArc leg : arc.to.left()) {
            latest = leg.slant != 0 && leg.from.turn > first ? Math.min(latest, leg.from.turn - 1) : latest;
        }
        int turn = first;
        for (Fixture fixture : arc.fixtures) {
            double chainage = arc.chainageAt(arc.clamp(fixture.measure));
            for (int last = latest; turn < last; ) {
                int middle = (turn + last + 1) / 2;
                if (reached[middle] <= chainage) {
                    turn = middle;
                } else {
                    last = middle - 1;
                }
            }
            own.add(new Stop(fixture, arc, graph.vertices.size() + stops.size() + own.size(), turn, chainage));
        }
        stops.addAll(own);
        return own;
    }

    /** Keeps an arc's fixtures in order between its bends. Room to spare goes where the ground has most. */
    private void chain(TrackArc arc) {
        int last = arc.from.id;
        double reached = arc.enter;
        double arm = Arm.leaving(arc, grid).dx();
        for (Stop stop : stopsByArc.get(arc.id)) {
            follow(arc, last, stop.variable, arm, Math.abs(stop.fixture.measure - reached));
            last = stop.variable;
            reached = stop.fixture.measure;
            arm = 0;
        }
        follow(arc, last, arc.to.id, arm + Arm.arriving(arc, grid).dx(), Math.abs(arc.leave - reached));
    }

    private void follow(TrackArc arc, int first, int second, double arms, double metres) {
        if (arc.slant == 0) {
            program.require(first, second, units(arms + gap(metres)));
            program.pull(
                    first,
                    second,
                    LENGTH_PRICE
                            + (int) (NEAR_PRICE / (1 + metres / GAP_METRES) + TOUCHING_PRICE / (1 + metres * metres)));
        } else {
            program.require(first, second, units(arms + (stopsByArc.get(arc.id).isEmpty() ? 0 : LEAST_GAP)));
            program.pull(first, second, DIAGONAL_PRICE);
        }
    }

    private static double gap(double metres) {
        return LEAST_GAP + GAP * StrictMath.log1p(metres / GAP_METRES);
    }

    /** Gives the variables from left to right. */
    private List<Integer> sweep() {
        List<Integer> variables = new ArrayList<>();
        List<Stop> inTurn = new ArrayList<>(stops);
        inTurn.sort(Comparator.comparingInt(Stop::turn).thenComparingDouble(Stop::chainage));
        int lowest = graph.tracks.stream()
                .mapToInt(arc -> Math.max(arc.level, Math.max(arc.from.level, arc.to.level)))
                .max()
                .orElse(0);
        Skyline skyline = new Skyline(program, grid.down(lowest));
        GroundOrder groundOrder = new GroundOrder(program);
        int next = 0;
        for (Vertex vertex : order) {
            List<Arm> arms = new ArrayList<>();
            vertex.left().forEach(arc -> arms.add(Arm.arriving(arc, grid)));
            vertex.right().forEach(arc -> arms.add(Arm.leaving(arc, grid)));
            skyline.add(vertex.id, grid.down(vertex.level), arms, footprints.get(vertex.id));
            groundOrder.pass(vertex);
            if (vertex.left().isEmpty() && !variables.isEmpty()) {
                // In a window that does not reach as far as where this track joins the rest, nothing else places it.
                program.prefer(variables.get(variables.size() - 1), vertex.id, 0, START_PRICE);
            }
            variables.add(vertex.id);
            for (; next < inTurn.size() && inTurn.get(next).turn == vertex.turn; next++) {
                Stop stop = inTurn.get(next);
                Fixture fixture = stop.fixture;
                skyline.add(stop.variable, grid.down(stop.arc.level), List.of(), fixture.boxes(stop.arc, 0));
                groundOrder.pass(stop.arc, stop.variable, fixture.kind, fixture.measure);
                variables.add(stop.variable);
            }
        }
        return variables;
    }

    private void keepColumnsUpright() {
        Map<Fixture, Stop> byFixture = new HashMap<>();
        stops.forEach(stop -> byFixture.put(stop.fixture, stop));
        for (List<Fixture> column : room.columns()) {
            List<Stop> own =
                    column.stream().map(byFixture::get).filter(Objects::nonNull).toList();
            for (int i = 1; i < own.size(); i++) {
                Stop one = own.get(i - 1);
                Stop other = own.get(i);
                if (Math.abs(one.chainage - other.chainage) < SKEW_METRES) {
                    program.align(one.variable, other.variable, 0, COLUMN_PRICE);
                }
            }
        }
    }

    /** Keeps the end of a piece by the nearest thing on its host. */
    private void keepTied(Pieces.Tie tie) {
        TrackArc host = tie.host();
        double chainage = tie.end().chainage;
        boolean early = chainage - host.from.chainage < host.to.chainage - chainage;
        int nearest = early ? host.from.id : host.to.id;
        double metres = chainage - (early ? host.from : host.to).chainage;
        for (Stop stop : stopsByArc.get(host.id)) {
            if (Math.abs(chainage - stop.chainage) < Math.abs(metres)) {
                nearest = stop.variable;
                metres = chainage - stop.chainage;
            }
        }
        program.align(nearest, tie.end().id, units(Math.copySign(gap(Math.abs(metres)), metres)), TIE_PRICE);
    }
}
