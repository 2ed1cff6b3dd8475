package org.imxicons.design.load;

import org.imxicons.design.network.Compass;
import org.imxicons.design.network.TrackLine;
import org.imxicons.design.network.TrackNetwork;

/** What a producer means by the azimuth of a signal or a sign. The schema does not say. */
enum AzimuthMeaning {
    /** The direction of travel, clockwise from north. */
    TRAVEL("is the direction of travel"),
    /** At a right angle to the track, pointing away from it. */
    OUTWARD("points away from the track"),
    /** The direction of travel, anticlockwise from east. */
    FROM_EAST("is counted anticlockwise from east");

    /** Real azimuths are within a few degrees of their track, and the meanings mostly lie far apart. */
    static final double TOLERANCE_DEGREES = 15;

    /** Two azimuths this close are the same, whatever else they could be. */
    static final double SAME_DEGREES = 2;

    final String phrase;

    AzimuthMeaning(String phrase) {
        this.phrase = phrase;
    }

    /** The direction of travel that an azimuth stands for. With an outward one, the object is taken to stand on the right. */
    double travel(double stated) {
        return switch (this) {
            case TRAVEL -> stated;
            case OUTWARD -> Compass.normal(stated - 90);
            case FROM_EAST -> Compass.normal(90 - stated);
        };
    }

    /** By how many degrees an azimuth misses a known direction of travel; {@code offset} is positive on the right. */
    double misses(double stated, double travel, double offset) {
        double error = Compass.between(travel(stated), travel);
        if (this != OUTWARD || offset > TrackNetwork.ON_TRACK_METRES) {
            return error;
        }
        return offset < -TrackNetwork.ON_TRACK_METRES ? 180 - error : Math.min(error, 180 - error);
    }

    /** Whether an azimuth lies along a track, one way or the other. */
    boolean liesAlong(double stated, TrackLine.Foot track) {
        double error = Compass.between(travel(stated), track.azimuth());
        return Math.min(error, 180 - error) <= TOLERANCE_DEGREES;
    }
}
