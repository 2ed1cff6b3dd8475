package org.imxicons.publish.scene;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.imxicons.definition.settings.CompareSettings;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.design.ChangeKind;
import org.imxicons.design.Comparison;
import org.imxicons.design.DesignObject;
import org.imxicons.error.BadInputException;
import org.imxicons.imx.Point;
import org.imxicons.imx.Polygon;
import org.imxicons.publish.annotation.Mark;

/**
 * A comparison on the ground.
 *
 * @param before every object of the old side, as {@code after} has those of the new
 * @param unchanged those of the new side that did not change; its view holds both sides
 * @param changes in the order of the comparison
 * @param looks for added, removed and changed, in that order
 */
public record PlacedComparison(
        Comparison comparison,
        PlacedSituation before,
        PlacedSituation after,
        PlacedSituation unchanged,
        List<PlacedChange> changes,
        List<ChangeLook> looks,
        double unchangedOpacity) {
    public static PlacedComparison of(Comparison comparison, GroundPlacement placement) {
        PlacedSituation before = placement.place(new SituationSource(
                comparison.oldSide().design(),
                comparison.oldSide().situation(),
                comparison.oldSide().title()));
        PlacedSituation after = placement.place(new SituationSource(
                comparison.newSide().design(),
                comparison.newSide().situation(),
                comparison.newSide().title()));
        List<PlacedChange> changes = comparison.changes().stream()
                .map(change -> new PlacedChange(
                        change,
                        change.oldObject().flatMap(before::placed),
                        change.newObject().flatMap(after::placed),
                        spot(change.object()).or(() -> change.oldObject().flatMap(PlacedComparison::spot))))
                .toList();
        Predicate<DesignObject> isSame = object -> comparison.changeOf(object).isEmpty();
        PlacedSituation unchanged = new PlacedSituation(
                after.source(),
                after.objects().stream().filter(isSame).toList(),
                after.points().stream()
                        .filter(point -> isSame.test(point.object()))
                        .toList(),
                after.shapes().stream()
                        .filter(shape -> isSame.test(shape.object()))
                        .toList(),
                OpeningView.of(
                        Stream.concat(before.points().stream(), after.points().stream())
                                .toList(),
                        Stream.concat(before.shapes().stream(), after.shapes().stream())
                                .toList()));
        CompareSettings.Looks looks = placement.style().settings().compare().looks();
        return new PlacedComparison(
                comparison,
                before,
                after,
                unchanged,
                changes,
                List.of(
                        look(ChangeKind.ADDED, looks.added(), placement.style()),
                        look(ChangeKind.REMOVED, looks.removed(), placement.style()),
                        look(ChangeKind.CHANGED, looks.changed(), placement.style())),
                looks.unchangedOpacity());
    }

    public ChangeLook lookOf(ChangeKind kind) {
        return looks.stream().filter(look -> look.kind() == kind).findFirst().orElseThrow();
    }

    public List<PlacedChange> changesOf(ChangeKind kind) {
        return changes.stream().filter(each -> each.change().kind() == kind).toList();
    }

    private static ChangeLook look(ChangeKind kind, CompareSettings.Look look, MapStyle style) {
        Scalar color = look.color();
        if (style.color(color.text()).equals("none")) {
            throw new BadInputException(color.place() + ": no styles.yaml names a colour '" + color.text()
                    + "', so what is " + kind.key() + " would not show");
        }
        return new ChangeLook(kind, color.text(), Mark.valueOf(look.mark().toUpperCase(Locale.ROOT)), look.dashes());
    }

    private static Optional<Point> spot(DesignObject object) {
        return object.point()
                .or(() -> Stream.concat(
                                object.lines().stream(),
                                object.polygons().stream().map(Polygon::outer))
                        .map(Course::through)
                        .max(Comparator.comparingDouble(Course::length))
                        .map(course -> course.at(course.length() / 2).place()))
                .or(() -> object.parent().flatMap(PlacedComparison::spot));
    }
}
