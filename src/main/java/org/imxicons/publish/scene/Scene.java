package org.imxicons.publish.scene;

import java.util.List;
import java.util.Optional;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import org.imxicons.design.DesignObject;
import org.imxicons.design.schematic.Schematic;
import org.imxicons.publish.annotation.Annotations;

/**
 * All that an output is handed.
 *
 * @param version the IMX version whose symbols are used
 * @param situations in file order; at least one
 * @param first the one that a plan shows, and that a page or a project opens with
 * @param layouts the schematics of those situations that have one, which may still be in the making
 * @param comparison if there is one, the situations are its old and its new side, and the new one is first
 * @param progress takes what an output is doing, and how many objects it has done
 */
public record Scene(
        String title,
        String version,
        MapStyle style,
        SymbolTable symbols,
        List<PlacedSituation> situations,
        PlacedSituation first,
        Supplier<List<Schematic>> layouts,
        Optional<PlacedComparison> comparison,
        Optional<Annotations> annotations,
        ObjLongConsumer<String> progress) {
    /** For another thread, which reports no progress, and must not add to the symbols. */
    public Scene quiet() {
        return new Scene(
                title,
                version,
                style,
                symbols,
                situations,
                first,
                layouts,
                comparison,
                annotations,
                (work, done) -> {});
    }

    /** Whether the situations are an old and a new side, which can be shown as one. */
    public boolean hasSides() {
        return comparison.isPresent();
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

    /** The symbol of an object of any situation. Empty if it has no place, or if its parent's symbol shows it. */
    public Optional<Placed> placed(DesignObject object) {
        return situations.stream().flatMap(each -> each.placed(object).stream()).findFirst();
    }

    /** What a plan draws in the symbols' own colours: the first situation, or what a comparison leaves unchanged. */
    public PlacedSituation backdrop() {
        return comparison.map(PlacedComparison::unchanged).orElse(first);
    }
}
