package org.imxicons.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.imxicons.design.compare.CompareRules;
import org.imxicons.design.compare.Difference;
import org.imxicons.design.compare.Displacement;
import org.imxicons.design.compare.KeyPattern;
import org.imxicons.design.compare.ObjectDiffer;
import org.imxicons.design.compare.VersionSchema;
import org.imxicons.imx.Point;
import org.imxicons.imx.Polygon;
import org.imxicons.support.Face;
import org.imxicons.support.Plural;
import org.jspecify.annotations.Nullable;

/** Pairs the objects of two situations by puic, and turns their differences into changes. */
final class ChangeFinder {
    private static final int MOST_WARNINGS = 10;
    private static final Comparator<Change> ORDER = Comparator.<Change, String>comparing(
                    change -> change.object().path(), String.CASE_INSENSITIVE_ORDER)
            .thenComparing(Change::kind)
            .thenComparing(change -> change.object().name())
            .thenComparing(change -> change.object().puic());

    private final ComparedSide before;
    private final ComparedSide after;
    private final double tolerance;
    private final CompareRules rules;
    private final ObjectDiffer differ;
    private final Map<String, Integer> ignored = new LinkedHashMap<>();
    private final Map<String, Integer> inOneVersion = new TreeMap<>();
    private final List<String> warnings = new ArrayList<>();
    private int withinTolerance;

    ChangeFinder(ComparedSide before, ComparedSide after, CompareOptions options) {
        this.before = before;
        this.after = after;
        tolerance = options.tolerance;
        rules = new CompareRules(
                Face.Inner.of(after.design().library()).settings().compare());
        differ = new ObjectDiffer(rules, schemaOf(before), schemaOf(after), options.ignored, tolerance);
        options.ignored.forEach(pattern -> ignored.put(pattern, 0));
    }

    List<Change> find() {
        Map<String, List<DesignObject>> old = byPuic(before);
        Map<String, List<DesignObject>> fresh = byPuic(after);
        Set<String> puics = new LinkedHashSet<>(fresh.keySet());
        puics.addAll(old.keySet());
        List<Change> changes = new ArrayList<>();
        for (String puic : puics) {
            differ.pair(old.getOrDefault(puic, List.of()), fresh.getOrDefault(puic, List.of()), DesignObject::imx)
                    .forEach(pair -> change(pair.before(), pair.after()).ifPresent(changes::add));
        }
        changes.sort(ORDER);
        new Replacements(rules, differ).link(changes);
        return List.copyOf(changes);
    }

    Omissions omissions() {
        return new Omissions(ignored, tolerance, withinTolerance, Comparison.mostFrequentFirst(inOneVersion));
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    private Optional<Change> change(@Nullable DesignObject old, @Nullable DesignObject fresh) {
        List<PropertyChange> properties = new ArrayList<>();
        if (old == null || fresh == null) {
            Objects.requireNonNullElse(old, fresh).imx().properties().forEach((key, value) -> {
                if (!key.equals("@puic") && !differ.ignores(key)) {
                    properties.add(new PropertyChange(key, old == null ? null : value, old == null ? value : null));
                }
            });
            return Optional.of(new Change(old, fresh, properties, null));
        }
        for (Difference each : differ.between(old.imx(), fresh.imx())) {
            switch (each.verdict()) {
                case CHANGE -> properties.add(new PropertyChange(each.key(), each.before(), each.after()));
                case IGNORED -> ignored.merge(each.pattern(), 1, Integer::sum);
                case WITHIN_TOLERANCE -> withinTolerance++;
                case IN_ONE_VERSION -> inOneVersion.merge(KeyPattern.withoutRepeats(each.key()), 1, Integer::sum);
            }
        }
        return properties.isEmpty()
                ? Optional.empty()
                : Optional.of(new Change(old, fresh, properties, move(old, fresh)));
    }

    private @Nullable Displacement move(DesignObject old, DesignObject fresh) {
        List<List<Point>> from = outlines(old);
        List<List<Point>> to = outlines(fresh);
        if (from.isEmpty() || to.isEmpty()) {
            return null;
        }
        Displacement move = Displacement.between(from, to);
        return Displacement.isWithin(move.metres(), tolerance) ? new Displacement(move.to(), move.to()) : move;
    }

    /** Its point, its lines or the rings of its areas. */
    static List<List<Point>> outlines(DesignObject object) {
        List<List<Point>> outlines = new ArrayList<>(object.lines());
        object.point().ifPresent(point -> outlines.add(List.of(point)));
        for (Polygon polygon : object.polygons()) {
            outlines.add(polygon.outer());
            outlines.addAll(polygon.holes());
        }
        return outlines;
    }

    private Map<String, List<DesignObject>> byPuic(ComparedSide side) {
        Map<String, List<DesignObject>> objects = side.situation().objects().stream()
                .collect(Collectors.groupingBy(
                        object -> object.puic().toLowerCase(Locale.ROOT), LinkedHashMap::new, Collectors.toList()));
        List<List<DesignObject>> repeated =
                objects.values().stream().filter(same -> same.size() > 1).toList();
        for (List<DesignObject> same : repeated.subList(0, Math.min(repeated.size(), MOST_WARNINGS))) {
            warnings.add(same.get(1) + ": repeats the puic '" + same.get(0).puic() + "' of " + same.get(0) + "; all "
                    + same.size() + " are compared, each with the most alike");
        }
        if (repeated.size() > MOST_WARNINGS) {
            warnings.add(side.title() + ": repeats " + Plural.of(repeated.size() - MOST_WARNINGS, "more puic"));
        }
        return objects;
    }

    private static VersionSchema schemaOf(ComparedSide side) {
        return new VersionSchema(Face.Inner.of(side.design().library()), side.design().schemaVersion);
    }
}
