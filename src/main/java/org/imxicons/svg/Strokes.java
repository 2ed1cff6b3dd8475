package org.imxicons.svg;

/** Whether a bounding box holds the strokes, with their caps and joins, or the geometry alone. */
public enum Strokes {
    /** All that is painted. */
    INCLUDED,
    /** The shapes as if they had no stroke. */
    EXCLUDED
}
