package org.imxicons.rule.tie;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.imxicons.definition.entry.Declaration;
import org.imxicons.definition.entry.Stamp;
import org.imxicons.definition.version.CatalogueToValidate;
import org.imxicons.rule.Rule;

/** A rule with the name of the icon or stamp that it leads to. In a group of them, one has to win. */
public record NamedRule(String name, Rule rule) {
    /** The rules of the icons that are to be checked, grouped by kind of place and folded path. */
    public static Map<String, List<NamedRule>> ofIcons(CatalogueToValidate checked) {
        return grouped(checked.catalogue().icons(), checked);
    }

    /** The rules of the stamps that are to be checked, in groups of alternatives. */
    static Map<String, List<NamedRule>> ofStamps(CatalogueToValidate checked) {
        return grouped(checked.catalogue().stamps(), checked);
    }

    private static Map<String, List<NamedRule>> grouped(
            List<? extends Declaration<?>> entries, CatalogueToValidate checked) {
        Map<String, List<NamedRule>> groups = new LinkedHashMap<>();
        for (Declaration<?> entry : entries) {
            for (Rule rule : entry.rules()) {
                if (checked.touches(rule)) {
                    String path = rule.path().folded();
                    String key =
                            entry instanceof Stamp stamp ? path + " " + stamp.group() : entry.geometry() + "." + path;
                    groups.computeIfAbsent(key, first -> new ArrayList<>())
                            .add(new NamedRule(entry.name().text(), rule));
                }
            }
        }
        return groups;
    }
}
