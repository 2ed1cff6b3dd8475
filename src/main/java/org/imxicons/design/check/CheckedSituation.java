package org.imxicons.design.check;

import java.nio.file.Path;
import java.util.List;
import org.imxicons.definition.Definitions;
import org.imxicons.design.load.IconFinder;
import org.imxicons.design.model.SituationModel;
import org.imxicons.imx.source.DataFile;
import org.imxicons.imx.warning.Warning;
import org.jspecify.annotations.Nullable;

/**
 * One situation, with all else that an inspection may look at.
 *
 * @param design the path that the design was opened from
 * @param schemaVersion the declared version that is nearest to the one that the file states
 * @param warnings those of the whole design
 * @param violations where the whole design breaks the XSDs that it was opened with
 * @param earlier the initial situation, where this is the new one of a project
 */
public record CheckedSituation(
        Path design,
        Definitions definitions,
        String schemaVersion,
        List<DataFile> files,
        List<Warning> warnings,
        List<Observation> violations,
        IconFinder icons,
        SituationModel model,
        ProjectChanges changes,
        @Nullable SituationModel earlier) {}
