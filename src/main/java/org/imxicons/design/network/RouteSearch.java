package org.imxicons.design.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.imxicons.Side;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.Point;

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
    private final Map<Junction, List<Setting>> wanted = new HashMap<>();

    RouteSearch(ImxObject route, TrackNetwork network) {
        this.network = network;
        NetworkSettings names = network.names();
        start = names.routes().start().text(route.properties());
        end = names.routes().end().text(route.properties());
        for (Map<String, String> position : names.routes().switches().elements(route.properties())) {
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

    List<Stretch> stretches() throws Unplaceable {
        if (start.isEmpty() || end.isEmpty()) {
            throw new Unplaceable(start.isEmpty() ? "it names no start" : "it names no end");
        }
        Boundary from = Boundary.of(start, "start", network);
        Boundary to = Boundary.of(end, "end", network);
        List<Stretch> path = PathSearch.find(from.departures(), to.spots(), this);
        if (path.isEmpty()) {
            throw new Unplaceable("no track leads from " + from.label() + " to " + to.label()
                    + (wanted.isEmpty() ? "" : " with its switches as stated"));
        }
        return path;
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
