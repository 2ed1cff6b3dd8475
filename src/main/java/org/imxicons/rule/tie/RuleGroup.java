package org.imxicons.rule.tie;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.imxicons.definition.entry.IconDefinition;
import org.imxicons.definition.entry.Stamp;
import org.imxicons.definition.version.CatalogueToValidate;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.rule.Rule;

/** Rules of which one has to win: those of a path for one kind of place, or those of a group of stamps. */
public final class RuleGroup {
    private final List<Rule> rules = new ArrayList<>();

    /** The icon or stamp of each rule. */
    final List<Scalar> names = new ArrayList<>();

    /** The icons' rules on the paths that are to be checked, by kind of place and folded path. */
    public static Map<String, RuleGroup> ofIcons(CatalogueToValidate excerpt) {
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

    static Map<String, RuleGroup> ofStamps(CatalogueToValidate excerpt) {
        Map<String, RuleGroup> groups = new LinkedHashMap<>();
        for (Stamp stamp : excerpt.catalogue().stamps()) {
            if (excerpt.touches(stamp.rule())) {
                add(groups, stamp.rule().path().folded() + " " + stamp.group(), stamp.rule(), stamp.name());
            }
        }
        return groups;
    }

    public List<Rule> rules() {
        return rules;
    }

    public Scalar path() {
        return rules.get(0).path();
    }

    /** A text that is equal for groups of the same rules. */
    String signature() {
        StringJoiner signature = new StringJoiner("\n");
        for (int i = 0; i < rules.size(); i++) {
            Rule rule = rules.get(i);
            signature.add(names.get(i) + " " + rule.place() + " " + rule.place().column() + " " + rule.rank());
        }
        return signature.toString();
    }

    private static void add(Map<String, RuleGroup> groups, String key, Rule rule, Scalar name) {
        RuleGroup group = groups.computeIfAbsent(key, first -> new RuleGroup());
        group.rules.add(rule);
        group.names.add(name);
    }
}
