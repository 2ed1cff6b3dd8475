package org.imxicons.publish.annotation;

import org.imxicons.svg.Outline;

/** The shapes that tell categories of annotation apart without their colours. */
public enum Mark {
    PLUS(
            -0.34, -1, 0.34, -1, 0.34, -0.34, 1, -0.34, 1, 0.34, 0.34, 0.34, 0.34, 1, -0.34, 1, -0.34, 0.34, -1, 0.34,
            -1, -0.34, -0.34, -0.34),
    CROSS(
            -0.5, -0.92, 0, -0.42, 0.5, -0.92, 0.92, -0.5, 0.42, 0, 0.92, 0.5, 0.5, 0.92, 0, 0.42, -0.5, 0.92, -0.92,
            0.5, -0.42, 0, -0.92, -0.5),
    TRIANGLE(0, -0.85, 0.9, 0.7, -0.9, 0.7),
    SQUARE(-0.7, -0.7, 0.7, -0.7, 0.7, 0.7, -0.7, 0.7),
    DIAMOND(0, -1, 1, 0, 0, 1, -1, 0);

    private final String pathData;

    Mark(double... corners) {
        pathData = Outline.polygon(corners).toString();
    }

    /** As an SVG path from -1 to 1, with y down. */
    public String pathData() {
        return pathData;
    }
}
