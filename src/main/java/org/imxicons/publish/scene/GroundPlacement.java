package org.imxicons.publish.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.imxicons.Icon;
import org.imxicons.compose.Paint;
import org.imxicons.design.DesignObject;
import org.imxicons.design.Situation;
import org.imxicons.imx.Point;
import org.imxicons.imx.Polygon;
import org.imxicons.rule.Subject;
import org.locationtech.jts.algorithm.Orientation;

/** Puts objects where they are on the ground, and decides from how far each shows.  */
public record GroundPlacement(MapStyle style, ShownLayers layers, Function<DesignObject, Subject> subjects) {
    private static final int LONGEST_LABEL = 24;

    public PlacedSituation place(SituationSource source) {
        Situation situation = source.situation();
        List<DesignObject> objects = new ArrayList<>(situation.objects());
        objects.addAll(situation.projectAreas());
        Visibility visibility = new Visibility();
        for (DesignObject object : objects) {
            object.point().ifPresent(place -> object.symbol().ifPresent(icon -> visibility.learn(icon, place)));
        }
        List<PlacedPoint> points = new ArrayList<>();
        List<PlacedShape> shapes = new ArrayList<>();
        for (DesignObject object : objects) {
            Icon icon = object.symbol().orElse(null);
            if (icon != null && !object.imx().isPoint()) {
                shapes.add(shape(object, icon));
            } else if (icon != null) {
                object.point().ifPresent(place -> points.add(point(object, icon, place, visibility)));
            }
        }
        shapes.sort(Comparator.<PlacedShape>comparingInt(
                        shape -> style.paint(shape.symbol()).level())
                .thenComparing(shape -> !shape.isArea())
                .thenComparing(shape -> shape.object().isTrack()));
        return PlacedSituation.of(source, objects, points, shapes, OpeningView.of(points, shapes));
    }

    private PlacedPoint point(DesignObject object, Icon icon, Point place, Visibility visibility) {
        String label = visibility.isMain(icon) && object.parent().isEmpty() ? shortened(object.name()) : "";
        return new PlacedPoint(
                object,
                style.symbol(icon),
                place,
                object.rotation(),
                visibility.furthestScale(icon, place),
                label,
                !label.isEmpty() && object.isOnTrack(),
                object.isRemote());
    }

    private PlacedShape shape(DesignObject object, Icon icon) {
        MapSymbol symbol = style.symbol(icon);
        Paint paint = style.paint(symbol);
        Paint.Inscription label = paint.label();
        boolean area = !object.polygons().isEmpty();
        return new PlacedShape(
                object,
                symbol,
                area ? List.of() : object.lines(),
                object.polygons().stream().map(GroundPlacement::wound).toList(),
                paint.hidden() ? Scales.ANY : Scales.ofShape(icon.prominence().name()),
                label == null ? "" : shortened(label.text().in(subjects.apply(object))),
                label == null ? 0 : Scales.ofLabel(label.prominence()),
                TickFinder.of(object.imx(), subjects.apply(object), paint.ticks()),
                layers.shows(icon));
    }

    private static Polygon wound(Polygon polygon) {
        return new Polygon(
                ring(polygon.outer(), false),
                polygon.holes().stream().map(hole -> ring(hole, true)).toList());
    }

    private static List<Point> ring(List<Point> corners, boolean anticlockwise) {
        List<Point> ring = new ArrayList<>(corners);
        if (!ring.get(0).equals(ring.get(ring.size() - 1))) {
            ring.add(ring.get(0));
        }
        if (Orientation.isCCWArea(Polyline.coordinates(ring)) != anticlockwise) {
            Collections.reverse(ring);
        }
        return List.copyOf(ring);
    }

    private static String shortened(String name) {
        return name.codePointCount(0, name.length()) <= LONGEST_LABEL
                ? name
                : name.substring(0, name.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…";
    }
}
