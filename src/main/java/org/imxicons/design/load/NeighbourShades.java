package org.imxicons.design.load;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.imxicons.design.model.SituationModel;
import org.imxicons.design.network.Connection;
import org.imxicons.design.network.Stretch;
import org.imxicons.imx.ImxObject;

/** Gives sections, routes and zones of one path that touch or overlap different shades, as far as their symbol has them. */
final class NeighbourShades {
    private static final double TOUCHING_METRES = 1;
    /** Where more overlap than this, no choice of shades tells them apart. */
    private static final int MOST_OVERLAPPING = 16;

    private record Place(String path, Connection connection) {}

    private record Span(ImxObject object, Stretch stretch) {}

    private NeighbourShades() {}

    /** Takes the number of shades that each object's symbol has, and gives the shade for each object. */
    static Map<ImxObject, Integer> choose(Map<ImxObject, Integer> shadeCounts, SituationModel situation) {
        Map<ImxObject, Set<ImxObject>> neighbours = neighboursAmong(shadeCounts.keySet(), situation);
        Map<ImxObject, Integer> chosen = new HashMap<>();
        for (ImxObject first : shadeCounts.keySet()) {
            // From neighbour to neighbour, so that along a plain line two shades are enough.
            Deque<ImxObject> open = new ArrayDeque<>(List.of(first));
            while (!open.isEmpty()) {
                ImxObject object = open.remove();
                if (!chosen.containsKey(object)) {
                    Set<ImxObject> around = neighbours.getOrDefault(object, Set.of());
                    chosen.put(object, rarestAmong(around, chosen, shadeCounts.getOrDefault(object, 1)));
                    open.addAll(around);
                }
            }
        }
        return chosen;
    }

    private static Map<ImxObject, Set<ImxObject>> neighboursAmong(Set<ImxObject> objects, SituationModel situation) {
        Map<Place, List<Span>> byPlace = new LinkedHashMap<>();
        for (ImxObject object : objects) {
            for (Stretch stretch : situation.locate(object).placement().stretches()) {
                byPlace.computeIfAbsent(new Place(object.path(), stretch.connection()), none -> new ArrayList<>())
                        .add(new Span(object, stretch));
            }
        }
        Map<ImxObject, Set<ImxObject>> neighbours = new HashMap<>();
        for (List<Span> spans : byPlace.values()) {
            spans.sort(Comparator.comparingDouble(span -> span.stretch.low()));
            for (int i = 0; i < spans.size(); i++) {
                Span span = spans.get(i);
                for (Span next : spans.subList(i + 1, Math.min(spans.size(), i + 1 + MOST_OVERLAPPING))) {
                    if (next.stretch.low() <= span.stretch.high() + TOUCHING_METRES) {
                        neighbours
                                .computeIfAbsent(span.object, none -> new LinkedHashSet<>())
                                .add(next.object);
                        neighbours
                                .computeIfAbsent(next.object, none -> new LinkedHashSet<>())
                                .add(span.object);
                    }
                }
            }
        }
        return neighbours;
    }

    private static int rarestAmong(Set<ImxObject> neighbours, Map<ImxObject, Integer> chosen, int shades) {
        int[] uses = new int[shades];
        neighbours.stream()
                .flatMap(other -> Stream.ofNullable(chosen.get(other)))
                .forEach(shade -> uses[shade % shades]++);
        return IntStream.range(0, shades).reduce(0, (best, shade) -> uses[shade] < uses[best] ? shade : best);
    }
}
