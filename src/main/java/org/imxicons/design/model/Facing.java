package org.imxicons.design.model;

/** The way in which a point object faces, in degrees clockwise from north. Users get it as a {@code Direction}. */
public record Facing(double azimuth, Source source) {
    /** How it was found. {@code Direction.Source} has the same names, and explains each. */
    public enum Source {
        GIVEN,
        CONVERTED,
        PASSAGES,
        RAIL_CONNECTION,
        TRACK_END,
        PARENT,
        ALONG_RAIL_CONNECTION,
        NEAREST_TRACK
    }

    /** Whether the object lies along its track, but might just as well face the other way. */
    public boolean isGuess() {
        return source == Source.ALONG_RAIL_CONNECTION || source == Source.NEAREST_TRACK;
    }
}
