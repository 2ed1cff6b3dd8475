package org.imxicons.compose;

import java.util.function.Function;
import org.imxicons.support.Access;

/** What the project's own packages need of the exported classes, and users do not. */
public final class Internals {
    /** The engine of an {@code IconLibrary}. */
    public static final Access<Engine> ENGINE = new Access<>();

    /** The paint of an {@code Icon} that is a line or an area, by the name of a style. */
    public static final Access<Function<String, Paint>> PAINT = new Access<>();

    private Internals() {}
}
