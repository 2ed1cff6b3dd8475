package org.imxicons.validate;

import java.util.List;
import org.imxicons.compose.Composer;
import org.imxicons.compose.IconIds;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.entry.FamilyFile.Example;
import org.imxicons.definition.entry.GeometryKind;
import org.imxicons.definition.entry.IconDefinition;
import org.imxicons.definition.entry.Stamp;
import org.imxicons.definition.version.Version;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.rule.Rule;
import org.imxicons.rule.index.ConditionTable;
import org.imxicons.rule.index.Match;
import org.imxicons.rule.index.PathIndex;
import org.imxicons.rule.index.RuleTree;
import org.imxicons.rule.index.VersionIndex;

/**
 * Examples resolve to the icon that they name. The bundled ones do not bind an overlay, which is there to differ. Nor
 * does an overlay's fail it where the bundled set has a better answer, which a later release may have brought.
 */
record ExampleCheck(Definitions definitions, Composer composer, Findings findings) {

    /** Examples that name an id wait for a set that is {@code drawable}. */
    void run(Version version, VersionIndex index, boolean drawable) {
        for (Example example : definitions.versionTree().examples(version)) {
            boolean byId = example.icon().text().contains(".");
            if (!definitions.isUnchecked(example.icon().place()) || (byId && !drawable)) {
                continue;
            }
            GeometryKind geometry = example.geometry();
            String path = example.path().text();
            PathIndex rules = (geometry == null ? index.rulesFor(path) : index.rulesFor(path, geometry)).orElse(null);
            if (rules == null) {
                findings.unknown("path", example.path(), definitions.declaredPaths());
            } else if (canResolve(rules)) {
                Match match = rules.match(example.properties(), example.additional());
                String actual = byId ? IconIds.of(composer.compose(match)) : match.name();
                String message = "this example resolves to " + actual + ", not " + example.icon();
                if (actual.equals(example.icon().text())) {
                    continue;
                }
                if (isOvertaken(example, match, index)) {
                    findings.warning(example.icon().place(), message);
                } else {
                    findings.error(example.icon().place(), message);
                }
            }
        }
    }

    private static boolean canResolve(PathIndex rules) {
        return rules.routes().stream().anyMatch(route -> route.rule().weight() == 0)
                && rules.routes().stream().noneMatch(route -> route.rule().flawed());
    }

    /** Whether the rules of what is expected do hold, and only something bundled makes the outcome differ. */
    private boolean isOvertaken(Example example, Match actual, VersionIndex index) {
        Match expected = index.named(example.icon().text().split("\\.", -1)[0]).orElse(null);
        if (expected == null) {
            return false;
        }
        IconDefinition icon = expected.entry().icon();
        boolean holds = icon.rules().stream()
                .anyMatch(rule -> rule.tag().equals(Rule.tagOf(example.path())) && holds(rule, example, index));
        boolean bundled =
                !definitions.isUnchecked(actual.entry().icon().rules().get(0).place())
                        || (actual.entry() == expected.entry()
                                && actual.stamps().stream()
                                        .anyMatch(stamp -> mayBeNew(stamp, icon)
                                                && !expected.stamps().contains(stamp)));
        return holds && bundled && expected.stamps().stream().allMatch(stamp -> holds(stamp.rule(), example, index));
    }

    /** Whether an icon may have got a stamp by a later release, without any change to the overlay. */
    private boolean mayBeNew(Stamp stamp, IconDefinition icon) {
        return !definitions.isUnchecked(stamp.rule().place())
                || stamp.isForEveryPath()
                || icon.keptAnchors(definitions.snippets())
                        .contains(stamp.anchor().text());
    }

    private static boolean holds(Rule rule, Example example, VersionIndex index) {
        ConditionTable table =
                new ConditionTable(List.of(rule), List.of(), index.catalogue().derivations());
        int[] satisfied = table.read(example.properties(), example.additional()).satisfied();
        return RuleTree.of(List.of(rule), table).winner(satisfied) != RuleTree.NONE;
    }
}
