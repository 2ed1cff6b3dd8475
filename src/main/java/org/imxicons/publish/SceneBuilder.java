package org.imxicons.publish;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.imxicons.design.Design;
import org.imxicons.design.DesignFinding;
import org.imxicons.design.DesignObject;
import org.imxicons.design.Situation;
import org.imxicons.design.schematic.Schematic;
import org.imxicons.error.BadInputException;
import org.imxicons.publish.annotation.Annotation;
import org.imxicons.publish.annotation.Annotations;
import org.imxicons.publish.annotation.FindingAnnotations;
import org.imxicons.publish.scene.GroundPlacement;
import org.imxicons.publish.scene.MapStyle;
import org.imxicons.publish.scene.PlacedAnnotation;
import org.imxicons.publish.scene.PlacedSituation;
import org.imxicons.publish.scene.Scene;
import org.imxicons.publish.scene.ShownLayers;
import org.imxicons.publish.scene.SituationSource;
import org.imxicons.support.Background;
import org.imxicons.support.Face;

/** Places situations and annotations for the outputs. It is apart from {@link Publish}, which must load without JTS. */
final class SceneBuilder {
    final MapStyle style;

    /** Why situations have no schematic. It is complete once the scene's schematics are. */
    final List<String> warnings = new ArrayList<>();

    private final Design design;
    private final MapOptions.Choices choices;

    /** The design's library and version give the symbols. */
    SceneBuilder(Design design, MapOptions.Choices choices) {
        this.design = design;
        this.choices = choices;
        style = new MapStyle(
                Face.Inner.of(design.library()),
                (icon, name) -> Face.Inner.of(icon).apply(name),
                choices.style);
    }

    /** The scene of all the design's situations, with findings that are not asked for until those are placed. */
    Scene withFindings(Supplier<List<DesignFinding>> findings, UnaryOperator<String> fileNames) {
        return build(Optional.of(new FindingAnnotations(
                design, findings, fileNames, style.settings().findings(), style::color)));
    }

    /** The scene of all the design's situations. */
    Scene build(Optional<Annotations> annotations) {
        Situation first = choices.situation == null ? design.defaultSituation() : design.situation(choices.situation);
        List<SituationSource> sources = design.situations().stream()
                .map(each -> new SituationSource(design, each, each.title()))
                .toList();
        String subtitle =
                (first.name().matches(".+Situation") ? first.title() + " · " : "") + "IMX " + design.version();
        return build(design.name(), subtitle, sources, design.situations().indexOf(first), annotations);
    }

    /** The scene of situations from any designs, which opens with the one at an index. */
    Scene build(
            String title,
            String subtitle,
            List<SituationSource> sources,
            int index,
            Optional<Annotations> annotations) {
        Background<List<Schematic>> schematics = new Background<>("schematic", () -> layOut(sources));

        GroundPlacement placement = new GroundPlacement(
                style, new ShownLayers(choices.shown, design.library(), design.version(), style), Face.Inner::of);
        List<PlacedSituation> situations =
                sources.stream().map(placement::place).toList();
        PlacedSituation first = situations.get(index);
        List<Annotation> all = annotations.map(Annotations::all).orElse(List.of());
        Set<DesignObject> recolored = all.stream()
                .filter(Annotation::recolors)
                .flatMap(each -> each.object().stream())
                .collect(Collectors.toSet());
        // Over a faded backdrop, annotations from every situation are drawn together.
        boolean faded = annotations.flatMap(Annotations::faded).isPresent();
        return new Scene(
                Objects.requireNonNullElse(choices.title, title),
                subtitle,
                style,
                situations,
                first,
                faded || !recolored.isEmpty() ? first.without(recolored, faded ? situations : List.of(first)) : first,
                schematics::get,
                annotations,
                all.stream().map(each -> PlacedAnnotation.of(each, situations)).toList(),
                choices.progress);
    }

    /** Whatever keeps a situation from having a schematic, the rest of the map is still worth writing. */
    private List<Schematic> layOut(List<SituationSource> sources) {
        List<Schematic> schematics = new ArrayList<>();
        for (SituationSource source : choices.schematic ? sources : List.<SituationSource>of()) {
            try {
                schematics.add(Schematic.of(source.situation()));
            } catch (BadInputException | IllegalStateException e) {
                String which = source.design().situations().size() == 1
                        ? ""
                        : source.situation().name() + ": ";
                warnings.add(source.design().name() + ": " + which + "no schematic is drawn: " + e.getMessage());
            }
        }
        return schematics;
    }
}
