package org.imxicons.rule.tie;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.version.CatalogueToValidate;
import org.imxicons.definition.yaml.Findings;

/** Exactly one rule wins for any object. A group of rules is searched once, however many versions have it. */
public final class TieCheck {
    private final Definitions definitions;
    private final Map<String, Findings> searched = new HashMap<>();

    public TieCheck(Definitions definitions) {
        this.definitions = definitions;
    }

    public void run(CatalogueToValidate excerpt, Findings findings) {
        List<RuleGroup> groups = new ArrayList<>(RuleGroup.ofIcons(excerpt).values());
        groups.addAll(RuleGroup.ofStamps(excerpt).values());
        for (RuleGroup group : groups) {
            if (group.rules().size() > 1 && !findings.isFull()) {
                findings.blaming(excerpt.causeOf(group.rules().get(0)))
                        .addAll(searched.computeIfAbsent(group.signature(), first -> TieSearch.in(group, definitions)));
            }
        }
    }
}
