package org.imxicons.definition.version;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.imxicons.definition.entry.Check;
import org.imxicons.definition.entry.FamilyFile;
import org.imxicons.definition.version.OverlaidEntry.Role;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.definition.yaml.YamlNode;
import org.imxicons.support.Spelling;

/**
 * Builds the checks of a version, as {@link Inheritance} builds its icons and stamps. It is kept apart from those, so
 * that drawing an icon never reads a check.
 */
public final class CheckInheritance {
    private static final String CHECKS = "checks";

    private final EntryTable<Check> table;
    private final Findings findings;

    /** The names that the set below the overlay has in any version. An overlay may name these in every version. */
    private final Set<String> baseNames = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    private CheckInheritance(VersionTree tree, Findings findings) {
        this.findings = findings;
        table = new EntryTable<>(findings);
        for (FamilyFile file : tree.baseFiles()) {
            file.checks().forEach(check -> baseNames.add(check.name().text()));
            file.renamed(CHECKS).forEach(rename -> baseNames.add(rename.value().text()));
        }
    }

    /** The checks of a version in the order of declaration, with those that are switched off. */
    public static List<Check> of(VersionTree tree, Version version, Findings findings) {
        CheckInheritance inheritance = new CheckInheritance(tree, findings);
        List<VersionTree.Step> lineage = tree.lineage(version);
        if (!lineage.get(0).ofBase) {
            // A whole set may start from a version that is not bundled.
            inheritance.apply(tree.oldestBaseFiles(), false);
        }
        for (VersionTree.Step step : lineage) {
            inheritance.apply(step.baseFiles, false);
            inheritance.apply(step.overlayFiles, true);
        }
        inheritance.table.slots().values().forEach(inheritance::warnOfDisplacing);
        return List.copyOf(inheritance.table.all());
    }

    private void apply(List<FamilyFile> files, boolean overlay) {
        for (FamilyFile file : files) {
            for (Scalar name : file.removed(CHECKS)) {
                boolean found = table.remove(name.folded(), name, overlay) != null;
                if (overlay && baseNames.contains(name.text())) {
                    // The removal also holds where the set below declares the check only in a later version.
                    table.slot(name.folded()).setRemoval(name);
                } else if (!found) {
                    findings.unknown("check", name, table.names());
                }
            }
        }
        for (FamilyFile file : files) {
            for (YamlNode.Entry rename : file.renamed(CHECKS)) {
                Scalar from = rename.key();
                if (!table.rename(from, rename.value().scalar(from), overlay)) {
                    findings.unknown("check", from, table.names());
                }
            }
            for (YamlNode.Entry rename : file.renamed("paths")) {
                table.changePath(rename.key(), rename.value().scalar(rename.key()), check -> true, true);
            }
        }
        Map<String, Scalar> added = new HashMap<>();
        for (FamilyFile file : files) {
            for (Check check : file.checks()) {
                if (findings.isUnique(check.key(), check.name(), added)) {
                    add(check, overlay);
                }
            }
        }
    }

    private void add(Check check, boolean overlay) {
        OverlaidEntry<Check> slot = table.slot(check.key());
        Check earlier = overlay ? slot.own() : slot.base();
        Check changed = earlier == null ? check : check.redrawing(earlier);
        Check below = slot.removal() == null ? slot.base() : null;
        Scalar lack = changed.lack().orElse(null);
        if (lack != null
                && !(overlay
                        && slot.removal() == null
                        && baseNames.contains(check.name().text()))) {
            String hint = Spelling.hint(check.name().text(), table.names());
            findings.error(lack.place(), lack.text() + (hint.isEmpty() ? "" : ", unless it changes another" + hint));
        } else if (overlay) {
            boolean changes = lack != null || (below != null && !changed.displaces(below));
            slot.setOwn(changed, changes ? Role.REDRAWS : Role.ADDS);
        } else {
            slot.setBase(changed);
        }
    }

    private void warnOfDisplacing(OverlaidEntry<Check> slot) {
        Check own = slot.own();
        Check base = slot.base();
        if (own != null && base != null && slot.removal() == null && own.displaces(base) && !own.restates(base)) {
            findings.warning(
                    own.name().place(),
                    "the bundled set has a check " + base.name()
                            + " too, and yours takes its place; to change that one,"
                            + " leave out 'path', or list it under 'remove' to start afresh");
        }
    }
}
