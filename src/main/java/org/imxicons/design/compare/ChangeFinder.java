package org.imxicons.design.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.imxicons.definition.settings.CompareSettings;
import org.imxicons.design.model.Extensions;
import org.imxicons.design.model.Facing;
import org.imxicons.design.model.SituationModel;
import org.imxicons.design.network.Compass;
import org.imxicons.design.network.ObjectNames;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.warning.Mention;
import org.imxicons.imx.warning.Warning;
import org.imxicons.imx.warning.WarningKind;
import org.imxicons.support.Plural;
import org.jspecify.annotations.Nullable;

/** Pairs the objects of two situations by puic, and turns their differences into changes. */
public final class ChangeFinder {
    /** One of the two situations, with the title by which messages call it and the id of each object's symbol. */
    public record Side(
            String title,
            SituationModel situation,
            VersionSchema schema,
            Function<ImxObject, Optional<String>> symbols) {}

    /**
     * An object that was added, removed or changed. One of {@code before} and {@code after} may be null.
     *
     * @param levels the level of each of the differences
     * @param commonKey gives a key of either object in the form that it has on both sides
     */
    public record ObjectChange(
            @Nullable ImxObject before,
            @Nullable ImxObject after,
            List<Difference> differences,
            List<Level> levels,
            Level level,
            @Nullable Displacement move,
            @Nullable Double turn,
            UnaryOperator<String> commonKey) {
        public ImxObject object() {
            return after != null ? after : Objects.requireNonNull(before);
        }
    }

    /**
     * All that the comparison found.
     *
     * @param counterparts for a removed object the added one that seems to replace it, and the other way round
     * @param leftOut the differences that do not count as changes
     */
    public record Result(
            List<ObjectChange> changes,
            Map<ImxObject, ImxObject> counterparts,
            List<Difference> leftOut,
            List<Warning> warnings) {}

    /** The key of the one difference of an object that faces the other way although no property of its own counts. */
    private static final String FACING_KEY = "facing";

    private static final double RIGHT_ANGLE = 90;
    private static final int MOST_WARNINGS = 10;
    /** Within a path, the added objects come first, then the removed ones, and then those that changed. */
    private static final Comparator<ObjectChange> ORDER = Comparator.<ObjectChange, String>comparing(
                    change -> change.object().path(), String.CASE_INSENSITIVE_ORDER)
            .thenComparing(change -> change.before != null)
            .thenComparing(change -> change.after != null)
            .thenComparing(change -> change.object().name())
            .thenComparing(change -> change.object().puic());

    private final Side before;
    private final Side after;
    private final Movement movement;
    private final LevelJudge judge;
    private final CompareRules rules;
    private final ObjectDiffer differ;
    private final List<ObjectChange> changes = new ArrayList<>();
    private final List<Difference> leftOut = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();

    public ChangeFinder(Side before, Side after, CompareSettings settings, List<String> ignored, double tolerance) {
        this.before = before;
        this.after = after;
        movement = new Movement(before.situation, after.situation, tolerance, settings.turns());
        rules = new CompareRules(settings);
        differ = new ObjectDiffer(
                rules, before.schema, after.schema, ignored, tolerance, this::properties, this::extensions);
        judge = new LevelJudge(rules, differ, before, after);
    }

    public Result find() {
        pairs(byPuic(before), byPuic(after)).forEach(pair -> compare(pair.before(), pair.after()));
        // Without a puic, nothing says that two objects are the same.
        withEmptyPuic(before).forEach(object -> compare(object, null));
        withEmptyPuic(after).forEach(object -> compare(null, object));
        compareProjectAreas();
        compareExtensionsWithoutObject();
        changes.sort(ORDER);
        Replacements replacements = new Replacements(rules, differ);
        return new Result(changes, replacements.find(changes, before.situation, after.situation), leftOut, warnings);
    }

    /** An area has no puic, so it pairs up with the area that has its tag. */
    private void compareProjectAreas() {
        Map<String, List<ImxObject>> old = byTag(before.situation.projectAreas);
        Map<String, List<ImxObject>> fresh = byTag(after.situation.projectAreas);
        pairs(old, fresh).forEach(pair -> compare(pair.before(), pair.after()));
    }

    /**
     * These pair up by their tag and the puic that they name. Where the other side does have that object, they are set
     * against its extensions, so an extension that stays behind when its object is removed is no change.
     */
    private void compareExtensionsWithoutObject() {
        Map<String, List<ImxObject>> old = withoutObjectByPuic(before);
        Map<String, List<ImxObject>> fresh = withoutObjectByPuic(after);
        Set<ImxObject> loose = new HashSet<>(before.situation.extensions.withoutObject());
        loose.addAll(after.situation.extensions.withoutObject());
        for (String puic : keysOfBoth(old, fresh)) {
            pairs(
                            byTag(old.getOrDefault(puic, extensionsOf(puic, before))),
                            byTag(fresh.getOrDefault(puic, extensionsOf(puic, after))))
                    .filter(pair -> loose.contains(pair.before()) || loose.contains(pair.after()))
                    .forEach(pair -> compare(pair.before(), pair.after()));
        }
    }

    private Stream<Pairing<ImxObject>> pairs(Map<String, List<ImxObject>> old, Map<String, List<ImxObject>> fresh) {
        return keysOfBoth(old, fresh).stream()
                .flatMap(key ->
                        differ.pair(old.getOrDefault(key, List.of()), fresh.getOrDefault(key, List.of())).stream());
    }

