package org.imxicons.svg;

import java.awt.geom.Rectangle2D;
import org.imxicons.error.BadInputException;
import org.imxicons.svg.internal.css.ColorValues;
import org.imxicons.svg.internal.dom.Dom;
import org.imxicons.svg.internal.dom.Lengths;
import org.jsoup.nodes.Element;

/**
 * A drop shadow, in pixels of the finished picture.
 *
 * @param dx how far it falls to the right
 * @param dy how far it falls down
 * @param blur the standard deviation of the blur; 0 gives a hard edge
 * @param color a CSS colour
 * @param opacity from 0 to 1
 */
public record Shadow(double dx, double dy, double blur, String color, double opacity) {
    /**
     * Makes a shadow.
     *
     * @param dx how far it falls to the right
     * @param dy how far it falls down
     * @param blur the standard deviation of the blur; 0 gives a hard edge
     * @param color a CSS colour
     * @param opacity from 0 to 1
     * @throws BadInputException if the colour is unknown or a number is out of range
     */
    public Shadow {
        ColorValues.checkedColor(color);
        if (!Double.isFinite(dx + dy + blur) || blur < 0) {
            throw new BadInputException("a shadow's offset must be finite, and its blur 0 or more");
        }
        if (!(opacity >= 0 && opacity <= 1)) {
            throw new BadInputException("a shadow's opacity must be from 0 to 1, not " + Lengths.shown(opacity));
        }
    }

    /** Spelled out, because older viewers lack {@code feDropShadow}. */
    Element filter(String id, double width, double height) {
        Element filter = Dom.boxed("filter", new Rectangle2D.Double(0, 0, width, height), "id", id);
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
