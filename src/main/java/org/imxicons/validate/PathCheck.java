package org.imxicons.validate;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.version.CatalogueToValidate;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.rule.tie.NamedRule;
import org.imxicons.support.Spelling;
import org.imxicons.vocabulary.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Every path resolves, and a path that ends in another does not take that one's objects unnoticed. */
final class PathCheck {
    private PathCheck() {}

    static void run(CatalogueToValidate checked, Definitions definitions, Findings findings) {
        Map<String, List<NamedRule>> groups = NamedRule.ofIcons(checked);
        for (Map.Entry<String, List<NamedRule>> entry : groups.entrySet()) {
            List<NamedRule> group = entry.getValue();
            Scalar path = group.get(0).rule().path();
            if (group.stream().noneMatch(each -> each.rule().weight() == 0)
                    && !findings.mayBeInUnreadableFile(path.text())) {
                findings.blaming(checked.causeOf(group.get(0).rule()))
                        .error(
                                path.place(),
                                "path " + path + " needs an icon without conditions, so that it always resolves"
                                        + hint(path, definitions));
            }
            List<NamedRule> ending = definitions.hasOverlay() ? longestEnding(entry.getKey(), groups) : null;
            if (ending == null || isAllOverlaid(group) == isAllOverlaid(ending)) {
                continue;
            }
            Scalar shorter = ending.get(0).rule().path();
            if (isAllOverlaid(ending)) {
                findings.warning(
                        shorter.place(),
                        "the bundled path " + path
                                + " is longer, so its objects do not get your icons; add it under 'also'");
            } else if (ending.size() > 1) {
                findings.warning(
                        path.place(),
                        "the longer path " + path + " hides every rule of " + shorter
                                + " from its objects; to add to those rules, use the path " + shorter);
            }
        }
    }

    /** The nearest other path that has icons, where this one is in no version's schema and so is likely a typo. */
    private static String hint(Scalar path, Definitions definitions) {
        List<Vocabulary> schemas = definitions.versions().stream()
                .flatMap(version -> definitions.vocabulary(version).stream())
                .toList();
        if (schemas.isEmpty()
                || schemas.stream()
                        .anyMatch(each -> !each.pathsEndingIn(path.text()).isEmpty())) {
            return "";
        }
        Set<String> others = endingsOf(definitions.declaredPaths());
        others.removeIf(path.text()::equalsIgnoreCase);
        return Spelling.hint(path.text(), others);
    }

    /** Every way in which a rule can name these paths: whole, or by their last steps. */
    static Set<String> endingsOf(List<String> paths) {
        Set<String> endings = new HashSet<>(paths);
        for (String path : paths) {
            for (int dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
                endings.add(path.substring(dot + 1));
            }
        }
        return endings;
    }

    private static boolean isAllOverlaid(List<NamedRule> group) {
        return group.stream().allMatch(each -> each.rule().overlaid());
    }

    /** A key is the kind of place and the steps of the path, with dots between. */
    private static @Nullable List<NamedRule> longestEnding(String key, Map<String, List<NamedRule>> groups) {
        int start = key.indexOf('.');
        List<NamedRule> ending = null;
        for (int dot = key.indexOf('.', start + 1); ending == null && dot >= 0; dot = key.indexOf('.', dot + 1)) {
            ending = groups.get(key.substring(0, start) + key.substring(dot));
        }
        return ending;
    }
}
