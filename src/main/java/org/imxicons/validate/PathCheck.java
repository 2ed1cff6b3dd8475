package org.imxicons.validate;

import java.util.Map;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.version.CatalogueToValidate;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.rule.Rule;
import org.imxicons.rule.tie.RuleGroup;
import org.jspecify.annotations.Nullable;

/** Every path resolves, and a path that ends in another does not take that one's objects unnoticed. */
final class PathCheck {
    private PathCheck() {}

    static void run(CatalogueToValidate excerpt, Definitions definitions, Findings findings) {
        Map<String, RuleGroup> groups = RuleGroup.ofIcons(excerpt);
        for (Map.Entry<String, RuleGroup> entry : groups.entrySet()) {
            RuleGroup group = entry.getValue();
            if (!resolves(group) && !findings.mayBeInUnreadableFile(group.path().text())) {
                findings.blaming(excerpt.causeOf(group.rules().get(0)))
                        .error(
                                group.path().place(),
                                "path " + group.path()
                                        + " needs an icon without conditions, so that it always resolves");
            }
            RuleGroup ending = definitions.hasOverlay() ? longestEnding(entry.getKey(), groups) : null;
            if (ending != null
                    && isAllOverlaid(group)
                    && !isAllOverlaid(ending)
                    && ending.rules().size() > 1) {
                findings.warning(
                        group.path().place(),
                        "the longer path " + group.path() + " hides every rule of " + ending.path()
                                + " from its objects; to add to those rules, use the path " + ending.path());
            } else if (ending != null && isAllOverlaid(ending) && !isAllOverlaid(group)) {
                findings.warning(
                        ending.path().place(),
                        "the bundled path " + group.path()
                                + " is longer, so its objects do not get your icons; add it under 'also'");
            }
        }
    }

    private static boolean resolves(RuleGroup group) {
        for (Rule rule : group.rules()) {
            if (rule.weight() == 0) {
                return true;
            }
        }
        return false;
    }

    private static boolean isAllOverlaid(RuleGroup group) {
        for (Rule rule : group.rules()) {
            if (!rule.overlaid()) {
                return false;
            }
        }
        return true;
    }

    /** A key is the kind of place and the steps of the path, with dots between. */
    private static @Nullable RuleGroup longestEnding(String key, Map<String, RuleGroup> groups) {
        int start = key.indexOf('.');
        RuleGroup ending = null;
        for (int dot = key.indexOf('.', start + 1); ending == null && dot >= 0; dot = key.indexOf('.', dot + 1)) {
            ending = groups.get(key.substring(0, start) + key.substring(dot));
        }
        return ending;
    }
}
