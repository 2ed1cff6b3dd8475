package org.imxicons.design.check;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.imxicons.design.load.NetworkFacts;
import org.imxicons.design.network.Connection;
import org.imxicons.design.network.StatedMeasure;
import org.imxicons.imx.ImxObject;

/** Reports for each connection how far the measures on it are from their coordinates, and how alike they are in that. */
final class ShiftInspection implements Inspection {
    private record Shifts(DoubleSummaryStatistics metres, List<ImxObject> objects) {}

    @Override
    public void run(CheckedSituation checked, Consumer<Observation> report) {
        Map<Connection, Shifts> byConnection = new LinkedHashMap<>();
        for (ImxObject object : checked.model().objects) {
            for (StatedMeasure measure : checked.model().measuresOf(object)) {
                if (!Double.isNaN(measure.abreast())) {
                    Shifts shifts = byConnection.computeIfAbsent(
                            measure.connection(),
                            first -> new Shifts(new DoubleSummaryStatistics(), new ArrayList<>()));
                    shifts.metres.accept(measure.metres() - measure.abreast());
                    shifts.objects.add(object);
                }
            }
        }
        byConnection.forEach((connection, shifts) -> report.accept(Observation.of(connection.imx())
                .with("measures", shifts.metres.getCount())
                .with("metres", NetworkFacts.distance(Math.abs(shifts.metres.getAverage())))
                .with("spread", NetworkFacts.distance(shifts.metres.getMax() - shifts.metres.getMin()))
                .involving(shifts.objects)));
    }
}
