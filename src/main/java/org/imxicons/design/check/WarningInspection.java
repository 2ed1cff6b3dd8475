package org.imxicons.design.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.imxicons.definition.entry.InspectionKind;
import org.imxicons.design.model.SituationModel;
import org.imxicons.design.network.ObjectNames;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.warning.Mention;
import org.imxicons.imx.warning.Warning;
import org.imxicons.imx.warning.WarningKind;

/** Reports the warnings from reading a design, one observation for each object or cause. */
final class WarningInspection implements Inspection {
    private final Map<Mention, ImxObject> objects = new HashMap<>();

    @Override
    public void run(CheckedSituation checked, Consumer<Observation> report) {
        SituationModel model = checked.model();
        if (checked.warnings().stream().anyMatch(warning -> !warning.objects().isEmpty())) {
            Stream.concat(model.objects.stream(), model.projectAreas.stream())
                    .forEach(object -> objects.put(ObjectNames.mention(object), object));
        }
        for (Warning warning : checked.warnings()) {
            List<Observation> each = warning.objects().stream()
                    .filter(where ->
                            where.situation().isEmpty() || where.situation().equals(model.name))
                    .map(where -> new Observation(where, objects.get(where.because("")), Map.of(), List.of())
                            .with("text", warning.causeAt(where)))
                    .toList();
            if (warning.objects().isEmpty()) {
                each = List.of(
                        Observation.ofFile(warning.file(), warning.line()).with("text", warning.cause()));
            } else if (warning.kind().hasOneCause() && !each.isEmpty()) {
                each = List.of(asOne(each).with("text", warning.cause()));
            }
            for (Observation one : each) {
                List<ImxObject> first = warning.kind() == WarningKind.REPEATED_PUIC
                        ? model.network.object(one.where().puic()).stream().toList()
                        : List.of();
                report.accept(one.involving(first).with("kind", InspectionKind.wordFor(warning.kind())));
            }
        }
    }

    /** The first of some observations, with the objects of the others as its related ones. */
    private static Observation asOne(List<Observation> some) {
        return some.get(0)
                .involving(some.stream()
                        .skip(1)
                        .flatMap(other -> Stream.ofNullable(other.object()))
                        .toList());
    }
}
