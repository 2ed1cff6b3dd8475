package org.imxicons.design.compare;

/** How much a difference matters, the most first. Users get it as a {@code ChangeLevel}, which explains each. */
public enum Level {
    DESIGN,
    BOOKKEEPING,
    FORMAT
}
