package org.imxicons.validate;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.imxicons.compose.Composer;
import org.imxicons.definition.BundledSet;
import org.imxicons.definition.DefinitionSet;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.overlay.NameClashes;
import org.imxicons.definition.schema.SchemaCheck;
import org.imxicons.definition.version.CatalogueToValidate;
import org.imxicons.definition.version.Version;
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
    public static Result folder(Path folder, SchemaCheck schemas) {
        Findings findings = new Findings();
        DefinitionSet own = DefinitionSet.read(folder, folder, schemas, findings);
        if (own.isWholeSet()) {
            return check(List.of(own), findings);
        }
        DefinitionSet bundled = BundledSet.get();
        if (!Collections.disjoint(own.fileNames(), bundled.fileNames())) {
            // Places are told apart by their file, and this folder has the name of the bundled one.
            findings = new Findings();
            own = DefinitionSet.read(folder, Path.of(".").resolve(folder), schemas, findings);
        }
        return check(List.of(bundled, NameClashes.resolve(bundled, own, findings)), findings);
    }

    /** A folder that must stand alone. */
    public static Result wholeSet(Path folder) {
        Findings findings = new Findings();
        return check(List.of(DefinitionSet.read(folder, folder, SchemaCheck.FULL, findings)), findings);
    }

    public static Result bundled() {
        Findings findings = new Findings();
        return check(List.of(BundledSet.read(SchemaCheck.FULL, findings)), findings);
    }

    /** A set, or a set and an overlay on it, with what was found in reading them. */
    public static Result check(List<DefinitionSet> sets, Findings found) {
        Definitions definitions = new Definitions(sets);
        List<String> numbers = definitions.versionNumbers();
        found.concern(numbers, definitions.hasOverlay() ? sets.get(0).fileNames() : Set.of());
        Findings findings = found.blaming(sets.get(sets.size() - 1).start());
        Composer composer = new Composer(definitions);
        VersionCheck versions = new VersionCheck(definitions, findings);
        versions.run();
        new StyleCheck(definitions, findings).run();
        SvgCheck.run(definitions, findings);
        LetteringCheck.run(definitions, findings);
        new ReferenceCheck(definitions, findings).run();
        DerivationCheck.run(definitions, findings);
        CheckEntries checks = new CheckEntries(definitions, findings);
        boolean drawable = !findings.hasErrors();
        if (drawable) {
            new CanvasCheck(definitions, composer, findings).run();
        }
        AnchorCheck anchors = new AnchorCheck(definitions);
        TieCheck ties = new TieCheck(definitions);
        List<CatalogueToValidate> catalogues = definitions.cataloguesToValidate(findings);
        // Versions that follow each other mostly differ in nothing that is to be checked, and share one check.
        for (int first = 0, end = 1; first < catalogues.size() && !findings.isFull(); first = end++) {
            CatalogueToValidate part = catalogues.get(first);
            while (end < catalogues.size() && part.isLike(catalogues.get(end))) {
                end++;
            }
            VersionIndex index = new VersionIndex(part.catalogue(), definitions.snippets());
            Findings inVersions = findings.in(numbers.subList(first, end));
            anchors.run(index, inVersions);
            new NameCheck(definitions, inVersions).run(index);
            ties.run(part, inVersions);
            PathCheck.run(part, definitions, inVersions);
            for (Version version : definitions.versions().subList(first, end)) {
                versions.checkPlaceholder(version, index);
                new ExampleCheck(definitions, composer, findings).run(version, index, drawable);
                VocabularyCheck.run(
                        version,
                        index.catalogue(),
                        checks.run(version, index.catalogue().derivations()),
                        definitions,
                        findings.in(List.of(version.number().text())));
            }
        }
        return new Result(definitions, findings.sorted());
    }
}
