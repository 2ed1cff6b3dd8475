package org.imxicons.design.network;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The cheapest way from one place on the track to another. */
final class PathSearch {
    /** No route or numbered track needs a wider search. It keeps the cost apart from the design's size. */
    private static final int MOST_CONNECTIONS = 2000;

    /** How a path may go on at a junction. */
    interface Turns {
        List<Leg> from(Leg arrival);

        /** In metres, on top of the path's length. */
        default double penalty(Leg arrival, Leg departure) {
            return 0;
        }
    }

    /** Only as a train can run, without reversing. */
    static final Turns DRIVABLE = Leg::onward;
    /** From any leg to any other. */
    static final Turns ANY = arrival -> arrival.junction().legs();

    /** A stretch that has been travelled; {@code arrival} is null where it ends at the target. */
    private record Step(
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

    /** The stretches in the order and direction of travel; none where there is no way. */
    static List<Stretch> find(List<ConnectionPoint> starts, List<ConnectionPoint> targets, Turns turns) {
        PathSearch search = new PathSearch(targets);
        starts.forEach(start -> search.setOff(start, 0, null));
        Set<Leg> reached = new HashSet<>();
        while (!search.open.isEmpty() && reached.size() < MOST_CONNECTIONS) {
            Step step = search.open.remove();
            Leg arrival = step.arrival;
            if (arrival == null) {
                return path(step);
            } else if (reached.add(arrival)) {
                for (Leg next : turns.from(arrival)) {
                    search.setOff(next.departure(), step.cost + turns.penalty(arrival, next), step);
                }
            }
        }
        return List.of();
    }

    private void setOff(ConnectionPoint start, double cost, @Nullable Step previous) {
        for (ConnectionPoint target : targets) {
            if (target.connection().equals(start.connection()) && start.distanceTo(target.measure()) >= 0) {
                add(start.upTo(target.measure()), null, cost, previous);
            }
        }
        add(start.upTo(start.ahead().measure()), start.ahead(), cost, previous);
    }

    private void add(Stretch stretch, @Nullable Leg arrival, double cost, @Nullable Step previous) {
        open.add(new Step(stretch, arrival, cost + stretch.length(), steps++, previous));
    }

    private static List<Stretch> path(Step last) {
        Deque<Stretch> path = new ArrayDeque<>();
        for (Step step = last; step != null; step = step.previous) {
            path.push(step.stretch);
        }
        return List.copyOf(path);
    }
}
