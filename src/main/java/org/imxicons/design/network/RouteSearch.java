package org.imxicons.design.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.imxicons.Side;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.design.network.PathSearch.Path;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.Point;
import org.imxicons.imx.warning.Quoting;

/** The way that a route takes from its start to its end, over its switches as it wants them. */
final class RouteSearch implements PathSearch.Turns {
    /** A route lists the switches that it passes, so a way over others is its own only if there is no better. */
    private static final double UNLISTED_METRES = 10_000;

    /** A few files have the two mechanisms of a slip in each other's place, so there a position only weighs in. */
    private static final double AGAINST_SLIP_METRES = 2_000;

    private record Setting(ImxObject mechanism, Side position) {}

    private final TrackNetwork network;
    private final String start;
    private final String end;
    private final List<Map<String, String>> positions;
    private final Map<Junction, List<Setting>> wanted = new HashMap<>();

    RouteSearch(ImxObject route, TrackNetwork network) {
        this.network = network;
        NetworkSettings names = network.names();
        start = names.routes().start().text(route.properties());
        end = names.routes().end().text(route.properties());
        positions = names.routes().switches().elements(route.propertiesWithEmpty());
        for (Map<String, String> position : positions) {
            ImxObject mechanism =
                    network.object(names.routes().mechanism().text(position)).orElse(null);
            Junction junction =
                    mechanism == null ? null : network.junctionOf(mechanism).orElse(null);
            if (mechanism != null && junction != null) {
                List<Setting> settings = wanted.computeIfAbsent(junction, none -> new ArrayList<>());
                TrackNetwork.sideNamed(names, names.routes().position().text(position))
                        .ifPresent(side -> settings.add(new Setting(mechanism, side)));
            }
        }
    }

    boolean namesAnEnd() {
        return !start.isEmpty() || !end.isEmpty();
    }

    List<ImxObject> ends() {
        return Stream.of(start, end)
                .flatMap(puic -> network.object(puic).stream())
                .toList();
    }

    List<Stretch> stretches(Consumer<String> doubts) throws Unplaceable {
        if (start.isEmpty() || end.isEmpty()) {
            throw new Unplaceable(start.isEmpty() ? "it names no start" : "it names no end");
        }
        Boundary from = Boundary.of(start, "start", network);
        Boundary to = Boundary.of(end, "end", network);
        requireReadable();
        List<String> stops = new ArrayList<>();
        Path path = PathSearch.find(from.departures(), to.spots(), this, stops::add);
        if (path.stretches().isEmpty()) {
            String ends = from.label() + " to " + to.label();
            throw new Unplaceable(
                    stops.isEmpty()
                            ? "no track leads from " + ends + (wanted.isEmpty() ? "" : " with its switches as stated")
                            : "no way was found from " + ends + ": " + stops.get(0));
        }
        path = withoutBars(path, from, to);
        stops.forEach(doubts);
        findDoubts(path, doubts);
        return path.stretches();
    }

    private void requireReadable() throws Unplaceable {
        NetworkSettings names = network.names();
        for (Map<String, String> position : positions) {
            ValueKind.SIDE.require(position, names.routes().position(), names);
        }
        ImxObject first = network.object(start).orElse(null);
        for (Map<String, String> position : first == null ? List.<Map<String, String>>of() : network.positions(first)) {
            Optional<String> flaw =
                    ValueKind.DIRECTION.flawIn(position, names.positions().direction(), names);
            if (flaw.isPresent()) {
                throw new Unplaceable("at its start, " + flaw.get());
            }
        }
    }

    /** A way round a barred jumper is the route's own only if it agrees as well with the switches that the route lists. */
    private Path withoutBars(Path path, Boundary from, Boundary to) throws Unplaceable {
        Optional<String> bar = path.turns().stream()
                .flatMap(turn -> turn.arrival().whyBarredTo(turn.departure()).stream())
                .findFirst();
        if (bar.isEmpty()) {
            return path;
        }
        PathSearch.Turns permitted = new PathSearch.Turns() {
            @Override
            public List<Leg> from(Leg arrival) {
                return RouteSearch.this.from(arrival).stream()
                        .filter(departure -> arrival.whyBarredTo(departure).isEmpty())
                        .toList();
            }

            @Override
            public double penalty(Leg arrival, Leg departure) {
                return RouteSearch.this.penalty(arrival, departure);
            }
        };
        List<String> stops = new ArrayList<>();
        Path other = PathSearch.find(from.departures(), to.spots(), permitted, stops::add);
        if (other.stretches().isEmpty() || penaltyOf(other) > penaltyOf(path)) {
            throw new Unplaceable(bar.get() + (stops.isEmpty() ? "" : "; for another way, " + stops.get(0)));
        }
        return other;
    }

    private double penaltyOf(Path path) {
        return path.turns().stream()
                .mapToDouble(turn -> penalty(turn.arrival(), turn.departure()))
                .sum();
    }

    private void findDoubts(Path path, Consumer<String> doubts) {
        boolean passesUnlisted = false;
        for (PathSearch.Turn turn : path.turns()) {
            Junction junction = turn.arrival().junction();
            passesUnlisted |=
                    !wanted.containsKey(junction) && turn.arrival().onward().size() > 1;
            if (junction.jumpers().mayHideABar(junction.legs())) {
                doubts.accept("the jumpers of " + junction + " cannot be read, and may bar its way");
            }
        }
        for (Map<String, String> position : positions) {
            String mechanism = network.names().routes().mechanism().text(position);
            if (passesUnlisted && network.object(mechanism).isEmpty()) {
                doubts.accept("its switch mechanism " + Quoting.name(mechanism) + " is not in the design");
            }
        }
    }

    @Override
    public List<Leg> from(Leg arrival) {
        return arrival.onward().stream()
                .filter(departure -> isSetFor(arrival, departure))
                .toList();
    }

    @Override
    public double penalty(Leg arrival, Leg departure) {
        List<Setting> settings = wanted.get(arrival.junction());
        if (settings == null) {
            return arrival.onward().size() > 1 || departure.onward().size() > 1 ? UNLISTED_METRES : 0;
        }
        return isSlip(arrival.junction())
                ? AGAINST_SLIP_METRES
                        * settings.stream()
                                .filter(setting -> isAgainst(setting, arrival, departure))
                                .count()
                : 0;
    }

    private boolean isSetFor(Leg arrival, Leg departure) {
        Optional<Side> taken = arrival.branch().or(departure::branch);
        return taken.isEmpty()
                || wanted.getOrDefault(arrival.junction(), List.of()).stream()
                        .allMatch(setting -> setting.position == taken.get())
                || isSlip(arrival.junction());
    }

    /** The blades at one end of a slip choose between the legs at its other end. */
    private static boolean isAgainst(Setting setting, Leg arrival, Leg departure) {
        Point middle = arrival.junction().point();
        return setting.mechanism
                .point()
                .filter(place -> Compass.distance(middle, place) > TrackNetwork.ON_TRACK_METRES)
                .flatMap(place -> (Compass.sameWay(arrival.azimuth(), Compass.azimuth(middle, place))
                                ? departure
                                : arrival)
                        .branch())
                .filter(taken -> taken != setting.position)
                .isPresent();
    }

    /** At the edge of a design, a slip may lack a connection. */
    private boolean isSlip(Junction junction) {
        return junction.legs().size() > 3
                || junction.imx()
                        .flatMap(object -> JunctionAxis.of(object, junction.point(), network.names()))
                        .filter(JunctionAxis::crossing)
                        .isPresent();
    }
}
