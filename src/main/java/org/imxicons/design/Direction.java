package org.imxicons.design;

import java.util.Locale;

/**
 * Which way an object faces. For a signal or a sign, that is the direction of travel of the trains that it addresses.
 *
 * @param azimuth degrees clockwise from the north of the RD grid, from 0 up to 360
 * @param source how it was found
 */
public record Direction(double azimuth, Source source) {
    /** The ways to find a direction. */
    public enum Source {
        /** The file's azimuth, as it stands. */
        GIVEN("given in the file"),
        /** The file's azimuth, read in the meaning that it has for the other objects. */
        CONVERTED("from its azimuth, read as the file means it for other objects"),
        /** The passages of a switch or a crossing. */
        PASSAGES("from its own passages"),
        /** The rail connection and the direction that the object names. */
        RAIL_CONNECTION("from its rail connection and direction"),
        /** The way in which a train runs into the end of a track. */
        TRACK_END("from the track that ends at it"),
        /** The enclosing object. */
        PARENT("from the object that it is part of"),
        /** The rail connection that the object names; which way along it is a guess. */
        ALONG_RAIL_CONNECTION("along its rail connection; the file does not say which way"),
        /** The nearest track; which way along it is a guess. */
        NEAREST_TRACK("along the nearest track; the file does not say which way");

        private final String phrase;

        Source(String phrase) {
            this.phrase = phrase;
        }

        /** {@return the source's name in data files, such as {@code rail_connection}} */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** {@return the words that a person reads after the angle, such as {@code given in the file}} */
        public String phrase() {
            return phrase;
        }
    }
}
