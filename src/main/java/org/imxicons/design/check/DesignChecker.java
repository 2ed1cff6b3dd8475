package org.imxicons.design.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.imxicons.definition.entry.Check;
import org.imxicons.definition.version.Version.Derivation;
import org.imxicons.rule.index.CheckMatcher;
import org.imxicons.support.Plural;

/** Runs checks on each situation of a design, says once what two situations share, and cuts off floods. */
public final class DesignChecker {
    /** Which situations have a finding. The order is that in which findings get the room that a check has. */
    public enum Presence {
        /** It is about a file, or the design is not a project. */
        NO_PROJECT,
        NEW_ONLY,
        BOTH,
        INITIAL_ONLY
    }

    private static final List<String> SEVERITIES = List.of("error", "warning", "note");
    private static final Comparator<CheckFinding> FILE_ORDER = Comparator.comparing(
                    (CheckFinding finding) -> finding.observation().where().file())
            .thenComparingInt(finding -> finding.observation().where().line());

    private final List<CheckMatcher> checks;
    private final List<SituationChecker> situations;
    private final CheckedSituation last;

    /** Takes the situations in order, so with a project's initial one first. */
    public DesignChecker(List<Check> checks, List<Derivation> derivations, List<CheckedSituation> situations) {
        this.checks = checks.stream()
                .filter(check -> !check.isOff())
                .sorted(Comparator.comparingInt((Check check) -> SEVERITIES.indexOf(check.severity()))
                        .thenComparing(Check::key))
                .map(check -> new CheckMatcher(check, derivations))
                .toList();
        this.situations = situations.stream()
                .map(situation -> new SituationChecker(situation, this.checks))
                .toList();
        last = situations.get(situations.size() - 1);
    }

    /** Gives the findings by severity, then by check, then by presence, and then in file order. */
    public void run(BiConsumer<CheckFinding, Presence> report) {
        for (CheckMatcher matcher : checks) {
            Map<Presence, List<CheckFinding>> all = byPresence(matcher);
            int room = CheckFinding.MOST;
            for (Map.Entry<Presence, List<CheckFinding>> group : all.entrySet()) {
                List<CheckFinding> findings = group.getValue();
                findings.sort(FILE_ORDER);
                int listed = Math.min(room, findings.size());
                room -= listed;
                findings.subList(0, listed).forEach(finding -> report.accept(finding, group.getKey()));
                if (listed < findings.size()) {
                    report.accept(cutOff(findings.get(listed), findings.size() - listed), group.getKey());
                }
            }
        }
    }

    private Map<Presence, List<CheckFinding>> byPresence(CheckMatcher matcher) {
        Map<Presence, List<CheckFinding>> groups = new LinkedHashMap<>();
        for (Presence presence : Presence.values()) {
            groups.put(presence, new ArrayList<>());
        }
        BiConsumer<CheckFinding, Presence> add = (finding, presence) -> Objects.requireNonNull(groups.get(
                        situations.size() == 1 || finding.situation().isEmpty() ? Presence.NO_PROJECT : presence))
                .add(finding);
        Map<String, Deque<CheckFinding>> earlier = new LinkedHashMap<>();
        for (SituationChecker situation : situations.subList(0, situations.size() - 1)) {
            for (CheckFinding finding : situation.findingsOf(matcher)) {
                earlier.computeIfAbsent(finding.identity(), first -> new ArrayDeque<>(1))
                        .add(finding);
            }
        }
        for (CheckFinding finding : situations.get(situations.size() - 1).findingsOf(matcher)) {
            Deque<CheckFinding> same = earlier.isEmpty() ? null : earlier.get(finding.identity());
            add.accept(finding, same == null || same.poll() == null ? Presence.NEW_ONLY : Presence.BOTH);
        }
        earlier.values().forEach(rest -> rest.forEach(finding -> add.accept(finding, Presence.INITIAL_ONLY)));
        return groups;
    }

    private CheckFinding cutOff(CheckFinding next, int count) {
        String message = Plural.of(count, "more finding") + (count == 1 ? " is" : " are") + CheckFinding.CUT_OFF;
        Observation whole = Observation.ofFile(last.design().toString(), 0);
        return new CheckFinding(next.check(), whole, next.situation(), message, "", List.of(), count);
    }
}
