package org.imxicons.publish.scene;

import org.imxicons.design.Design;
import org.imxicons.design.Situation;

/** A situation to put on a map, with the design that it is part of and the title that it gets there. */
public record SituationSource(Design design, Situation situation, String title) {}
