package org.imxicons.design.schematic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.imxicons.Icon;
import org.imxicons.design.DesignObject;
import org.imxicons.design.schematic.layout.Boxes;
import org.imxicons.svg.Box;
import org.imxicons.svg.TextStyle;
import org.jspecify.annotations.Nullable;

/**
 * Things that are drawn together. Each is first sketched about the origin, so that the layout learns what room it
 * takes, and then added to the whole sheet where the layout puts it.
 */
final class SheetPart {
    private static final double PER_MILLIMETRE = 100;

    final List<SchematicObject> objects = new ArrayList<>();
    final List<SchematicLabel> labels = new ArrayList<>();
    final List<SchematicShape> shapes = new ArrayList<>();
    final List<Box> room = new ArrayList<>();

    static Icon.Point point(double x, double y) {
        return new Icon.Point(rounded(x), rounded(y));
    }

    /** The point so far along a heading, and so far to the right of it. */
    static Icon.Point towards(double heading, double along, double right) {
        double cos = StrictMath.cos(StrictMath.toRadians(heading));
        double sin = StrictMath.sin(StrictMath.toRadians(heading));
        return new Icon.Point(along * cos - right * sin, along * sin + right * cos);
    }

    static List<Icon.Point> corners(Box box) {
        return List.of(
                new Icon.Point(box.x(), box.y()),
                new Icon.Point(box.right(), box.y()),
                new Icon.Point(box.right(), box.bottom()),
                new Icon.Point(box.x(), box.bottom()));
    }

    static Box boundsOf(List<Icon.Point> points) {
        Box bounds = new Box(points.get(0).x(), points.get(0).y(), 0, 0);
        for (Icon.Point point : points) {
            bounds = bounds.union(new Box(point.x(), point.y(), 0, 0));
        }
        return bounds;
    }

    SheetPart object(SchematicObject object) {
        objects.add(object);
        room.add(object.box());
        return this;
    }

    SheetPart label(SchematicLabel.Kind kind, @Nullable DesignObject owner, String text, TextStyle font, Box box) {
        labels.add(new SchematicLabel(kind, Optional.ofNullable(owner), text, font, box));
        room.add(box);
        return this;
    }

    /** A shape takes no room by itself. */
    SheetPart shape(SchematicShape.Kind kind, @Nullable DesignObject owner, List<Icon.Point> points) {
        shapes.add(new SchematicShape(kind, Optional.ofNullable(owner), points));
        return this;
    }

    SheetPart reserve(Box box) {
        room.add(box);
        return this;
    }

    void add(SheetPart part, double dx, double dy) {
        for (SchematicObject each : part.objects) {
            objects.add(new SchematicObject(
                    each.object(),
                    each.symbol(),
                    rounded(each.x() + dx),
                    rounded(each.y() + dy),
                    rounded(each.rotation()) % 360,
                    moved(each.box(), dx, dy),
                    each.isFork()));
        }
        for (SchematicLabel each : part.labels) {
            labels.add(new SchematicLabel(
                    each.kind(), each.object(), each.text(), each.font(), moved(each.box(), dx, dy)));
        }
        for (SchematicShape each : part.shapes) {
            List<Icon.Point> points = each.points().stream()
                    .map(corner -> point(corner.x() + dx, corner.y() + dy))
                    .toList();
            shapes.add(new SchematicShape(each.kind(), each.object(), points));
        }
    }

    private static Box moved(Box box, double dx, double dy) {
        Box exact = Boxes.moved(box, dx, dy);
        return new Box(rounded(exact.x()), rounded(exact.y()), rounded(exact.width()), rounded(exact.height()));
    }

    private static double rounded(double millimetres) {
        return Math.round(millimetres * PER_MILLIMETRE) / PER_MILLIMETRE;
    }
}
