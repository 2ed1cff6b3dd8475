package org.imxicons.check;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.Findings;
import org.imxicons.definition.Layer;
import org.imxicons.definition.Version;
import org.imxicons.error.Finding;
import org.imxicons.error.InvalidDefinitionsException;
import org.imxicons.match.VersionIndex;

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
        return check(own.isWholeSet() ? List.of(own) : List.of(Layer.bundled(), own), findings);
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
    public static Result check(List<Layer> layers, Findings findings) {
        Definitions definitions = new Definitions(layers);
        findings.concern(
                definitions.versions().stream()
                        .map(version -> version.number().text())
                        .toList(),
                Set.of());
        VersionCheck.run(definitions, findings);
        StyleCheck.run(definitions, findings);
        SvgCheck.run(definitions, findings);
        LetteringCheck.run(definitions, findings);
        ReferenceCheck references = new ReferenceCheck(definitions, findings);
        references.checkDeclarations();
        boolean drawable = !findings.hasErrors();
        for (Version version : definitions.versions()) {
            VersionIndex index = new VersionIndex(definitions.catalogue(version, findings), definitions.snippets());
            Findings inVersion = findings.in(List.of(version.number().text()));
            VersionCheck.checkPlaceholder(index, definitions, findings);
            references.checkAnchors(index, inVersion);
            NameCheck.run(index, definitions, inVersion);
            TieCheck.run(index, definitions, inVersion);
            ExampleCheck.run(index, definitions, drawable, findings);
            VocabularyCheck.run(index, definitions, inVersion);
        }
        return new Result(definitions, findings.sorted());
    }
}
