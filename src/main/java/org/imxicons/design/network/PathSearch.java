package org.imxicons.design.network;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The cheapest way from one place on the track to another. */
final class PathSearch {
    /** No route or numbered track needs a wider search. It keeps the cost apart from the design's size. */
    static final int MOST_CONNECTIONS = 2000;

    /** How a path may go on at a junction. */
    interface Turns {
        List<Leg> from(Leg arrival);

        /** In metres, on top of the path's length. */
        default double penalty(Leg arrival, Leg departure) {
            return 0;
        }
    }

    /** Only as the rails lead, without reversing. */
    static final Turns DRIVABLE = Leg::onward;
    /** From any leg to any other. */
    static final Turns ANY = arrival -> arrival.junction().legs();

    /** Where a path passes through a junction. */
    record Turn(Leg arrival, Leg departure) {}

    /** Its stretches and its turns, in the order and direction of travel. */
    record Path(List<Stretch> stretches, List<Turn> turns) {}

    /** A stretch that has been travelled; {@code arrival} is null where it ends at the target. */
    private record Step(
            ConnectionPoint start,
            Stretch stretch,
            @Nullable Leg arrival,
            double cost,
            int number,
            @Nullable Step previous) {}

    private final List<ConnectionPoint> targets;
    private final PriorityQueue<Step> open =
            new PriorityQueue<>(Comparator.comparingDouble(Step::cost).thenComparingInt(Step::number));
    private int steps;

    private PathSearch(List<ConnectionPoint> targets) {
        this.targets = targets;
    }

    /**
     * The cheapest path, which has no stretches where none was found.
     *
     * @param stops is told of each limit at which the search gave up, so that it may have missed a way
     */
    static Path find(List<ConnectionPoint> starts, List<ConnectionPoint> targets, Turns turns, Consumer<String> stops) {
        PathSearch search = new PathSearch(targets);
        starts.forEach(start -> search.setOff(start, 0, null));
        Set<Leg> reached = new HashSet<>();
        while (!search.open.isEmpty()) {
            Step step = search.open.remove();
            Leg arrival = step.arrival;
            if (arrival == null) {
                return path(step);
            } else if (reached.size() == MOST_CONNECTIONS) {
                stops.accept(stoppedAfter(MOST_CONNECTIONS));
                break;
            } else if (reached.add(arrival)) {
                List<Leg> onward = turns.from(arrival);
                if (onward.isEmpty()) {
                    arrival.junction()
                            .whyTooCrowded()
                            .ifPresent(why ->
                                    stops.accept("the search stopped at " + arrival.junction() + ", which has " + why));
                }
                for (Leg next : onward) {
                    search.setOff(next.departure(), step.cost + turns.penalty(arrival, next), step);
                }
            }
        }
        return new Path(List.of(), List.of());
    }

    static String stoppedAfter(int connections) {
        return String.format(Locale.ROOT, "the search stopped at its limit of %,d rail connections", connections);
    }

    private void setOff(ConnectionPoint start, double cost, @Nullable Step previous) {
        for (ConnectionPoint target : targets) {
            if (target.connection().equals(start.connection()) && start.distanceTo(target.measure()) >= 0) {
                add(start, target.measure(), null, cost, previous);
            }
        }
        add(start, start.ahead().measure(), start.ahead(), cost, previous);
    }

    private void add(ConnectionPoint start, double end, @Nullable Leg arrival, double cost, @Nullable Step previous) {
        Stretch stretch = start.upTo(end);
        open.add(new Step(start, stretch, arrival, cost + stretch.length(), steps++, previous));
    }

    private static Path path(Step last) {
        Deque<Stretch> stretches = new ArrayDeque<>();
        Deque<Turn> turns = new ArrayDeque<>();
        for (Step step = last; step != null; step = step.previous) {
            stretches.push(step.stretch);
            Leg arrival = step.previous == null ? null : step.previous.arrival;
            if (arrival != null) {
                turns.push(new Turn(arrival, step.start.ahead().far()));
            }
        }
        return new Path(List.copyOf(stretches), List.copyOf(turns));
    }
}
