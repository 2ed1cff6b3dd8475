package org.imxicons.error;

import java.util.List;

/** A path, version, style or icon that the definitions do not have. The message names the nearest that they do. */
public final class UnknownNameException extends BadInputException {
    private static final long serialVersionUID = 1L;

    private final List<String> nearest;

    /** A refusal of {@code what}, such as {@code path 'Signl'}, with valid names that are near it. */
    public UnknownNameException(String what, List<String> nearest) {
        super("unknown " + what + (nearest.isEmpty() ? "" : "; nearest: " + String.join(", ", nearest)));
        this.nearest = List.copyOf(nearest);
    }

    /** Valid names, nearest first. */
    public List<String> nearest() {
        return nearest;
    }
}
