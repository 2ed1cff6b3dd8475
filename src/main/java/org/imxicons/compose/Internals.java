package org.imxicons.compose;

import org.imxicons.support.Access;

/** What the project's own packages need of the exported classes, and users do not. */
public final class Internals {
    /** The engine of an {@code IconLibrary}. */
    public static final Access<Engine> ENGINE = new Access<>();

    private Internals() {}
}
