package org.imxicons.design.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.imxicons.definition.settings.NameList;
import org.imxicons.design.network.Compass;
import org.imxicons.imx.ImxObject;

/** Reports, for each point object and each path, the nearest earlier object of that path with the same name. */
record NameInspection(Predicate<String> isWantedPath) implements Inspection {
    /** Keeps the time linear where a producer has given all objects one name. */
    private static final int MOST_COMPARED = 200;

    @Override
    public void run(CheckedSituation checked, Consumer<Observation> report) {
        NameList noName = checked.model().network.names().words().unstated();
        Map<String, Map<String, List<ImxObject>>> byNameAndPath = new HashMap<>();
        for (ImxObject object : checked.model().objects) {
            String name = isWantedPath.test(object.path()) && object.point().isPresent() ? object.name() : "";
            if (name.isEmpty() || noName.hasWord(name)) {
                continue;
            }
            Map<String, List<ImxObject>> byPath = byNameAndPath.computeIfAbsent(name, first -> new TreeMap<>());
            byPath.forEach((path, earlier) -> {
                ImxObject nearest = Collections.min(
                        earlier.subList(Math.max(0, earlier.size() - MOST_COMPARED), earlier.size()),
                        Comparator.comparingDouble(other -> distance(object, other)));
                report.accept(Observation.of(object)
                        .involving(List.of(nearest))
                        .with("path", path)
                        .with("metres", Math.round(distance(object, nearest))));
            });
            byPath.computeIfAbsent(object.path(), first -> new ArrayList<>()).add(object);
        }
    }

    private static double distance(ImxObject one, ImxObject other) {
        return Compass.distance(one.point().orElseThrow(), other.point().orElseThrow());
    }
}
