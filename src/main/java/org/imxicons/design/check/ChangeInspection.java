package org.imxicons.design.check;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.imxicons.definition.entry.InspectionKind;
import org.imxicons.design.compare.ChangeFinder.ObjectChange;
import org.imxicons.design.compare.Level;
import org.imxicons.design.load.NetworkFacts;
import org.imxicons.design.model.SituationModel;
import org.imxicons.design.network.ObjectNames;
import org.imxicons.imx.ImxObject;
import org.jspecify.annotations.Nullable;

/** Reports what a project changes. A sub-object is left out where its parent has a change that matters as much. */
final class ChangeInspection implements Inspection {
    @Override
    public void run(CheckedSituation checked, Consumer<Observation> report) {
        SituationModel earlier = checked.earlier();
        if (earlier == null) {
            return;
        }
        SituationModel model = checked.model();
        AreaOutline workArea =
                new AreaOutline(model, model.network.names().project().workArea());
        Set<String> listed = checked.changes().listed();
        Map<String, Level> levels = new HashMap<>();
        checked.changes().found().get().forEach(change -> levels.put(key(change.object()), change.level()));
        for (ObjectChange change : checked.changes().found().get()) {
            Level ofParent =
                    change.object().parent().map(each -> levels.get(key(each))).orElse(null);
            if (ofParent != null && ofParent.compareTo(change.level()) <= 0) {
                continue;
            }
            OptionalDouble outside = DoubleStream.concat(
                            metresOutside(workArea, earlier, change.before()),
                            metresOutside(workArea, model, change.after()))
                    .max();
            Observation seen = observe(change);
            seen = outside.isEmpty() ? seen : seen.with("outside", NetworkFacts.distance(outside.getAsDouble()));
            report.accept(listed.isEmpty() ? seen : seen.with("listed", isListed(change.object(), listed)));
        }
    }

    private static Observation observe(ObjectChange change) {
        return Observation.of(change.object())
                .with("kind", change.before() == null ? "added" : change.after() == null ? "removed" : "changed")
                .with("level", InspectionKind.wordFor(change.level()))
                .with(
                        "key",
                        change.differences().isEmpty()
                                ? "puic"
                                : change.differences().get(0).key())
                .with(
                        "moved",
                        change.move() == null
                                ? "0"
                                : NetworkFacts.distance(change.move().metres()))
                .with("turned", Math.round(Objects.requireNonNullElse(change.turn(), 0.0)));
    }

    private static DoubleStream metresOutside(AreaOutline area, SituationModel model, @Nullable ImxObject object) {
        return object == null ? DoubleStream.empty() : area.metresTo(object, model).stream();
    }

    /** Some tools list only the object that encloses the one that changed. */
    private static boolean isListed(ImxObject object, Set<String> listed) {
        return listed.contains(key(object))
                || object.parent().filter(parent -> isListed(parent, listed)).isPresent();
    }

    private static String key(ImxObject object) {
        return ObjectNames.key(object.puic());
    }
}
