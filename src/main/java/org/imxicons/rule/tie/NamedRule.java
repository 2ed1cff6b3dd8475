package org.imxicons.rule.tie;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.imxicons.definition.entry.IconDefinition;
import org.imxicons.definition.entry.Stamp;
import org.imxicons.definition.version.CatalogueToValidate;
import org.imxicons.rule.Rule;

/** A rule with the name of the icon or stamp that it leads to. In a group of them, one has to win. */
public record NamedRule(String name, Rule rule) {
    /** The rules of the icons that are to be checked, grouped by kind of place and folded path. */
    public static Map<String, List<NamedRule>> ofIcons(CatalogueToValidate checked) {
        Map<String, List<NamedRule>> groups = new LinkedHashMap<>();
        for (IconDefinition icon : checked.catalogue().icons()) {
            for (Rule rule : icon.rules()) {
                if (checked.touches(rule)) {
                    new NamedRule(icon.name().text(), rule)
                            .addTo(groups, icon.geometry() + "." + rule.path().folded());
                }
            }
        }
        return groups;
    }

    /** The rules of the stamps that are to be checked, in groups of alternatives. */
    static Map<String, List<NamedRule>> ofStamps(CatalogueToValidate checked) {
        Map<String, List<NamedRule>> groups = new LinkedHashMap<>();
        for (Stamp stamp : checked.catalogue().stamps()) {
            Rule rule = stamp.rule();
            if (checked.touches(rule)) {
                new NamedRule(stamp.name().text(), rule)
                        .addTo(groups, rule.path().folded() + " " + stamp.group());
            }
        }
        return groups;
    }

    private void addTo(Map<String, List<NamedRule>> groups, String key) {
        groups.computeIfAbsent(key, first -> new ArrayList<>()).add(this);
    }
}
