package org.imxicons.geometry;

import java.util.Locale;

/**
 * Which way an object faces. Angles are in degrees clockwise from the north of the RD grid.
 *
 * @param azimuth given or derived
 * @param source how the azimuth was found
 * @param heading where its symbol points: the azimuth, except that a junction always lies on its passages
 */
public record Direction(double azimuth, Source source, double heading) {
    /** The ways to find a direction, in the order in which they are tried. */
    public enum Source {
        GIVEN("given in the file"),
        PASSAGES("from its own passages"),
        RAIL_CONNECTION("from its rail connection and direction"),
        TRACK_END("from the track that ends at it"),
        PARENT("from the object that it is part of"),
        ALONG_RAIL_CONNECTION("along its rail connection; the file does not say which way"),
        NEAREST_TRACK("along the nearest track; the file does not say which way");

        private final String phrase;

        Source(String phrase) {
            this.phrase = phrase;
        }

        /** As data files have it: {@code rail_connection}. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** As a person reads it after the angle. */
        public String phrase() {
            return phrase;
        }
    }

    Direction(double azimuth, Source source) {
        this(azimuth, source, azimuth);
    }
}
