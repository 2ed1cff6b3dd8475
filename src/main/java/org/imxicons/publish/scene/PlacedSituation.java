package org.imxicons.publish.scene;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.imxicons.design.DesignObject;
import org.imxicons.design.Situation;
import org.locationtech.jts.geom.Envelope;

/**
 * The objects of one situation, and the symbols that show them.
 *
 * @param objects all of them in file order, whether or not they are drawn
 * @param points in file order
 * @param shapes the lines and areas in the order of drawing, lowest first
 * @param view the area to show at first, which nobody may change
 */
public record PlacedSituation(
        SituationSource source,
        List<DesignObject> objects,
        List<PlacedPoint> points,
        List<PlacedShape> shapes,
        Envelope view,
        Map<DesignObject, Placed> byObject) {

    static PlacedSituation of(
            SituationSource source,
            List<DesignObject> objects,
            List<PlacedPoint> points,
            List<PlacedShape> shapes,
            Envelope view) {
        Map<DesignObject, Placed> byObject = new HashMap<>();
        Stream.concat(points.stream(), shapes.stream()).forEach(placed -> byObject.put(placed.object(), placed));
        return new PlacedSituation(source, objects, points, shapes, view, byObject);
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

    /** Empty for an object that has no place, or that its parent's symbol shows. */
    public Optional<Placed> placed(DesignObject object) {
        return Optional.ofNullable(byObject.get(object));
    }

    /** The same without some objects, and with a view that takes in the given situations. */
    public PlacedSituation without(Set<DesignObject> omitted, List<PlacedSituation> inView) {
        Predicate<Placed> kept = placed -> !omitted.contains(placed.object());
        return of(
                source,
                objects.stream().filter(object -> !omitted.contains(object)).toList(),
                points.stream().filter(kept).toList(),
                shapes.stream().filter(kept).toList(),
                OpeningView.of(
                        inView.stream().flatMap(each -> each.points.stream()).toList(),
                        inView.stream().flatMap(each -> each.shapes.stream()).toList()));
    }
}
