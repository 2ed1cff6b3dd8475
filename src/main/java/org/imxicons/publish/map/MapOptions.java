package org.imxicons.publish.map;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * The choices in making a map. What is null is taken from the design.
 *
 * @param title heads the page, the project and the plan
 * @param situation the one that the plan shows, and that the page and the project open with
 * @param area what the plan shows, in RD New
 * @param scale of the plan; 1000 for 1:1000
 * @param pdf whether to write the plan as PDF too
 */
public record MapOptions(
        String title,
        @Nullable String situation,
        @Nullable Envelope area,
        @Nullable Integer scale,
        boolean pdf) {}
