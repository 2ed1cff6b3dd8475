package org.imxicons.design;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.imxicons.Icon;
import org.imxicons.definition.settings.CompareSettings;
import org.imxicons.design.compare.ChangeFinder;
import org.imxicons.design.compare.Difference;
import org.imxicons.design.compare.KeyPattern;
import org.imxicons.design.compare.UnreadParts;
import org.imxicons.design.compare.VersionSchema;
import org.imxicons.error.BadInputException;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.warning.Warning;
import org.imxicons.support.Face;
import org.jspecify.annotations.Nullable;

/**
 * What differs between two designs, or between a project's two situations. Objects pair up by their puic, and what is
 * only written in another way is no change. A comparison is immutable and thread-safe.
 *
 * <pre>{@code
 * IconLibrary icons = IconLibrary.bundled();
 * Comparison comparison = Comparison.of(Design.open(Path.of("may.zip"), icons), Design.open(Path.of("june.zip"), icons));
 * for (Change change : comparison.changes()) {
 *     System.out.println(change + " " + change.properties());
 * }
 * }</pre>
 */
public final class Comparison {
    /** The values of which {@link #warnings()} gives the messages. */
    final List<Warning> flaws;

    private final ComparedSide before;
    private final ComparedSide after;
    private final List<Change> changes;
    private final Map<ImxObject, Change> byObject = new HashMap<>();
    private final Omissions omissions;

    private Comparison(
            Design old, Situation oldSituation, Design fresh, Situation newSituation, CompareOptions options) {
        String oldTitle = title(old, oldSituation, fresh);
        String newTitle = title(fresh, newSituation, old);
        boolean alike = oldTitle.equals(newTitle);
        before = new ComparedSide(old, oldSituation, alike ? oldTitle + " (old)" : oldTitle);
        after = new ComparedSide(fresh, newSituation, alike ? newTitle + " (new)" : newTitle);
        CompareSettings settings = Face.Inner.of(fresh.library()).settings().compare();
        ChangeFinder.Result found =
                new ChangeFinder(side(before), side(after), settings, options.ignored, options.tolerance).find();
        Map<ImxObject, ImxObject> counterparts = found.counterparts();
        changes = found.changes().stream()
                .map(change -> new Change(
                        change,
                        oldSituation,
                        newSituation,
                        () -> Optional.ofNullable(byObject.get(counterparts.get(change.object())))))
                .toList();
        for (Change change : changes) {
            change.oldObject().ifPresent(object -> byObject.put(object.imx(), change));
            change.newObject().ifPresent(object -> byObject.put(object.imx(), change));
        }
        omissions = countOmissions(found.leftOut(), options);
        flaws = List.copyOf(found.warnings());
    }

    /**
     * Compares a project's initial situation with its new one, and leaves nothing out.
     *
     * @param project a design with two situations
     * @return what the project changes
     * @throws BadInputException if the design has only one situation
     */
    public static Comparison of(Design project) {
        return of(project, CompareOptions.DEFAULT);
    }

    /**
     * Compares a project's initial situation with its new one.
     *
     * @param project a design with two situations
     * @param options what to leave out
     * @return what the project changes
     * @throws BadInputException if the design has only one situation, or lacks one that the options name
     */
    public static Comparison of(Design project, CompareOptions options) {
        if (project.situations().size() < 2) {
            throw new BadInputException(
                    project.name() + ": has only one situation, so there is nothing to compare it with;"
                            + " give an old and a new design, or one project with an InitialSituation and a NewSituation");
        }
        Situation initial =
                options.oldSituation == null ? project.situations().get(0) : situation(project, options.oldSituation);
        return new Comparison(project, initial, project, situation(project, options.newSituation), options);
    }

    /**
     * Compares two designs of any IMX versions, and leaves nothing out. Of a project it takes the new situation.
     *
     * @param oldDesign the earlier design
     * @param newDesign the later design
     * @return the differences between the two
     */
    public static Comparison of(Design oldDesign, Design newDesign) {
        return of(oldDesign, newDesign, CompareOptions.DEFAULT);
    }

    /**
     * Compares two designs of any IMX versions. Of a project it takes the new situation, unless the options name one.
     *
     * @param oldDesign the earlier design
     * @param newDesign the later design, whose library says which names are spellings of the same thing
     * @param options what to leave out, and which situations to take
     * @return the differences between the two
     * @throws BadInputException if a design lacks the situation that the options name
     */
    public static Comparison of(Design oldDesign, Design newDesign, CompareOptions options) {
        return new Comparison(
                oldDesign,
                situation(oldDesign, options.oldSituation),
                newDesign,
                situation(newDesign, options.newSituation),
                options);
    }

    /** {@return the old design and its situation, which the changes start from} */
    public ComparedSide oldSide() {
        return before;
    }

    /** {@return the new design and its situation, which the changes lead to} */
    public ComparedSide newSide() {
        return after;
    }

    /**
     * {@return a change for every object that was added, removed or changed} A sub-object counts as an object of its
     * own. They are sorted by path, and then by kind of change, name and puic.
     */
    public List<Change> changes() {
        return changes;
    }

