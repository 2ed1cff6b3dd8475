package org.imxicons.design.schematic.layout;

import java.util.ArrayList;
import java.util.List;
import org.imxicons.svg.Box;

/** What the layout does with boxes. */
public final class Boxes {
    private Boxes() {}

    /** The same box elsewhere. */
    public static Box moved(Box box, double dx, double dy) {
        return new Box(box.x() + dx, box.y() + dy, box.width(), box.height());
    }

    static List<Box> moved(List<Box> boxes, double dx, double dy) {
        List<Box> moved = new ArrayList<>(boxes.size());
        for (Box box : boxes) {
            moved.add(moved(box, dx, dy));
        }
        return moved;
    }

    /** A box of this size about a point. */
    public static Box around(double x, double y, double width, double height) {
        return new Box(x - width / 2, y - height / 2, width, height);
    }

    /** Whether they have more than an edge in common. */
    public static boolean overlap(Box one, Box other) {
        return one.x() < other.right()
                && other.x() < one.right()
                && one.y() < other.bottom()
                && other.y() < one.bottom();
    }
}
