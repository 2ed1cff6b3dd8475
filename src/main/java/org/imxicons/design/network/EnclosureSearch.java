package org.imxicons.design.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Floods the track from the limits of a section, without passing any. */
final class EnclosureSearch {
    /** A flood that takes more connections than these allow has escaped. They keep its cost apart from the design's size. */
    private static final int CONNECTIONS = 40;

    private static final int CONNECTIONS_PER_LIMIT = 30;

    private record Barrier(Boundary limit, ConnectionPoint spot) {}

    private final List<Stretch> stretches = new ArrayList<>();
    private final Map<Connection, List<Barrier>> barriers;
    private final Set<Boundary> met = new HashSet<>();
    /** For each place of a limit that was met, the way from it into the flood. */
    private final Map<ConnectionPoint, Heading> inwards = new HashMap<>();

    private final Set<Junction> junctions = new HashSet<>();
    private final Set<Leg> travelled = new HashSet<>();
    private final int mostStretches;
    private boolean escaped;

    private EnclosureSearch(Map<Connection, List<Barrier>> barriers, int mostStretches) {
        this.barriers = barriers;
        this.mostStretches = mostStretches;
    }

    /**
     * The track that the limits enclose; empty where none was found.
     *
     * @param isWide whether the area can span whole stations, so that a flood from a directed limit may go much further
     * @param stops is told if nothing was found while a flood was cut short
     */
    static List<Stretch> between(List<Boundary> limits, boolean isWide, Consumer<String> stops) {
        Map<Connection, List<Barrier>> barriers = new HashMap<>();
        for (Boundary limit : limits) {
            limit.spots()
                    .forEach(spot -> barriers.computeIfAbsent(spot.connection(), none -> new ArrayList<>())
                            .add(new Barrier(limit, spot)));
        }
        // A section can be several pieces, such as both tracks of a line.
        List<Stretch> enclosed = new ArrayList<>();
        Set<Boundary> met = new HashSet<>();
        for (Boundary limit : limits) {
            if (met.contains(limit)) {
                continue;
            }
            int most = (isWide && limit.isDirected() ? PathSearch.MOST_CONNECTIONS : CONNECTIONS)
                    + CONNECTIONS_PER_LIMIT * limits.size();
            List<EnclosureSearch> floods = limit.departures().stream()
                    .map(start -> new EnclosureSearch(barriers, most).from(limit, start))
                    .toList();
            Optional<EnclosureSearch> inside = floods.stream()
                    .filter(flood -> !flood.escaped && Collections.disjoint(met, flood.met))
                    .filter(flood -> flood.met.size() > 1 || limit.departures().size() == 1)
                    .min(Comparator.<EnclosureSearch>comparingInt(flood -> -flood.met.size())
                            .thenComparingDouble(EnclosureSearch::length));
            if (inside.isEmpty()) {
                if (floods.stream().anyMatch(flood -> flood.stretches.size() > most)) {
                    stops.accept(PathSearch.stoppedAfter(most));
                }
                return List.of();
            }
            enclosed.addAll(inside.get().stretches);
            met.addAll(inside.get().met);
        }
        return enclosed;
    }

    private EnclosureSearch from(Boundary limit, ConnectionPoint start) {
        Deque<Leg> open = new ArrayDeque<>();
        meet(limit, start, start.heading());
        run(start, limit, open);
        while (!open.isEmpty() && !escaped) {
            Leg leg = open.pop();
            if (travelled.add(leg)) {
                run(leg.departure(), null, open);
            }
        }
        return this;
    }

    /** Follows one connection to the first limit on it, or to its end. */
    private void run(ConnectionPoint start, @Nullable Boundary leaving, Deque<Leg> open) {
        Optional<Barrier> barrier = barriers.getOrDefault(start.connection(), List.of()).stream()
                .filter(each -> start.distanceTo(each.spot.measure()) >= 0)
                .filter(each -> !each.limit.equals(leaving) || start.distanceTo(each.spot.measure()) > 0)
                .min(Comparator.comparingDouble(each -> start.distanceTo(each.spot.measure())));
        Leg arrival = start.ahead();
        stretches.add(start.upTo(barrier.map(each -> each.spot.measure()).orElse(arrival.measure())));
        escaped |= stretches.size() > mostStretches;
        if (barrier.isPresent()) {
            Heading back = start.heading() == Heading.UPSTREAM ? Heading.DOWNSTREAM : Heading.UPSTREAM;
            meet(barrier.get().limit, barrier.get().spot, back);
        } else {
            travelled.add(arrival);
            if (junctions.add(arrival.junction())) {
                arrival.junction().legs().forEach(open::push);
                arrival.straightOn().ifPresent(open::push);
            }
        }
    }

    /** A limit that is reached from its outer side shows a way out that has no limit. */
    private void meet(Boundary limit, ConnectionPoint spot, Heading way) {
        met.add(limit);
        Heading earlier = inwards.put(spot.towards(Heading.UNSTATED), way);
        escaped |= (earlier != null && earlier != way) || (spot.heading() != Heading.UNSTATED && spot.heading() != way);
    }

    private double length() {
        return stretches.stream().mapToDouble(Stretch::length).sum();
    }
}
