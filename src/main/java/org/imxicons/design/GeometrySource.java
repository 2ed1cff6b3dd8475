package org.imxicons.design;

import java.util.Locale;

/** Where an object's point, lines or areas come from. */
public enum GeometrySource {
    /** Its own coordinates. */
    OWN,
    /** A rail connection: the object is one, or names a range of one. */
    CONNECTION,
    /** The track fragments that it lists. */
    FRAGMENTS,
    /** The track between its limits. */
    DEMARCATION,
    /** The track from its start to its end, over its switches. */
    ROUTE;

    /**
     * The source as data files have it.
     *
     * @return its name in small letters, such as {@code demarcation}
     */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
