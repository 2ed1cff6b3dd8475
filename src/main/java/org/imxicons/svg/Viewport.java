package org.imxicons.svg;

import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** How a {@code viewBox} lands in the room that it is given. */
final class Viewport {
    private Viewport() {}

    static @Nullable Box viewBox(Element element) {
        Numbers numbers = new Numbers(Dom.get(element, "viewBox"));
        double x = numbers.next();
        double y = numbers.next();
        double width = numbers.next();
        double height = numbers.next();
        return width > 0 && height > 0 ? new Box(x, y, width, height) : null;
    }

    /** From the view to the room, by a {@code preserveAspectRatio} value; an empty one centres the view within. */
    static Transform fit(Box view, Box room, String aspect) {
        double scaleX = room.width() / view.width();
        double scaleY = room.height() / view.height();
        if (!aspect.contains("none")) {
            scaleX = aspect.contains("slice") ? Math.max(scaleX, scaleY) : Math.min(scaleX, scaleY);
            scaleY = scaleX;
        }
        double x = room.x() + (room.width() - view.width() * scaleX) * alignment(aspect, "x");
        double y = room.y() + (room.height() - view.height() * scaleY) * alignment(aspect, "Y");
        return new Transform(scaleX, 0, 0, scaleY, x - view.x() * scaleX, y - view.y() * scaleY);
    }

    private static double alignment(String aspect, String axis) {
        return aspect.contains(axis + "Min") ? 0 : aspect.contains(axis + "Max") ? 1 : 0.5;
    }
}
