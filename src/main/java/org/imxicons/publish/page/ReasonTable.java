package org.imxicons.publish.page;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.imxicons.Explanation;
import org.imxicons.Explanation.Candidate;
import org.imxicons.design.DesignObject;

/** Why objects get their symbols. Thousands share a reason, and reasons share their rules. */
final class ReasonTable {
    private static final int RUNNERS_UP = 3;

    private final PageJson json;
    private final Numbering<Candidate> rules = new Numbering<>();
    private final Numbering<List<List<Integer>>> reasons = new Numbering<>();
    private final Map<Explanation, Integer> known = new HashMap<>();

    ReasonTable(PageJson json) {
        this.json = json;
    }

    int numberOf(DesignObject object) {
        return known.computeIfAbsent(object.explain(), why -> {
            List<Candidate> others = why.runnersUp();
            return reasons.of(List.of(
                    numbers(List.of(why.winner())),
                    numbers(why.stamps()),
                    numbers(others.subList(0, Math.min(RUNNERS_UP, others.size())))));
        });
    }

    void write() {
        json.name("reasons").list(reasons.rows(), reason -> json.list(reason, part -> json.list(part, json::whole)));
        json.name("rules")
                .list(
                        rules.rows(),
                        rule -> json.begin()
                                .text(rule.name())
                                .text(rule.source())
                                .list(rule.met(), json::text)
                                .list(rule.missed(), json::text)
                                .end());
    }

    private List<Integer> numbers(List<Candidate> candidates) {
        return candidates.stream().map(rules::of).toList();
    }
}
