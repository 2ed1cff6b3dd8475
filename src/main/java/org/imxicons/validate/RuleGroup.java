package org.imxicons.validate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.imxicons.definition.Excerpt;
import org.imxicons.definition.IconDefinition;
import org.imxicons.definition.Stamp;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.rule.Rule;

/** Rules of which one has to win: those of a path for one kind of place, or those of a group of stamps. */
final class RuleGroup {
    final List<Rule> rules = new ArrayList<>();

    /** The icon or stamp of each rule. */
    final List<Scalar> names = new ArrayList<>();

    /** The icons' rules on the paths that are to be checked, by kind of place and folded path. */
    static Map<String, RuleGroup> ofIcons(Excerpt excerpt) {
        Map<String, RuleGroup> groups = new LinkedHashMap<>();
        for (IconDefinition icon : excerpt.catalogue().icons()) {
            for (Rule rule : icon.rules()) {
                if (excerpt.touches(rule)) {
                    add(groups, icon.geometry() + "." + rule.path().folded(), rule, icon.name());
                }
            }
        }
        return groups;
    }

    static Map<String, RuleGroup> ofStamps(Excerpt excerpt) {
        Map<String, RuleGroup> groups = new LinkedHashMap<>();
        for (Stamp stamp : excerpt.catalogue().stamps()) {
            if (excerpt.touches(stamp.rule())) {
                add(groups, stamp.rule().path().folded() + " " + stamp.group(), stamp.rule(), stamp.name());
            }
        }
        return groups;
    }

    Scalar path() {
        return rules.get(0).path();
    }

    /** The same for groups of the same rules. */
    String signature() {
        StringBuilder signature = new StringBuilder();
        for (int i = 0; i < rules.size(); i++) {
            Rule rule = rules.get(i);
            signature
                    .append(names.get(i))
                    .append(' ')
                    .append(rule.place())
                    .append(' ')
                    .append(rule.place().column())
                    .append(' ')
                    .append(rule.rank())
                    .append('\n');
        }
        return signature.toString();
    }

    private static void add(Map<String, RuleGroup> groups, String key, Rule rule, Scalar name) {
        RuleGroup group = groups.computeIfAbsent(key, first -> new RuleGroup());
        group.rules.add(rule);
        group.names.add(name);
    }
}
