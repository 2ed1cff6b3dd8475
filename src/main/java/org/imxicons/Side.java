package org.imxicons;

/** The side of its track on which an object stands, as the driver of the trains that it addresses sees it. */
public enum Side {
    /** On the driver's left. */
    LEFT,
    /** On the driver's right. */
    RIGHT
}
