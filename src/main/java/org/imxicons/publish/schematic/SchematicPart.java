package org.imxicons.publish.schematic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.imxicons.Icon;
import org.imxicons.design.DesignObject;
import org.imxicons.design.schematic.Schematic;
import org.imxicons.design.schematic.SchematicConnection;
import org.imxicons.design.schematic.SchematicLabel;
import org.imxicons.design.schematic.SchematicObject;
import org.imxicons.design.schematic.SchematicShape;
import org.imxicons.imx.Point;
import org.imxicons.svg.Box;
import org.jspecify.annotations.Nullable;

/** The part of a schematic that is to be drawn, and the box round it. */
record SchematicPart(
        List<SchematicConnection> connections,
        List<SchematicObject> objects,
        List<SchematicLabel> labels,
        List<SchematicShape> shapes,
        Box bounds) {
    /** The ground is sampled so finely to find where a track leaves the area. */
    private static final double STEP_METRES = 2;
    /** A label or mark of a track or a stretch is kept if it is this near to what is drawn of a track. */
    private static final double NEAR = 8;

    /** What lies in an area on the ground, or everything. The layout stays that of the whole, so parts fit together. */
    static SchematicPart of(Schematic schematic, @Nullable Box area) {
        if (area == null) {
            return new SchematicPart(
                    schematic.connections(),
                    schematic.objects(),
                    schematic.labels(),
                    schematic.shapes(),
                    schematic.bounds());
        }
        List<SchematicConnection> connections = schematic.connections().stream()
                .map(each -> new SchematicConnection(each.object(), linesWithin(schematic, each.object(), area)))
                .filter(each -> !each.lines().isEmpty())
                .toList();
        List<Box> tracks = connections.stream()
                .flatMap(each -> each.lines().stream())
                .map(SchematicPart::boundsOf)
                .toList();
        List<SchematicObject> objects = schematic.objects().stream()
                .filter(each -> shows(Optional.of(each.object()), each.box(), area, tracks))
                .toList();
        List<SchematicLabel> labels = schematic.labels().stream()
                .filter(each -> shows(each.object(), each.box(), area, tracks))
                .toList();
        List<SchematicShape> shapes = schematic.shapes().stream()
                .filter(each -> shows(each.object(), boundsOf(each.points()), area, tracks))
                .toList();
        List<Box> boxes = new ArrayList<>(tracks);
        objects.forEach(each -> boxes.add(each.box()));
        labels.forEach(each -> boxes.add(each.box()));
        return new SchematicPart(
                connections,
                objects,
                labels,
                shapes,
                boxes.stream().reduce(Box::union).orElse(new Box(0, 0, 0, 0)));
    }

    /** What reaches into a window on the sheet. */
    SchematicPart in(Box window) {
        return new SchematicPart(
                connections.stream()
                        .filter(each -> each.lines().stream().anyMatch(line -> touch(boundsOf(line), window)))
                        .toList(),
                objects.stream().filter(each -> touch(each.box(), window)).toList(),
                labels.stream().filter(each -> touch(each.box(), window)).toList(),
                shapes.stream()
                        .filter(each -> touch(boundsOf(each.points()), window))
                        .toList(),
                window);
    }

    boolean isEmpty() {
        return connections.isEmpty() && objects.isEmpty() && labels.isEmpty();
    }

    private static List<List<Icon.Point>> linesWithin(Schematic schematic, DesignObject connection, Box area) {
        List<List<Icon.Point>> lines = new ArrayList<>();
        List<Point> ground = connection.lines().get(0);
        double reached = 0;
        double entered = Double.NaN;
        for (int i = 1; i < ground.size(); i++) {
            Point from = ground.get(i - 1);
            double east = ground.get(i).x() - from.x();
            double north = ground.get(i).y() - from.y();
            double length = Math.sqrt(east * east + north * north);
            for (int step = 0; step * STEP_METRES < length; step++) {
                double along = step * STEP_METRES;
                boolean inside = contains(area, from.x() + east * along / length, from.y() + north * along / length);
                if (inside == Double.isNaN(entered)) {
                    lines.addAll(inside ? List.of() : schematic.linesOf(connection, entered, reached + along));
                    entered = inside ? reached + along : Double.NaN;
                }
            }
            reached += length;
        }
        lines.addAll(Double.isNaN(entered) ? List.of() : schematic.linesOf(connection, entered, reached));
        return lines;
    }

    private static boolean shows(Optional<DesignObject> owner, Box box, Box area, List<Box> tracks) {
        return owner.flatMap(DesignObject::point)
                .map(point -> contains(area, point.x(), point.y()))
                .orElseGet(() -> tracks.stream().anyMatch(track -> touch(track.padded(NEAR), box)));
    }

    static Box boundsOf(List<Icon.Point> points) {
        return points.stream()
                .map(point -> new Box(point.x(), point.y(), 0, 0))
                .reduce(Box::union)
                .orElseThrow();
    }

    private static boolean contains(Box box, double x, double y) {
        return box.x() <= x && x <= box.right() && box.y() <= y && y <= box.bottom();
    }

    private static boolean touch(Box one, Box other) {
        return one.x() <= other.right()
                && other.x() <= one.right()
                && one.y() <= other.bottom()
                && other.y() <= one.bottom();
    }
}
