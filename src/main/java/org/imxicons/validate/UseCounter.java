package org.imxicons.validate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.entry.Check;
import org.imxicons.definition.entry.Declaration;
import org.imxicons.definition.entry.FamilyFile;
import org.imxicons.definition.entry.GeometryKind;
import org.imxicons.definition.entry.IconDefinition;
import org.imxicons.definition.entry.Stamp;
import org.imxicons.definition.version.Catalogue;
import org.imxicons.definition.yaml.CaseFolding;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.Place;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.rule.Condition;
import org.imxicons.rule.Rule;
import org.imxicons.rule.index.CheckMatcher;
import org.imxicons.rule.index.IndexedIcon;
import org.imxicons.rule.index.PathIndex;
import org.imxicons.support.DottedNames;
import org.jspecify.annotations.Nullable;

/** Counts the objects that each entry of an overlay, or of a whole set, gets in some designs. */
public final class UseCounter {
    /** One rule by which an object can get an entry. */
    private record Candidate(EntryUse use, Declaration<?> entry, Rule rule) {}

    private final Map<Place, EntryUse> uses = new HashMap<>();
    private final Map<PathIndex, List<Candidate>> candidatesByRules = new HashMap<>();

    /** The candidates in the version of the current design, by the last step of their path. */
    private final Map<String, List<Candidate>> candidatesByTag = new HashMap<>();

    private final Definitions definitions;

    /** By the first entry with their name, because later ones only change a check. */
    private final Map<Scalar, EntryUse> checkUses = new HashMap<>();

    /** The checks in the version of the current design. */
    private final Map<CheckMatcher, EntryUse> checks = new HashMap<>();

    public UseCounter(Definitions definitions) {
        this.definitions = definitions;
        Set<String> checkNames = new HashSet<>();
        for (FamilyFile file : definitions.checkFiles()) {
            for (Check check : file.checks()) {
                if (checkNames.add(check.key())) {
                    EntryUse use = new EntryUse(check.kind(), check.name().text(), check.place());
                    uses.put(check.place(), use);
                    checkUses.put(check.name(), use);
                }
            }
        }
        for (Declaration<?> entry : definitions.declarations()) {
            if (!definitions.hasOverlay() || definitions.isUnchecked(entry.place())) {
                uses.putIfAbsent(
                        entry.place(), new EntryUse(entry.kind(), entry.name().text(), entry.place()));
            }
        }
    }

    /** Announces the objects of a design, with the catalogue of its version. */
    public void startDesign(Catalogue catalogue) {
        candidatesByTag.clear();
        Set<EntryUse> absent = new HashSet<>(uses.values());
        Stream.<Declaration<?>>concat(catalogue.icons().stream(), catalogue.stamps().stream())
                .flatMap(entry -> entry.rules().stream().flatMap(rule -> candidates(entry, rule)))
                .forEach(candidate -> {
                    absent.remove(candidate.use);
                    candidate.use.paths.add(candidate.rule.path().text());
                    candidatesByTag
                            .computeIfAbsent(candidate.rule.tag(), first -> new ArrayList<>())
                            .add(candidate);
                });
        checks.clear();
        for (Check check : definitions.checks(catalogue.version(), new Findings())) {
            checkUses.forEach((name, use) -> {
                if (check.isCalled(name)) {
                    absent.remove(use);
                    check.paths().forEach(path -> use.paths.add(path.text()));
                    checks.put(new CheckMatcher(check, catalogue.derivations()), use);
                }
            });
        }
        absent.forEach(
                use -> use.versionsWithout.add(catalogue.version().number().text()));
    }

