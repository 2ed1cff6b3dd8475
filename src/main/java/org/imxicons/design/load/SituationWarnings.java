package org.imxicons.design.load;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.imxicons.design.model.SituationModel;
import org.imxicons.imx.warning.Mention;
import org.imxicons.imx.warning.Warning;
import org.imxicons.imx.warning.WarningKind;

/** Makes the warnings that each sum up the objects of one situation which have the same kind of flaw. */
public record SituationWarnings(Path design, boolean ofProject, Consumer<Warning> warnings) {
    /** Its warnings name the situation if that is one of a project's two. */
    public static SituationWarnings of(Path design, SituationModel situation, Consumer<Warning> warnings) {
        boolean isOnly = situation.name.isEmpty()
                || situation.network.names().situations().single().has(situation.name);
        return new SituationWarnings(design, !isOnly, warnings);
    }

    public void warn(WarningKind kind, List<Mention> objects, String... values) {
        if (!objects.isEmpty()) {
            warnings.accept(new Warning(kind, design.toString(), 0, ofProject, List.of(values), List.copyOf(objects)));
        }
    }
}
