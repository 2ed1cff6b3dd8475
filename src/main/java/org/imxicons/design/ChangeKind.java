package org.imxicons.design;

import java.util.Locale;

/** What happened to an object between two situations. */
public enum ChangeKind {
    /** Only the new situation has its puic. */
    ADDED,
    /** Only the old situation has its puic. */
    REMOVED,
    /** Both have it, and it differs. */
    CHANGED;

    /**
     * The word that files use for this kind of change.
     *
     * @return {@code added}, {@code removed} or {@code changed}
     */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
