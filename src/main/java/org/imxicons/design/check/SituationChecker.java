package org.imxicons.design.check;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.imxicons.definition.entry.Check;
import org.imxicons.definition.entry.InspectionKind;
import org.imxicons.design.load.ImxSubject;
import org.imxicons.design.model.LocatedObject;
import org.imxicons.design.network.ObjectNames;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.warning.Mention;
import org.imxicons.imx.warning.Quoting;
import org.imxicons.rule.PropertyPath;
import org.imxicons.rule.ScopeChain;
import org.imxicons.rule.Subject;
import org.imxicons.rule.index.CheckMatcher;
import org.jspecify.annotations.Nullable;

/** Runs checks on one situation. */
final class SituationChecker {
    /** What an inspection reported, and what stopped it if it did not finish. */
    private record Inspected(
            List<Observation> observations, @Nullable RuntimeException failure) {}

    private final CheckedSituation checked;
    private final List<CheckMatcher> checks;
    private final Map<String, List<Observation>> objectsByPath = new LinkedHashMap<>();
    private final Map<InspectionKind, Inspected> inspected = new EnumMap<>(InspectionKind.class);

    /** By the key of their check. */
    private final Map<String, List<Observation>> failing = new HashMap<>();

    private final Map<String, RuntimeException> failures = new HashMap<>();

    SituationChecker(CheckedSituation checked, List<CheckMatcher> checks) {
        this.checked = checked;
        this.checks = checks;
        for (LocatedObject object : checked.model().located()) {
            objectsByPath
                    .computeIfAbsent(object.imx().path(), first -> new ArrayList<>())
                    .add(Observation.of(object.imx()));
        }
    }

    /** All findings of one check, but for those that another check silences. */
    List<CheckFinding> findingsOf(CheckMatcher matcher) {
        Check check = matcher.check();
        List<CheckFinding> findings = new ArrayList<>();
        for (Observation each : withoutExplained(failing(matcher), check)) {
            try {
                CheckMatcher.Wording words = matcher.word(propertiesOf(each), each.values());
                findings.add(finding(check, each, words.message(), words.mismatch(), relatedTo(each, matcher)));
            } catch (RuntimeException failure) {
                failures.putIfAbsent(check.key(), failure);
            }
        }
        RuntimeException failure = failures.get(check.key());
        if (failure != null) {
            Observation whole = Observation.ofFile(checked.design().toString(), 0);
            String message = "this check could not be completed, so it may have missed something: " + failure;
            findings.add(finding(check, whole, message, "", List.of()));
        }
        return findings;
    }

    private CheckFinding finding(Check check, Observation seen, String message, String mismatch, List<ImxObject> all) {
        String situation = seen.where().path().isEmpty() ? seen.where().situation() : checked.model().name;
        return new CheckFinding(check, seen, situation, Quoting.oneLine(message), Quoting.oneLine(mismatch), all, 1);
    }

    private List<Observation> failing(CheckMatcher matcher) {
        return failing.computeIfAbsent(matcher.check().key(), key -> {
            List<Observation> found = new ArrayList<>();
            for (Observation each : candidates(matcher.check())) {
                try {
                    if (matcher.fails(propertiesOf(each), each.values())) {
                        found.add(each);
                    }
                } catch (RuntimeException failure) {
                    failures.putIfAbsent(key, failure);
                }
            }
            return found;
        });
    }

    private List<Observation> candidates(Check check) {
        List<Observation> candidates = new ArrayList<>();
        boolean everyPath = check.isForEveryPath();
        InspectionKind kind = check.inspection().orElse(null);
        if (kind == null) {
            // A project's areas are no objects of the railway, so a check takes them only by name.
            objectsByPath.forEach((path, objects) -> {
                boolean isArea =
                        checked.model().network.names().projectAreas().tags().hasTagOf(path);
                candidates.addAll((everyPath && !isArea) || check.names(path) ? objects : List.of());
            });
            return candidates;
        }
        Inspected outcome = inspected.computeIfAbsent(kind, this::inspect);
        if (outcome.failure() != null) {
            failures.put(check.key(), outcome.failure());
        }
        candidates.addAll(outcome.observations());
        candidates.removeIf(each -> !everyPath && !check.names(each.where().path()));
        return candidates;
    }

    private Inspected inspect(InspectionKind kind) {
        List<Observation> observations = new ArrayList<>();
        try {
            Inspection.of(kind, wantedPaths(kind)).run(checked, observations::add);
            return new Inspected(observations, null);
        } catch (RuntimeException failure) {
            return new Inspected(observations, failure);
        }
    }

    private Predicate<String> wantedPaths(InspectionKind kind) {
        List<Check> naming = checks.stream()
                .map(CheckMatcher::check)
                .filter(check -> check.inspection().orElse(null) == kind)
                .toList();
        Map<String, Boolean> answers = new HashMap<>();
        return path -> answers.computeIfAbsent(
                path, first -> naming.stream().anyMatch(check -> check.isForEveryPath() || check.names(first)));
    }

    /** Leaves out what a check that this one yields to has found too. A finding about a file explains everything. */
    private List<Observation> withoutExplained(List<Observation> own, Check check) {
        Set<Mention> explained = new HashSet<>();
        List<Check> silencers = own.isEmpty()
                ? List.of()
                : check.silencers(checks.stream().map(CheckMatcher::check).toList());
        if (check.inspection().orElse(null) == InspectionKind.SCHEMA) {
            return SchemaInspection.withoutRepeats(
                    own,
                    checks.stream()
                            .filter(other -> silencers.contains(other.check()))
                            .flatMap(other -> failing(other).stream()));
        }
        for (CheckMatcher other : checks) {
            for (Observation cause : silencers.contains(other.check()) ? failing(other) : List.<Observation>of()) {
                if (cause.where().path().isEmpty()) {
                    return List.of();
                }
                explained.add(cause.where().because(""));
                cause.related().forEach(object -> explained.add(ObjectNames.mention(object)));
            }
        }
        return own.stream()
                .filter(each -> !explained.contains(each.where().because("")))
                .toList();
    }

    private Map<String, String> propertiesOf(Observation observation) {
        ImxObject object = observation.object();
        Mention where = observation.where();
        return object == null
                ? Map.of("name", where.name(), "puic", where.puic())
                : checked.icons().subjects().apply(object);
    }

    private List<ImxObject> relatedTo(Observation observation, CheckMatcher matcher) {
        Set<ImxObject> related = new LinkedHashSet<>(observation.related());
        if (propertiesOf(observation) instanceof Subject subject) {
            for (String key : matcher.quotedKeys()) {
                for (ScopeChain chain :
                        subject.scopes().chainsIn(PropertyPath.of(key).bare())) {
                    chain.forEachSubject(subject, (prefix, reached) -> {
                        if (reached instanceof ImxSubject other) {
                            related.add(other.object());
                        }
                    });
                }
            }
        }
        ImxObject own = observation.object();
        if (own != null && matcher.quotedKeys().stream().anyMatch(key -> key.startsWith("network."))) {
            LocatedObject.Position position =
                    checked.model().isLocated(own) ? checked.model().locate(own).position() : null;
            related.addAll(
                    position == null ? List.of() : List.of(position.connection().imx()));
        }
        related.removeIf(
                object -> object.equals(observation.object()) || object.puic().isEmpty());
        return List.copyOf(related);
    }
}
