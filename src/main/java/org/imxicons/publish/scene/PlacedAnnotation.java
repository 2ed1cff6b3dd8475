package org.imxicons.publish.scene;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.imxicons.design.DesignObject;
import org.imxicons.imx.Point;
import org.imxicons.imx.Polygon;
import org.imxicons.publish.annotation.Annotation;
import org.imxicons.publish.annotation.Category;

/**
 * An annotation with the places and symbols that show it.
 *
 * @param placed the symbol of its object as that last was
 * @param oldPlace the symbol of a moved object where it stood before
 * @param spot what its mark stands by: the object's point, the middle of its longest line, or else its parent's spot
 */
public record PlacedAnnotation(
        Annotation annotation, Optional<Placed> placed, Optional<Placed> oldPlace, Optional<Point> spot) {
    public static PlacedAnnotation of(Annotation annotation, List<PlacedSituation> situations) {
        Function<DesignObject, Optional<Placed>> find = object -> situations.stream()
                .flatMap(each -> each.placed(object).stream())
                .findFirst();
        Optional<Placed> earlier = annotation.earlier().flatMap(find);
        return new PlacedAnnotation(
                annotation,
                annotation.object().flatMap(find).or(() -> earlier),
                earlier.filter(any -> !annotation.tie().isEmpty()),
                annotation
                        .object()
                        .flatMap(PlacedAnnotation::spotOf)
                        .or(() -> annotation.earlier().flatMap(PlacedAnnotation::spotOf)));
    }

    public Category category() {
        return annotation.category();
    }

    /** The icon to draw in the category's colour. */
    public Optional<PlacedPoint> point() {
        return placed.orElse(null) instanceof PlacedPoint point && annotation.recolors()
                ? Optional.of(point)
                : Optional.empty();
    }

    public Optional<PlacedPoint> oldPoint() {
        return oldPlace.filter(PlacedPoint.class::isInstance).map(PlacedPoint.class::cast);
    }

    /** The lines to draw in the category's colour, if the object is a line or an area that passes the test. */
    public List<List<Point>> lines(Predicate<PlacedShape> test) {
        return placed.orElse(null) instanceof PlacedShape shape && annotation.recolors() && test.test(shape)
                ? shape.outlines()
                : List.of();
    }

    public List<List<Point>> oldLines() {
        return isShown() && oldPlace.orElse(null) instanceof PlacedShape shape ? shape.outlines() : List.of();
    }

    /** The line from the old place to the new one, if there is one to draw. */
    public List<List<Point>> ties() {
        return isShown() && !annotation.tie().isEmpty() ? List.of(annotation.tie()) : List.of();
    }

    /** False for a line or an area that is off until it is asked for. */
    private boolean isShown() {
        return !(placed.orElse(null) instanceof PlacedShape shape) || shape.shown();
    }

    private static Optional<Point> spotOf(DesignObject object) {
        return object.point()
                .or(() -> Stream.concat(
                                object.lines().stream(),
                                object.polygons().stream().map(Polygon::outer))
                        .map(Polyline::through)
                        .max(Comparator.comparingDouble(Polyline::length))
                        .map(line -> line.at(line.length() / 2).place()))
                .or(() -> object.parent().flatMap(PlacedAnnotation::spotOf));
    }
}
