package org.imxicons.design.check;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.imxicons.Icon;
import org.imxicons.design.load.IconFinder;
import org.imxicons.imx.ImxObject;

/** Reports the point objects whose icon is a placeholder. */
record PlaceholderInspection(Predicate<String> isWantedPath) implements Inspection {
    @Override
    public void run(CheckedSituation checked, Consumer<Observation> report) {
        IconFinder icons = checked.icons();
        for (ImxObject object : checked.model().objects) {
            if (object.isPoint() && isWantedPath.test(object.path())) {
                Icon icon = icons.library()
                        .resolveOrPlaceholder(
                                icons.version(), object.path(), icons.subjects().apply(object));
                if (icon.isPlaceholder()) {
                    report.accept(Observation.of(object).with("icon", icon.name()));
                }
            }
        }
    }
}
