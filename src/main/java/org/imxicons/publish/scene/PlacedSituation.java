package org.imxicons.publish.scene;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.imxicons.design.DesignObject;
import org.imxicons.design.Situation;
import org.locationtech.jts.geom.Envelope;

/** The objects of one situation, and the symbols that show them. */
public final class PlacedSituation {
    private final SituationSource source;
    private final List<DesignObject> objects;
    private final List<PlacedPoint> points;
    private final List<PlacedShape> shapes;
    private final Envelope view;
    private final Map<DesignObject, Placed> byObject = new HashMap<>();

    public PlacedSituation(
            SituationSource source,
            List<DesignObject> objects,
            List<PlacedPoint> points,
            List<PlacedShape> shapes,
            Envelope view) {
        this.source = source;
        this.objects = List.copyOf(objects);
        this.points = List.copyOf(points);
        this.shapes = List.copyOf(shapes);
        this.view = new Envelope(view);
        points.forEach(point -> byObject.put(point.object(), point));
        shapes.forEach(shape -> byObject.put(shape.object(), shape));
    }

    /** As the file has it; empty in a container. */
    public String name() {
        return situation().name();
    }

    public Situation situation() {
        return source.situation();
    }

    /** What to call it: {@code New situation}, or the name of its file where two files are shown. */
    public String title() {
        return source.title();
    }

    /** The IMX version of its design. */
    public String version() {
        return source.design().version();
    }

    /** All of them in file order, whether or not they are drawn. */
    public List<DesignObject> objects() {
        return objects;
    }

    /** In file order. */
    public List<PlacedPoint> points() {
        return points;
    }

    /** The lines and areas in the order of drawing, lowest first. */
    public List<PlacedShape> shapes() {
        return shapes;
    }

    /** Empty for an object that has no place, or that its parent's symbol shows. */
    public Optional<Placed> placed(DesignObject object) {
        return Optional.ofNullable(byObject.get(object));
    }

    static Optional<Placed> find(List<PlacedSituation> situations, DesignObject object) {
        return situations.stream().flatMap(each -> each.placed(object).stream()).findFirst();
    }

    /** The same without some objects, and with a view that takes in the given situations. */
    public PlacedSituation without(Set<DesignObject> omitted, List<PlacedSituation> inView) {
        return new PlacedSituation(
                source,
                objects.stream().filter(object -> !omitted.contains(object)).toList(),
                points.stream()
                        .filter(point -> !omitted.contains(point.object()))
                        .toList(),
                shapes.stream()
                        .filter(shape -> !omitted.contains(shape.object()))
                        .toList(),
                OpeningView.of(
                        inView.stream().flatMap(each -> each.points.stream()).toList(),
                        inView.stream().flatMap(each -> each.shapes.stream()).toList()));
    }

    /** The symbol of a point object, where it has one of its own. */
    public Optional<PlacedPoint> point(DesignObject object) {
        return placed(object).filter(PlacedPoint.class::isInstance).map(PlacedPoint.class::cast);
    }

    /** The area to show at first. */
    public Envelope view() {
        return new Envelope(view);
    }
}
