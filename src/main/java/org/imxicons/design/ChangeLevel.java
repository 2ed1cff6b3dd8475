package org.imxicons.design;

import java.util.Locale;

/**
 * How much a change matters to a reviewer. The level that matters most comes first.
 *
 * @since 1.2.0
 */
public enum ChangeLevel {
    /** The object was added or removed, has moved or turned, or has another symbol, name, status or function. */
    DESIGN,
    /** Only its records differ: kilometres, measures, source, origin and accuracy. */
    BOOKKEEPING,
    /** The difference is forced by the IMX versions, such as a value that the newer schema dropped. */
    FORMAT;

    /**
     * The word that files use for this level.
     *
     * @return {@code design}, {@code bookkeeping} or {@code format}
     */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
