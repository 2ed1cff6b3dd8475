package org.imxicons.design.check;

import java.util.List;
import java.util.function.Consumer;
import org.imxicons.design.load.NetworkFacts;
import org.imxicons.design.network.StatedMeasure;
import org.imxicons.imx.ImxObject;

/** Reports each object that has a measure below 0 or past the end of a connection, with the one that is furthest out. */
final class MeasureInspection implements Inspection {
    @Override
    public void run(CheckedSituation checked, Consumer<Observation> report) {
        for (ImxObject object : checked.model().objects) {
            StatedMeasure worst = null;
            for (StatedMeasure measure : checked.model().measuresOf(object)) {
                worst = measure.excess() > (worst == null ? 0 : worst.excess()) ? measure : worst;
            }
            if (worst != null) {
                report.accept(Observation.of(object)
                        .with("key", worst.key().replace("@", ""))
                        .with("measure", NetworkFacts.measure(worst.metres()))
                        .with("metres", NetworkFacts.measure(worst.excess()))
                        .with("length", NetworkFacts.measure(worst.connection().length()))
                        .with("connection", worst.connection())
                        .involving(List.of(worst.connection().imx())));
            }
        }
    }
}
