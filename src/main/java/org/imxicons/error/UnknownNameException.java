package org.imxicons.error;

import java.util.List;

/** A path, version, style or icon that the definitions do not have. The message names the nearest that they do. */
public final class UnknownNameException extends BadInputException {
    private static final long serialVersionUID = 1L;

    private final List<String> nearest;

    /**
     * Refuses a name that the definitions do not have.
     *
     * @param what its kind and the name, such as {@code path 'Signl'}
     * @param nearest valid names that are near it, nearest first
     */
    public UnknownNameException(String what, List<String> nearest) {
        super("unknown " + what + (nearest.isEmpty() ? "" : "; nearest: " + String.join(", ", nearest)));
        this.nearest = List.copyOf(nearest);
    }

    /**
     * The names that may have been meant instead of the unknown one.
     *
     * @return valid names, nearest first
     */
    public List<String> nearest() {
        return nearest;
    }
}