    /**
     * What happened to one object.
     *
     * @param object an object of the old or the new situation
     * @return its change; empty if it is unchanged
     */
    public Optional<Change> changeOf(DesignObject object) {
        return Optional.ofNullable(byObject.get(object.imx()));
    }

    /**
     * Counts the changes of one kind.
     *
     * @param kind added, removed or changed
     * @return the number of objects
     */
    public int count(ChangeKind kind) {
        return (int) changes.stream().filter(change -> change.kind() == kind).count();
    }

    /**
     * Counts the changes of one level.
     *
     * @param level design, bookkeeping or format
     * @return the number of objects, whether they were added, removed or changed
     * @since 1.2.0
     */
    public int countAt(ChangeLevel level) {
        return (int) changes.stream().filter(change -> change.level() == level).count();
    }

    /** {@return the number of objects that are the same on both sides, or differ only in what was left out} */
    public int unchanged() {
        return (int) after.situation().objects().stream()
                .filter(object -> !byObject.containsKey(object.imx()))
                .count();
    }

    /** {@return the number of changed objects for each {@link PropertyChange#generalKey()}, the most frequent first} */
    public Map<String, Integer> changedKeys() {
        Map<String, Integer> counts = new TreeMap<>();
        changes.forEach(change -> change.changedKeys().forEach(key -> counts.merge(key, 1, Integer::sum)));
        return Collections.unmodifiableMap(mostFrequentFirst(counts));
    }

    /** {@return how many differences were not counted as changes, and why} */
    public Omissions omissions() {
        return omissions;
    }

    /**
     * {@return a phrase for everything that was not compared or not counted} These are the {@link Omissions#phrases()},
     * and then the files and elements of each design that were not read.
     *
     * @since 1.2.0
     */
    public List<String> leftOut() {
        return Stream.of(omissions.phrases().stream(), notRead(before), notRead(after))
                .flatMap(phrases -> phrases)
                .distinct()
                .toList();
    }

    /**
     * {@return a line for each flaw that did not stop the comparison, such as a puic that several objects share} Each
     * line names the file.
     */
    public List<String> warnings() {
        return flaws.stream().map(Warning::message).toList();
    }

    /** {@return a line such as {@code may.zip to june.zip: 3 added, 1 removed, 12 changed, 840 unchanged}} */
    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%s to %s: %,d added, %,d removed, %,d changed, %,d unchanged",
                before.title(),
                after.title(),
                count(ChangeKind.ADDED),
                count(ChangeKind.REMOVED),
                count(ChangeKind.CHANGED),
                unchanged());
    }

    /** The objects that change between two situations of one design, for its checks. */
    static List<ChangeFinder.ObjectChange> changesWithin(Design design, Situation old, Situation fresh) {
        ChangeFinder.Side from = side(new ComparedSide(design, old, old.name()));
        ChangeFinder.Side to = side(new ComparedSide(design, fresh, fresh.name()));
        CompareSettings settings = Face.Inner.of(design.library()).settings().compare();
        return new ChangeFinder(from, to, settings, List.of(), 0)
                .find().changes().stream()
                        .filter(change -> !old.model
                                .network
                                .names()
                                .isPartOfDesign(change.object().path()))
                        .toList();
    }

    private static Stream<String> notRead(ComparedSide side) {
        return UnreadParts.phrases(side.design().name(), side.situation().name(), side.design().flaws).stream();
    }

    private static ChangeFinder.Side side(ComparedSide side) {
        Design design = side.design();
        VersionSchema schema = new VersionSchema(Face.Inner.of(design.library()), design.schemaVersion);
        return new ChangeFinder.Side(
                side.title(),
                side.situation().model,
                schema,
                object -> Change.symbolOf(side.situation().ofElement(object)).map(Icon::id));
    }

    private static Omissions countOmissions(List<Difference> leftOut, CompareOptions options) {
        Map<String, Integer> ignored = new LinkedHashMap<>();
        options.ignored.forEach(pattern -> ignored.put(pattern, 0));
        Map<String, Integer> inOneVersion = new TreeMap<>();
        int withinTolerance = 0;
        for (Difference each : leftOut) {
            switch (each.verdict()) {
                case IGNORED -> ignored.merge(each.pattern(), 1, Integer::sum);
                case IN_ONE_VERSION -> inOneVersion.merge(KeyPattern.withoutRepeats(each.key()), 1, Integer::sum);
                default -> withinTolerance++;
            }
        }
        return new Omissions(ignored, options.tolerance, withinTolerance, mostFrequentFirst(inOneVersion));
    }

    private static Map<String, Integer> mostFrequentFirst(Map<String, Integer> counts) {
        Map<String, Integer> sorted = new LinkedHashMap<>();
        counts.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .forEach(each -> sorted.put(each.getKey(), each.getValue()));
        return sorted;
    }

    private static Situation situation(Design design, @Nullable String name) {
        try {
            return name == null ? design.defaultSituation() : design.situation(name);
        } catch (BadInputException e) {
            throw new BadInputException(design.name() + ": " + e.getMessage(), e);
        }
    }

    private static String title(Design design, Situation situation, Design other) {
        if (design.situations().size() == 1) {
            return design.name();
        }
        return design.equals(other)
                ? situation.title()
                : design.name() + " (" + situation.title().toLowerCase(Locale.ROOT) + ")";
    }
}
