package org.imxicons.publish.scene;

import java.util.List;
import java.util.Optional;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import org.imxicons.design.schematic.Schematic;
import org.imxicons.publish.annotation.Annotations;

/**
 * All that an output is handed.
 *
 * @param subtitle says which situations and IMX versions are shown
 * @param situations at least one: those of a design in file order, or an old and a new side
 * @param first the one that a plan shows, and that a page or a project opens with
 * @param backdrop the objects of the first situation that keep their own colours, because no annotation recolours them
 * @param layouts the schematics of those situations that have one, which may still be in the making
 * @param placedAnnotations one for each of the annotations, in their order
 * @param progress takes what an output is doing, and how many objects it has done. Only the thread that asked for the
 *     map may call it
 */
public record Scene(
        String title,
        String subtitle,
        MapStyle style,

        List<PlacedSituation> situations,
        PlacedSituation first,
        PlacedSituation backdrop,
        Supplier<List<Schematic>> layouts,
        Optional<Annotations> annotations,
        List<PlacedAnnotation> placedAnnotations,
        ObjLongConsumer<String> progress) {

    /** Whether the situations are an old and a new side, which can be shown as one. */
    public boolean hasSides() {
        return situations.size() == 2 && faded().isPresent();
    }

    /** Waits until they are laid out. */
    public List<Schematic> schematics() {
        return layouts.get();
    }

    /** Empty where none was asked for, or none could be laid out. */
    public Optional<Schematic> schematicOf(PlacedSituation situation) {
        return schematics().stream()
                .filter(schematic -> schematic.situation().equals(situation.situation()))
                .findFirst();
    }

    /** Present where the backdrop is drawn faintly. */
    public Optional<Annotations.Faded> faded() {
        return annotations.flatMap(Annotations::faded);
    }
}
