package org.imxicons.design.compare;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.imxicons.design.model.SituationModel;
import org.imxicons.design.network.Compass;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.Point;
import org.locationtech.jts.geom.Envelope;

/** Finds the added objects that seem to replace removed ones: they have the same kind and name, and are close by. */
record Replacements(CompareRules rules, ObjectDiffer differ) {
    /** So that objects heaped on one spot do not take quadratic time. */
    private static final int MOST_CANDIDATES = 32;

    private record Located(ImxObject object, Point place) {}

    private record Cell(String tag, String name, long column, long row) {}

    private record Candidate(ImxObject removed, ImxObject added, double metres) {}

    /** Maps each object of a pair to the other. The nearest pairs go first, and no object is in two. */
    Map<ImxObject, ImxObject> find(
            List<ChangeFinder.ObjectChange> changes, SituationModel before, SituationModel after) {
        Map<Cell, List<Located>> added = changes.stream()
                .filter(change -> change.before() == null)
                .flatMap(change -> locate(change.object(), after))
                .collect(Collectors.groupingBy(each -> cell(each, 0, 0)));
        Map<ImxObject, ImxObject> counterparts = new HashMap<>();
        changes.stream()
                .filter(change -> change.after() == null)
                .flatMap(change -> locate(change.object(), before))
                .flatMap(removed -> candidates(removed, added))
                .sorted(Comparator.comparingDouble(Candidate::metres))
                .forEachOrdered(pair -> {
                    if (!counterparts.containsKey(pair.removed) && !counterparts.containsKey(pair.added)) {
                        counterparts.put(pair.removed, pair.added);
                        counterparts.put(pair.added, pair.removed);
                    }
                });
        return counterparts;
    }

    private Stream<Candidate> candidates(Located removed, Map<Cell, List<Located>> added) {
        return IntStream.range(0, 9)
                .mapToObj(i -> added.getOrDefault(cell(removed, i % 3 - 1, i / 3 - 1), List.of()))
                .flatMap(near -> near.stream().limit(MOST_CANDIDATES))
                .filter(near -> differ.isSameKind(removed.object.path(), near.object.path()))
                .map(near -> new Candidate(removed.object, near.object, Compass.distance(removed.place, near.place)))
                .filter(pair -> pair.metres <= rules.replacementMetres(removed.object));
    }

    private Cell cell(Located located, int east, int north) {
        double size = Math.max(1, rules.replacementMetres(located.object));
        return new Cell(
                rules.usualTag(located.object.path()),
                located.object.name(),
                (long) Math.floor(located.place.x() / size) + east,
                (long) Math.floor(located.place.y() / size) + north);
    }

    /** The middle of an object, if it has one. An object without a place is where its parent is. */
    private static Stream<Located> locate(ImxObject object, SituationModel situation) {
        if (!situation.isLocated(object)) {
            return Stream.empty();
        }
        Envelope box = new Envelope();
        for (ImxObject at = object; at != null && box.isNull(); at = at.parent().orElse(null)) {
            situation
                    .locate(at)
                    .outlines()
                    .forEach(line -> line.forEach(point -> box.expandToInclude(point.x(), point.y())));
        }
        return Stream.ofNullable(box.centre()).map(middle -> new Located(object, new Point(middle.x, middle.y)));
    }
}
