package org.imxicons.design.network;

/** A way along a connection. */
public enum Heading {
    /** Away from its start. */
    DOWNSTREAM,
    /** Towards its start. */
    UPSTREAM,
    /** The file says neither: none, both or unknown. */
    UNSTATED
}
