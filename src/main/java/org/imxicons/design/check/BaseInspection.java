package org.imxicons.design.check;

import java.util.function.Consumer;
import org.imxicons.imx.source.DataFile;
import org.imxicons.imx.warning.Quoting;

/** Reports each file whose base is in the design, but has another hash than the file states. */
final class BaseInspection implements Inspection {
    @Override
    public void run(CheckedSituation checked, Consumer<Observation> report) {
        for (DataFile file : checked.files()) {
            for (DataFile.Base base : file.bases()) {
                boolean isKnown =
                        !base.actualHash().isEmpty() && base.statedHash().matches("\\p{XDigit}{64}");
                if (isKnown && !base.statedHash().equalsIgnoreCase(base.actualHash())) {
                    report.accept(Observation.ofFile(file.label(), base.line())
                            .with("base", Quoting.excerpt(base.name()))
                            .with("stated", base.statedHash())
                            .with("actual", base.actualHash()));
                }
            }
        }
    }
}
