package org.imxicons.publish.scene;

import java.util.List;
import java.util.Optional;
import org.imxicons.Icon;
import org.imxicons.design.DesignObject;
import org.imxicons.design.schematic.Schematic;
import org.imxicons.design.schematic.SchematicObject;
import org.imxicons.imx.Point;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** Where an object of one schematic would stand on the schematic of a later situation, in millimetres. */
public record OldPlace(SchematicObject drawn, double x, double y, double rotation) {
    /**
     * Goes by the track on the ground, because a project may split, reverse or rename the connections over it. Empty
     * if the later situation has no track where the object's track was.
     */
    public static Optional<OldPlace> of(SchematicObject drawn, Schematic earlier, Schematic later) {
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
        return Optional.of(new OldPlace(
                drawn,
                to.get(0).x() + sign * (drawn.x() - from.get(0).x()),
                to.get(0).y() + sign * (drawn.y() - from.get(0).y()),
                drawn.rotation() + (reversed && drawn.symbol().hasDirection() ? 180 : 0)));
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
