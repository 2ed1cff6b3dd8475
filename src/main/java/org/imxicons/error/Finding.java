package org.imxicons.error;

import java.io.Serializable;
import java.util.Locale;

/**
 * Something wrong in a definition file. It prints as {@code file:line:column: error: message}.
 *
 * @param file the file, as reached from the folder that was given
 * @param line the line, from 1
 * @param column the column, from 1
 * @param severity whether the set is refused for it
 * @param message the cause and, for a likely typo, the nearest valid word
 */
public record Finding(String file, int line, int column, Severity severity, String message) implements Serializable {
    /** How much a finding matters. */
    public enum Severity {
        /** The set does not load. */
        ERROR,
        /** The set loads, but something in it has no effect, or not the one that seems meant. */
        WARNING
    }

    /**
     * Tells an error in the definitions from a warning.
     *
     * @return whether this finding keeps the set from loading
     */
    public boolean isError() {
        return severity == Severity.ERROR;
    }

    @Override
    public String toString() {
        return file + ":" + line + ":" + column + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + message;
    }
}
