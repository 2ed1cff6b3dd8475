package org.imxicons.svg.internal.render;

/** An output that can make a group see-through as a whole, without turning it into a bitmap. */
public interface GroupingOutput {
    /** Asks for the element's parent to be drawn as one, at this opacity, and for its children's filters to be left out. */
    void groupParent(float opacity);
}