    private static Set<String> keysOfBoth(Map<String, ?> old, Map<String, ?> fresh) {
        Set<String> keys = new LinkedHashSet<>(fresh.keySet());
        keys.addAll(old.keySet());
        return keys;
    }

    private static Map<String, List<ImxObject>> byTag(List<ImxObject> elements) {
        return elements.stream().collect(Collectors.groupingBy(element -> KeyPattern.fold(element.path())));
    }

    private static Map<String, List<ImxObject>> withoutObjectByPuic(Side side) {
        Extensions all = side.situation.extensions;
        return all.withoutObject().stream()
                .collect(Collectors.groupingBy(
                        each -> ObjectNames.key(all.puicNamedBy(each)), LinkedHashMap::new, Collectors.toList()));
    }

    private static List<ImxObject> extensionsOf(String puic, Side side) {
        return side.situation
                .network
                .object(puic)
                .map(side.situation.extensions::of)
                .orElse(List.of());
    }

    /** The extensions of an object of either side. An extension that is compared by itself is its own. */
    private List<ImxObject> extensions(ImxObject object) {
        return sideOf(object).map(side -> side.situation.extensions.of(object)).orElse(List.of(object));
    }

    /** The properties of an object of either side, with those of its extensions. */
    private Map<String, String> properties(ImxObject object) {
        return sideOf(object)
                .map(side -> side.situation.extensions.extendedProperties(object))
                .orElseGet(() -> after.situation.extensions.propertiesUnderTag(object));
    }

    /** Empty for an extension. */
    private Optional<Side> sideOf(ImxObject object) {
        return Optional.of(before.situation.isLocated(object) ? before : after)
                .filter(side -> side.situation.isLocated(object));
    }

    private static Stream<ImxObject> withEmptyPuic(Side side) {
        return side.situation.objects.stream().filter(object -> object.puic().isEmpty());
    }

    private void compare(@Nullable ImxObject old, @Nullable ImxObject fresh) {
        if (old != null && fresh != null) {
            comparePair(old, fresh);
            return;
        }
        ImxObject object = Objects.requireNonNullElse(old, fresh);
        List<Difference> counted = new ArrayList<>();
        properties(object).forEach((key, value) -> {
            if (!key.equals("@puic") && !differ.ignores(key)) {
                counted.add(Difference.change(key, old == null ? null : value, old == null ? value : null));
            }
        });
        Level level = old == null ? judge.levelOfLone(object, after, before) : judge.levelOfLone(object, before, after);
        changes.add(new ObjectChange(
                old, fresh, counted, Collections.nCopies(counted.size(), level), level, null, null, KeyPattern::fold));
    }

    private void comparePair(ImxObject old, ImxObject fresh) {
        List<Difference> counted = new ArrayList<>();
        differ.between(old, fresh).forEach(each -> (each.isChange() ? counted : leftOut).add(each));
        Double turn = movement.turn(old, fresh);
        if (counted.isEmpty() && turn != null && turn > RIGHT_ANGLE && hasOwnDirection(fresh)) {
            counted.add(Difference.change(FACING_KEY, facing(before, old), facing(after, fresh)));
        }
        if (counted.isEmpty()) {
            return;
        }
        Displacement move = movement.move(old, fresh);
        List<Level> levels = judge.levelsOf(counted, old, fresh);
        // A value that the format forces may well bring another symbol with it.
        boolean visible = (move != null && move.metres() > 0)
                || (turn != null && turn > 0)
                || !(levels.contains(Level.FORMAT) || judge.hasSameSymbol(old, fresh));
        Level level = visible ? Level.DESIGN : Collections.min(levels);
        changes.add(new ObjectChange(
                old, fresh, counted, levels, level, move, turn, differ.translation(old, fresh)::common));
    }

    /** A switch and its parts take their direction from passages, which show as changes themselves. */
    private boolean hasOwnDirection(ImxObject object) {
        return object.azimuth().isPresent()
                || after.situation.network.names().facing().tags().hasTagOf(object.path());
    }

    private static String facing(Side side, ImxObject object) {
        Facing facing = Objects.requireNonNull(side.situation.locate(object).facing());
        return Long.toString(Math.round(Compass.normal(facing.azimuth())) % 360);
    }

    private Map<String, List<ImxObject>> byPuic(Side side) {
        Map<String, List<ImxObject>> objects = side.situation.objects.stream()
                .filter(object -> !object.puic().isEmpty())
                .collect(Collectors.groupingBy(
                        object -> ObjectNames.key(object.puic()), LinkedHashMap::new, Collectors.toList()));
        List<Mention> rest = new ArrayList<>();
        int repeated = 0;
        for (List<ImxObject> same : objects.values()) {
            if (same.size() > 1) {
                ImxObject first = same.get(0);
                List<Mention> later =
                        same.stream().skip(1).map(ObjectNames::mention).toList();
                if (++repeated <= MOST_WARNINGS) {
                    String count = Integer.toString(same.size());
                    warnings.add(Warning.ofObjects(
                            WarningKind.REPEATED_PUIC_COMPARED, later, first.puic(), first.toString(), count));
                } else {
                    rest.addAll(later);
                }
            }
        }
        if (!rest.isEmpty()) {
            List<String> count = List.of(Plural.of(repeated - MOST_WARNINGS, "more puic"));
            warnings.add(new Warning(WarningKind.MORE_REPEATED_PUICS, side.title, 0, false, count, rest));
        }
        return objects;
    }
}
