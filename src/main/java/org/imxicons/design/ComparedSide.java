package org.imxicons.design;

/**
 * The old or the new side of a comparison.
 *
 * @param design the design that it is part of
 * @param situation the objects that are compared
 * @param title what to call it: the design's name, the situation's, or both, so that it differs from the other side's
 */
public record ComparedSide(Design design, Situation situation, String title) {}
