package org.imxicons.compose;

import org.imxicons.definition.drawing.Snippet;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.svg.Transform;
import org.jspecify.annotations.Nullable;

/**
 * A snippet where it is drawn.
 *
 * @param transform may be empty, as may the text
 * @param mirrored whether its shapes are mirrored across its own x axis
 * @param color the name of a colour that takes the place of the pens'
 */
record PlacedPart(
        Snippet snippet,
        String transform,
        String text,
        boolean mirrored,
        @Nullable Scalar color) {
    PlacedPart withoutColor() {
        return new PlacedPart(snippet, transform, text, mirrored, null);
    }

    Transform matrix() {
        return transform.isEmpty() ? Transform.IDENTITY : Transform.parse(transform);
    }

    /** The degrees clockwise by which its transform turns its +x. */
    double tilt() {
        if (!transform.contains("rotate") && !transform.contains("matrix") && !transform.contains("scale")) {
            return 0;
        }
        Transform matrix = matrix();
        return Math.toDegrees(StrictMath.atan2(matrix.y(1, 0) - matrix.y(0, 0), matrix.x(1, 0) - matrix.x(0, 0)));
    }
}
