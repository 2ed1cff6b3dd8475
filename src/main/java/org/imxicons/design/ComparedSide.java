package org.imxicons.design;

/**
 * One of the two states that a comparison holds against each other.
 *
 * @param design the design that it is part of
 * @param situation the objects that are compared
 * @param title what to call it: the design's name, the situation's, or both, so that it differs from the other side's
 */
public record ComparedSide(Design design, Situation situation, String title) {}