    /**
     * Counts one object.
     *
     * @param object any value that is equal for the same object
     * @param view how the rules saw it; null where it has no place and so gets no symbol
     */
    public void add(Object object, String path, PathIndex.@Nullable View view) {
        if (view != null) {
            for (Candidate candidate : candidatesByRules.computeIfAbsent(view.rules(), this::candidates)) {
                judge(object, candidate, view);
            }
        }
        String folded = "." + CaseFolding.text(path);
        String tag = DottedNames.last(folded);
        for (Candidate candidate : candidatesByTag.getOrDefault(tag, List.of())) {
            if (folded.endsWith("." + candidate.rule.path().folded())) {
                candidate.use.isNotTriedOn(object, "of path " + path + ", " + whatInstead(candidate, view));
            }
        }
    }

    /** Counts one object for the checks whose paths and {@code when} take it. */
    public void addToChecks(Object object, String path, Map<String, String> properties) {
        checks.forEach((matcher, use) -> {
            Check check = matcher.check();
            if (check.isForEveryPath() || check.names(path)) {
                List<Condition> when = check.when().stream()
                        .filter(condition -> !check.isFound(condition.key()))
                        .toList();
                Function<Condition, List<String>> values = condition -> matcher.valuesFor(condition, properties);
                if (when.stream().allMatch(each -> values.apply(each).stream().anyMatch(each::holds))) {
                    use.gets(object);
                } else {
                    use.misses(object, when, values, "");
                }
            }
        });
    }

    /** Whether the current design has to be checked, to count the findings. */
    public boolean hasChecks() {
        return !checks.isEmpty();
    }

    public void addFindings(String check, int count) {
        checks.forEach(
                (matcher, use) -> use.findings += matcher.check().name().text().equals(check) ? count : 0);
    }

    /** In the order of their files and lines. */
    public List<EntryUse> uses() {
        return uses.values().stream()
                .sorted(Comparator.<EntryUse, String>comparing(use -> use.place.file())
                        .thenComparingInt(use -> use.place.line())
                        .thenComparingInt(use -> use.place.column()))
                .toList();
    }

    private static void judge(Object object, Candidate candidate, PathIndex.View view) {
        IndexedIcon icon = view.match().entry();
        Declaration<?> winner = icon.icon();
        if (candidate.entry instanceof Stamp stamp) {
            winner = view.match().stamps().stream()
                    .filter(other -> other.group().equals(stamp.group()))
                    .findFirst()
                    .orElse(null);
        }
        if (winner != null && winner.key().equals(candidate.entry.key())) {
            candidate.use.gets(object);
        } else {
            String defeat = winner != null
                    ? winner.name() + " (" + winner.place() + ") wins"
                    : "their icon " + icon.icon().name() + " does not have its anchor";
            candidate.use.misses(object, candidate.rule.conditions(), view::values, defeat);
        }
    }

    private static String whatInstead(Candidate candidate, PathIndex.@Nullable View view) {
        IconDefinition icon = view == null ? null : view.match().entry().icon();
        boolean forPoints = candidate.entry.geometry() == GeometryKind.POINT;
        if (icon == null || forPoints != (icon.geometry() == GeometryKind.POINT)) {
            return forPoints ? "for lack of a point" : "for lack of a line or an area";
        }
        return "where the " + icon.kind() + " " + icon.name() + " of path " + icon.path() + " is used";
    }

    private List<Candidate> candidates(PathIndex rules) {
        Stream<Candidate> stamps = rules.routes().stream()
                .map(route -> route.entry().stamps())
                .distinct()
                .flatMap(set -> set.groups().stream().flatMap(List::stream))
                .distinct()
                .flatMap(stamp -> candidates(stamp, stamp.rule()));
        return Stream.concat(
                        rules.routes().stream()
                                .flatMap(route -> candidates(route.entry().icon(), route.rule())),
                        stamps)
                .toList();
    }

    /** A redrawn entry stands at the redrawing, and has the rules of the entry that declared it. Both count. */
    private Stream<Candidate> candidates(Declaration<?> entry, Rule rule) {
        return Stream.of(entry.place(), entry.rules().get(0).place())
                .distinct()
                .map(uses::get)
                .filter(Objects::nonNull)
                .map(use -> new Candidate(use, entry, rule));
    }
}
