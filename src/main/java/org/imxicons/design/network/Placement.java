package org.imxicons.design.network;

import java.util.List;
import org.imxicons.imx.ImxObject;
import org.jspecify.annotations.Nullable;

/**
 * Where on the track an object lies that has no place of its own.
 *
 * @param basis what that was worked out from; null where it has no stretches
 * @param limits the objects at which it ends, as far as the design has them
 * @param flaw why it has no stretches, or why those that it has may be wrong; empty where nothing is amiss
 */
public record Placement(@Nullable Basis basis, List<Stretch> stretches, List<ImxObject> limits, String flaw) {
    /** For an object that does not lie along the track. */
    public static final Placement NONE = new Placement(null, List.of(), List.of(), "");

    /** {@code GeometrySource} has the same names, and explains each. */
    public enum Basis {
        CONNECTION,
        FRAGMENTS,
        DEMARCATION,
        ROUTE
    }
}
