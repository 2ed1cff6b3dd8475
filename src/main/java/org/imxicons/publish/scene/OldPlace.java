package org.imxicons.publish.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.imxicons.Icon;
import org.imxicons.design.DesignObject;
import org.imxicons.design.schematic.Schematic;
import org.imxicons.design.schematic.SchematicObject;
import org.imxicons.imx.Point;
import org.imxicons.svg.Box;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** Where an object of one schematic would stand on the schematic of a later situation, in millimetres. */
public record OldPlace(SchematicObject drawn, double x, double y, double rotation) {
    /** How many millimetres a symbol may move away from its track to find room. */
    private static final int MOST_SHIFT = 9;

    /** The old places of some objects of the earlier schematic, clear of the later one's names and symbols if possible. */
    public static List<OldPlace> of(Set<DesignObject> objects, Schematic earlier, Schematic later) {
        Quadtree taken = new Quadtree();
        later.labels().forEach(label -> take(taken, label.box(), ""));
        later.objects().forEach(each -> take(taken, each.box(), each.object().puic()));
        List<OldPlace> places = new ArrayList<>();
        for (SchematicObject drawn : earlier.objects()) {
            if (objects.contains(drawn.object())) {
                of(drawn, earlier, later, taken).ifPresent(places::add);
            }
        }
        return places;
    }

    /**
     * Goes by the track on the ground, because a project may split, reverse or rename the connections over it. Empty
     * if the later situation has no track where the object's track was.
     */
    private static Optional<OldPlace> of(SchematicObject drawn, Schematic earlier, Schematic later, Quadtree taken) {
        List<Point> track = trackBeside(drawn.object());
        List<Icon.Point> from =
                track.stream().flatMap(at -> earlier.pointAt(at).stream()).toList();
        List<Icon.Point> to =
                track.stream().flatMap(at -> later.pointAt(at).stream()).toList();
        if (track.isEmpty() || from.size() < track.size() || to.size() < track.size()) {
            return Optional.empty();
        }
        // The two schematics may draw this track in opposite directions.
        int last = track.size() - 1;
        boolean reversed = (from.get(last).x() - from.get(0).x())
                        * (to.get(last).x() - to.get(0).x())
                < 0;
        int sign = reversed ? -1 : 1;
        double aside = sign * (drawn.y() - from.get(0).y());
        double x = to.get(0).x() + sign * (drawn.x() - from.get(0).x());
        double y = to.get(0).y() + aside;
        boolean turned = reversed && drawn.symbol().hasDirection();
        Box old = drawn.box();
        double left = x + (turned ? drawn.x() - old.right() : old.x() - drawn.x());
        double top = y + (turned ? drawn.y() - old.bottom() : old.y() - drawn.y());
        // What lies on the track stays there.
        double away = Math.abs(aside) < 0.5 ? 0 : Math.signum(aside);
        DoubleFunction<Box> shifted = by -> new Box(left, top + by, old.width(), old.height());
        double shift = IntStream.rangeClosed(0, MOST_SHIFT)
                .mapToDouble(step -> away * step)
                .filter(by -> isFree(taken, shifted.apply(by), drawn.object().puic()))
                .findFirst()
                .orElse(0);
        take(taken, shifted.apply(shift), "");
        return Optional.of(new OldPlace(drawn, x, y + shift, drawn.rotation() + (turned ? 180 : 0)));
    }

    private record Taken(Envelope area, String puic) {}

    private static void take(Quadtree taken, Box box, String puic) {
        taken.insert(areaOf(box), new Taken(areaOf(box), puic));
    }

    /** An object may overlap its own new place, or a small move would look like a large one. */
    private static boolean isFree(Quadtree taken, Box box, String puic) {
        List<?> near = taken.query(areaOf(box));
        return near.stream()
                .map(Taken.class::cast)
                .noneMatch(other -> !other.puic.equals(puic) && other.area.intersects(areaOf(box)));
    }

    private static Envelope areaOf(Box box) {
        return new Envelope(box.x(), box.right(), box.y(), box.bottom());
    }

    /** The place on its connection that an object is abreast of, and one half a metre towards the middle of that. */
    private static List<Point> trackBeside(DesignObject object) {
        List<List<Point>> lines =
                object.position().map(position -> position.connection().lines()).orElse(List.of());
        Point point = object.point().orElse(null);
        if (point == null || lines.isEmpty()) {
            return object.point().stream().toList();
        }
        double foot = new LengthIndexedLine(new GeometryFactory().createLineString(Polyline.coordinates(lines.get(0))))
                .project(new Coordinate(point.x(), point.y()));
        Polyline line = Polyline.through(lines.get(0));
        return List.of(
                line.at(foot).place(),
                line.at(foot + Math.copySign(0.5, line.length() / 2 - foot)).place());
    }
}
