package org.imxicons.rule.tie;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.version.CatalogueToValidate;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.rule.Rule;

/** Exactly one rule wins for any object. A group of rules is searched once, however many versions have it. */
public final class TieCheck {
    private final Definitions definitions;
    private final Map<String, Findings> searched = new HashMap<>();

    public TieCheck(Definitions definitions) {
        this.definitions = definitions;
    }

    public void run(CatalogueToValidate checked, Findings findings) {
        List<List<NamedRule>> groups =
                new ArrayList<>(NamedRule.ofIcons(checked).values());
        groups.addAll(NamedRule.ofStamps(checked).values());
        for (List<NamedRule> group : groups) {
            if (group.size() > 1 && !findings.isFull()) {
                findings.blaming(checked.causeOf(group.get(0).rule()))
                        .addAll(searched.computeIfAbsent(
                                signature(group), first -> new TieSearch(group, definitions).run()));
            }
        }
    }

    /** A text that is equal for groups of the same rules. */
    private static String signature(List<NamedRule> group) {
        StringJoiner signature = new StringJoiner("\n");
        for (NamedRule each : group) {
            Rule rule = each.rule();
            signature.add(each.name() + " " + rule.place() + " " + rule.place().column() + " " + rule.rank());
        }
        return signature.toString();
    }
}
