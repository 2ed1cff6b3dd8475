package org.imxicons.design;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.imxicons.Icon;
import org.imxicons.design.network.Connection;
import org.imxicons.design.network.Stretch;

/** Gives sections, routes and zones of one path that touch or overlap different shades, as far as their symbol has them. */
final class NeighbourShades {
    private static final double TOUCHING_METRES = 1;
    /** Where more overlap than this, no choice of shades tells them apart. */
    private static final int MOST_OVERLAPPING = 16;

    private record Place(String path, Connection connection) {}

    private record Span(DesignObject object, double low, double high) {}

    private final Map<DesignObject, Set<DesignObject>> neighbours = new LinkedHashMap<>();
    private final Map<DesignObject, Integer> chosen = new HashMap<>();

    private NeighbourShades() {}

    static void assign(List<DesignObject> objects) {
        NeighbourShades shades = new NeighbourShades();
        Map<Place, List<Span>> spans = new LinkedHashMap<>();
        for (DesignObject object : objects) {
            if (object.placement != null && object.unturned != null && object.unturned.shades() > 1) {
                shades.neighbours.put(object, new LinkedHashSet<>());
                for (Stretch stretch : object.placement.stretches()) {
                    spans.computeIfAbsent(new Place(object.path(), stretch.connection()), none -> new ArrayList<>())
                            .add(new Span(object, stretch.low(), stretch.high()));
                }
            }
        }
        spans.values().forEach(shades::findNeighbours);
        shades.neighbours.keySet().forEach(shades::spreadFrom);
    }

    private void findNeighbours(List<Span> spans) {
        spans.sort(Comparator.comparingDouble(Span::low));
        for (int i = 0; i < spans.size(); i++) {
            Span span = spans.get(i);
            for (Span next : spans.subList(i + 1, Math.min(spans.size(), i + 1 + MOST_OVERLAPPING))) {
                if (next.low <= span.high + TOUCHING_METRES) {
                    neighboursOf(span.object).add(next.object);
                    neighboursOf(next.object).add(span.object);
                }
            }
        }
    }

    /** From neighbour to neighbour, so that along a plain line two shades are enough. */
    private void spreadFrom(DesignObject first) {
        Deque<DesignObject> open = new ArrayDeque<>(List.of(first));
        while (!open.isEmpty()) {
            DesignObject object = open.remove();
            Icon symbol = object.unturned;
            if (symbol != null && !chosen.containsKey(object)) {
                int shade = rarestAround(object, symbol.shades());
                chosen.put(object, shade);
                object.unturned = symbol.inShade(shade);
                open.addAll(neighboursOf(object));
            }
        }
    }

    private int rarestAround(DesignObject object, int shades) {
        int[] uses = new int[shades];
        neighboursOf(object).stream()
                .flatMap(other -> Stream.ofNullable(chosen.get(other)))
                .forEach(shade -> uses[shade % shades]++);
        return IntStream.range(0, shades).reduce(0, (best, shade) -> uses[shade] < uses[best] ? shade : best);
    }

    private Set<DesignObject> neighboursOf(DesignObject object) {
        return Objects.requireNonNull(neighbours.get(object));
    }
}
