package org.imxicons.design;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.imxicons.design.compare.CompareRules;
import org.imxicons.design.compare.ObjectDiffer;
import org.imxicons.design.network.Compass;
import org.imxicons.imx.Point;
import org.locationtech.jts.geom.Envelope;

/** Points a removed object and an added one at each other where they have one kind and name, and are close together. */
record Replacements(CompareRules rules, ObjectDiffer differ) {
    /** So that objects heaped on one spot do not take quadratic time. */
    private static final int MOST_CANDIDATES = 32;

    private record Located(Change change, Point place) {}

    private record Cell(String tag, String name, long column, long row) {}

    private record Candidate(Change removed, Change added, double metres) {}

    /** The nearest pairs go first, and no object is in two. */
    void link(List<Change> changes) {
        Map<Cell, List<Located>> added =
                located(changes, ChangeKind.ADDED).collect(Collectors.groupingBy(each -> cell(each, 0, 0)));
        located(changes, ChangeKind.REMOVED)
                .flatMap(removed -> candidates(removed, added))
                .sorted(Comparator.comparingDouble(Candidate::metres))
                .forEachOrdered(pair -> {
                    if (pair.removed.counterpart == null && pair.added.counterpart == null) {
                        pair.removed.counterpart = pair.added;
                        pair.added.counterpart = pair.removed;
                    }
                });
    }

    private Stream<Candidate> candidates(Located removed, Map<Cell, List<Located>> added) {
        return IntStream.range(0, 9)
                .mapToObj(i -> added.getOrDefault(cell(removed, i % 3 - 1, i / 3 - 1), List.of()))
                .flatMap(near -> near.stream().limit(MOST_CANDIDATES))
                .filter(near -> differ.isSameKind(
                        removed.change.object().path(), near.change.object().path()))
                .map(near -> new Candidate(removed.change, near.change, Compass.distance(removed.place, near.place)))
                .filter(pair -> pair.metres <= reach(removed));
    }

    private Cell cell(Located located, int east, int north) {
        DesignObject object = located.change.object();
        double size = Math.max(1, reach(located));
        return new Cell(
                rules.usualTag(object.path()),
                object.name(),
                (long) Math.floor(located.place.x() / size) + east,
                (long) Math.floor(located.place.y() / size) + north);
    }

    private double reach(Located located) {
        return rules.replacementMetres(!located.change.object().name().isEmpty());
    }

    private static Stream<Located> located(List<Change> changes, ChangeKind kind) {
        return changes.stream()
                .filter(change -> change.kind() == kind)
                .flatMap(change -> middle(change.object()).map(place -> new Located(change, place)).stream());
    }

    /** An object without a place is where its parent is. */
    private static Optional<Point> middle(DesignObject object) {
        Envelope box = new Envelope();
        ChangeFinder.outlines(object)
                .forEach(outline -> outline.forEach(point -> box.expandToInclude(point.x(), point.y())));
        return box.isNull()
                ? object.parent().flatMap(Replacements::middle)
                : Optional.of(new Point(box.centre().x, box.centre().y));
    }
}
