package org.imxicons.svg;

import org.imxicons.error.BadInputException;
import org.jsoup.nodes.Element;

/**
 * A drop shadow, in pixels of the finished picture.
 *
 * @param blur the standard deviation of the blur; 0 gives a hard edge
 * @param opacity from 0 to 1
 */
public record Shadow(double dx, double dy, double blur, String color, double opacity) {
    /** A shadow whose values are in range. */
    public Shadow {
        Colors.argb(color);
        if (!Double.isFinite(dx + dy + blur) || blur < 0) {
            throw new BadInputException("a shadow's offset must be finite, and its blur 0 or more");
        }
        if (!(opacity >= 0 && opacity <= 1)) {
            throw new BadInputException("a shadow's opacity must be from 0 to 1, not " + Lengths.shown(opacity));
        }
    }

    /** Spelled out, because older viewers lack {@code feDropShadow}. */
    Element filter(String id, double width, double height) {
        Element filter = Dom.boxed("filter", new Box(0, 0, width, height));
        Dom.set(filter, "id", id);
        Dom.set(filter, "filterUnits", "userSpaceOnUse");
        Dom.set(filter, "color-interpolation-filters", "sRGB");
        return filter.appendChild(Dom.element("feGaussianBlur", "in", "SourceAlpha", "stdDeviation", Svg.number(blur)))
                .appendChild(Dom.element("feOffset", "dx", Svg.number(dx), "dy", Svg.number(dy), "result", "shape"))
                .appendChild(Dom.element("feFlood", "flood-color", color, "flood-opacity", Svg.number(opacity)))
                .appendChild(Dom.element("feComposite", "in2", "shape", "operator", "in", "result", "shadow"))
                .appendChild(Dom.element("feMerge")
                        .appendChild(Dom.element("feMergeNode", "in", "shadow"))
                        .appendChild(Dom.element("feMergeNode", "in", "SourceGraphic")));
    }
}
