package org.imxicons.check;

import org.imxicons.compose.Composer;
import org.imxicons.compose.IconIds;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.FamilyFile.Example;
import org.imxicons.definition.Findings;
import org.imxicons.definition.GeometryKind;
import org.imxicons.match.Match;
import org.imxicons.match.PathIndex;
import org.imxicons.match.VersionIndex;

/** Examples resolve to the icon that they name. The bundled ones do not bind an overlay, which is there to differ. */
final class ExampleCheck {
    private ExampleCheck() {}

    /** Examples that name an id wait for a set that is {@code drawable}. */
    static void run(VersionIndex index, Definitions definitions, boolean drawable, Findings findings) {
        Composer composer = new Composer(definitions);
        for (Example example : definitions.examples(index.catalogue().version())) {
            boolean byId = example.icon().text().contains(".");
            if (!definitions.isUnchecked(example.icon().place()) || (byId && !drawable)) {
                continue;
            }
            GeometryKind geometry = example.geometry();
            String path = example.path().text();
            PathIndex rules = (geometry == null ? index.rulesFor(path) : index.rulesFor(path, geometry)).orElse(null);
            if (rules == null) {
                findings.unknown("path", example.path(), index.paths());
            } else if (canResolve(rules)) {
                Match match = rules.match(example.properties(), example.additional());
                String actual = byId ? IconIds.of(composer.compose(match)) : match.name();
                if (!actual.equals(example.icon().text())) {
                    findings.error(
                            example.icon().place(), "this example resolves to " + actual + ", not " + example.icon());
                }
            }
        }
    }

    private static boolean canResolve(PathIndex rules) {
        return rules.alwaysMatches()
                && rules.routes().stream().noneMatch(route -> route.rule().flawed());
    }
}
