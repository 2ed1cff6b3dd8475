package org.imxicons.design.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.design.load.NetworkFacts;
import org.imxicons.design.model.SituationModel;
import org.imxicons.design.network.Connection;
import org.imxicons.design.network.ObjectNames;
import org.imxicons.imx.ImxObject;
import org.imxicons.support.Lazy;

/** Reports how each connection that has a line is put together. One without a line has a warning instead. */
final class ConnectionInspection implements Inspection {
    @Override
    public void run(CheckedSituation checked, Consumer<Observation> report) {
        SituationModel model = checked.model();
        NetworkSettings names = model.network.names();
        Lazy<Map<Connection, List<ImxObject>>> measured = new Lazy<>(() -> measuredObjects(model));
        for (Connection connection : model.network.connections()) {
            double gaps = connection.length();
            for (ImxObject piece : connection.pieces()) {
                gaps -= model.locate(piece).length();
            }
            Observation seen = Observation.of(connection.imx())
                    .with(
                            "links",
                            JunctionInspection.linksOf(connection.imx(), model).size())
                    .with("gap", NetworkFacts.distance(Math.max(0, gaps)));
            ImxObject unreached = Stream.of(connection.start(), connection.end())
                    .flatMap(leg -> leg.junction().imx().stream())
                    .filter(junction -> Collections.disjoint(junction.children(), connection.pieces()))
                    .filter(junction -> junction.children().stream()
                            .anyMatch(part -> names.tracks().tags().hasTagOf(part.path())))
                    .findFirst()
                    .orElse(null);
            // Without a passage the line may start in the wrong place, and then all measures on it seem to be off.
            report.accept(
                    unreached == null
                            ? seen
                            : seen.with("withoutPassage", ObjectNames.shown(unreached))
                                    .involving(List.of(unreached))
                                    .involving(measured.get().getOrDefault(connection, List.of())));
        }
    }

    private static Map<Connection, List<ImxObject>> measuredObjects(SituationModel model) {
        Map<Connection, List<ImxObject>> objects = new HashMap<>();
        for (ImxObject object : model.objects) {
            model.measuresOf(object)
                    .forEach(measure -> objects.computeIfAbsent(measure.connection(), first -> new ArrayList<>())
                            .add(object));
        }
        return objects;
    }
}
