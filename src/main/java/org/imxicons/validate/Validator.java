package org.imxicons.validate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.Excerpt;
import org.imxicons.definition.Layer;
import org.imxicons.definition.Version;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.error.Finding;
import org.imxicons.error.InvalidDefinitionsException;
import org.imxicons.rule.index.VersionIndex;
import org.imxicons.rule.tie.TieCheck;

/** Reads a set of definitions and runs every check on it. */
public final class Validator {
    /** A set and all that is wrong with it. */
    public record Result(Definitions definitions, List<Finding> findings) {
        /** The set, unless it has errors. */
        public Definitions orThrow() {
            if (findings.stream().anyMatch(Finding::isError)) {
                throw new InvalidDefinitionsException(findings);
            }
            return definitions;
        }
    }

    private Validator() {}

    /** A folder that is a whole set stands alone; any other is laid over the bundled set. */
    public static Result folder(Path folder) {
        Findings findings = new Findings();
        Layer own = Layer.read(folder, findings);
        if (own.isWholeSet()) {
            return check(List.of(own), findings);
        }
        if (!Collections.disjoint(own.files(), Layer.bundled().files())) {
            // Places are told apart by their file, and this folder has the name of the bundled one.
            findings = new Findings();
            own = Layer.read(folder, Path.of(".").resolve(folder), findings);
        }
        return check(List.of(Layer.bundled(), own.over(Layer.bundled(), findings)), findings);
    }

    /** A folder that must stand alone. */
    public static Result wholeSet(Path folder) {
        Findings findings = new Findings();
        return check(List.of(Layer.read(folder, findings)), findings);
    }

    public static Result bundled() {
        Findings findings = new Findings();
        return check(List.of(Layer.bundledUnchecked(findings)), findings);
    }

    /** A set, or a set and an overlay on it, with what was found in reading them. */
    public static Result check(List<Layer> layers, Findings found) {
        Definitions definitions = new Definitions(layers);
        List<String> numbers = new ArrayList<>();
        for (Version version : definitions.versions()) {
            numbers.add(version.number().text());
        }
        found.concern(numbers, definitions.hasOverlay() ? layers.get(0).files() : Set.of());
        Findings findings = found.blaming(layers.get(layers.size() - 1).start());
        VersionCheck.run(definitions, findings);
        StyleCheck.run(definitions, findings);
        SvgCheck.run(definitions, findings);
        LetteringCheck.run(definitions, findings);
        ReferenceCheck.run(definitions, findings);
        DerivationCheck.run(definitions, findings);
        boolean drawable = !findings.hasErrors();
        if (drawable) {
            CanvasCheck.run(definitions, findings);
        }
        AnchorCheck anchors = new AnchorCheck(definitions);
        TieCheck ties = new TieCheck(definitions);
        List<Excerpt> excerpts = definitions.excerpts(findings);
        // Versions that follow each other mostly differ in nothing that is to be checked, and share one check.
        for (int first = 0, end = 1; first < excerpts.size() && !findings.isFull(); first = end++) {
            Excerpt excerpt = excerpts.get(first);
            while (end < excerpts.size() && excerpt.isLike(excerpts.get(end))) {
                end++;
            }
            VersionIndex index = new VersionIndex(excerpt.catalogue(), definitions.snippets());
            Findings inVersions = findings.in(numbers.subList(first, end));
            anchors.run(index, inVersions);
            NameCheck.run(index, definitions, inVersions);
            ties.run(excerpt, inVersions);
            PathCheck.run(excerpt, definitions, inVersions);
            for (Version version : definitions.versions().subList(first, end)) {
                VersionCheck.checkPlaceholder(version, index, definitions, findings);
                ExampleCheck.run(version, index, definitions, drawable, findings);
                VocabularyCheck.run(
                        version,
                        index.catalogue(),
                        definitions,
                        findings.in(List.of(version.number().text())));
            }
        }
        return new Result(definitions, findings.sorted());
    }
}
