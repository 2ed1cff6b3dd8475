package org.imxicons.publish.gallery;

import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.imxicons.definition.entry.IconDefinition;
import org.imxicons.definition.entry.Stamp;
import org.imxicons.definition.version.Catalogue;
import org.imxicons.rule.Rule;

/** The paths on which two versions may give different results. On all others they have the very same rules. */
final class VersionChanges {
    private final Set<String> paths = new HashSet<>();
    private final boolean everywhere;

    VersionChanges(Catalogue before, Catalogue after) {
        everywhere = !before.derivations().equals(after.derivations());
        addMissing(before.icons(), after.icons(), IconDefinition::rules);
        addMissing(after.icons(), before.icons(), IconDefinition::rules);
        addMissing(before.stamps(), after.stamps(), Stamp::rules);
        addMissing(after.stamps(), before.stamps(), Stamp::rules);
    }

    boolean touch(IconDefinition icon) {
        return everywhere
                || paths.contains(Rule.ANY_PATH)
                || icon.rules().stream()
                        .anyMatch(rule -> paths.contains(rule.path().folded()));
    }

    private <T> void addMissing(List<T> some, List<T> others, Function<T, List<Rule>> rulesOf) {
        Set<T> present = Collections.newSetFromMap(new IdentityHashMap<>());
        present.addAll(others);
        for (T declared : some) {
            if (!present.contains(declared)) {
                rulesOf.apply(declared).forEach(rule -> paths.add(rule.path().folded()));
            }
        }
    }
}
