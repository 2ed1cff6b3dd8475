package org.imxicons.design.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.imxicons.Side;
import org.imxicons.imx.ImxObject;

/** The way that a route takes from its start to its end, over its switches as it wants them. */
final class RouteSearch implements PathSearch.Turns {
    /** A route lists the switches that it passes, so a way over others is its own only if there is no better. */
    private static final double UNLISTED_METRES = 10_000;

    private final TrackNetwork network;
    private final String start;
    private final String end;
    private final Map<Junction, Optional<Side>> wanted = new HashMap<>();

    RouteSearch(ImxObject route, TrackNetwork network) {
        this.network = network;
        NetworkNames names = network.names();
        start = names.routeStart.text(route.properties());
        end = names.routeEnd.text(route.properties());
        for (Map<String, String> position : names.routeSwitches.elements(route.properties())) {
            network.object(names.switchMechanism.text(position))
                    .flatMap(network::junctionOf)
                    .ifPresent(junction -> wanted.put(junction, names.side(names.switchPosition.text(position))));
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
        Limit from = Limit.of(start, "start", network);
        Limit to = Limit.of(end, "end", network);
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
        boolean isSwitch = arrival.onward().size() > 1 || departure.onward().size() > 1;
        return isSwitch && !wanted.containsKey(arrival.junction()) ? UNLISTED_METRES : 0;
    }

    /** Which half of a slip a mechanism works is not stated, so there the switches around it decide. */
    private boolean isSetFor(Leg arrival, Leg departure) {
        Optional<Side> position = wanted.getOrDefault(arrival.junction(), Optional.empty());
        Optional<Side> taken = arrival.branch().or(departure::branch);
        return position.isEmpty() || taken.isEmpty() || position.equals(taken) || isSlip(arrival.junction());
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
