package org.imxicons.design.network;

/** Why a connection has no line, or an object no place on the track. It costs only that object. */
final class Unplaceable extends Exception {
    private static final long serialVersionUID = 1L;

    Unplaceable(String reason) {
        super(reason, null, false, false);
    }

    String reason() {
        return String.valueOf(getMessage());
    }
}
