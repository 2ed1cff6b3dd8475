package org.imxicons.design.load;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.imxicons.design.model.Facing;
import org.imxicons.design.network.Compass;
import org.imxicons.design.network.Connection;
import org.imxicons.design.network.ConnectionPoint;
import org.imxicons.design.network.Heading;
import org.imxicons.design.network.Leg;
import org.imxicons.design.network.TrackLine;
import org.imxicons.design.network.TrackNetwork;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.Point;
import org.jspecify.annotations.Nullable;

/**
 * The track that a point object belongs to, and where it stands beside that.
 *
 * @param connection null where that piece of track is part of none
 * @param heading of its trains along the connection
 * @param isNamed whether the object names the connection itself
 */
record OwnTrack(@Nullable Connection connection, TrackLine.Foot foot, Heading heading, boolean isNamed) {
    /** Further from the nearest track than this, an object may be meant for something else. */
    private static final double NEAR_METRES = 15;

    /** A part that stands this close to a track of its parent belongs to that one, even if another is nearer. */
    private static final double BESIDE_METRES = 8;

    /** An object can be on several connections: one with a direction goes first, and then the nearest. */
    private static final Comparator<OwnTrack> BEST_FIRST = Comparator.<OwnTrack, Boolean>comparing(
                    track -> track.heading == Heading.UNSTATED)
            .thenComparingDouble(track -> track.foot.distance());

    /** Empty for an object without a point, or without a track near it. */
    static Optional<OwnTrack> of(ImxObject object, TrackNetwork network) {
        return object.point()
                .flatMap(place -> network.locate(object).stream()
                        .map(spot -> new OwnTrack(
                                spot.connection(), spot.connection().line().footOf(place), spot.heading(), true))
                        .min(BEST_FIRST)
                        .or(() -> ofFamily(object, place, network))
                        .or(() -> network.nearestTrack(place, TrackNetwork.REACH_METRES)
                                .map(near -> new OwnTrack(near.connection(), near.foot(), Heading.UNSTATED, false))));
    }

    /** Whether the object is surely meant for this track. */
    boolean isCertain() {
        return isNamed || foot.distance() <= NEAR_METRES;
    }

    /** The direction of its trains; NaN where it names none. */
    double travel() {
        return switch (heading) {
            case DOWNSTREAM -> foot.azimuth();
            case UPSTREAM -> Compass.opposite(foot.azimuth());
            case UNSTATED -> Double.NaN;
        };
    }

    /** What stands beside a Dutch track is mostly on the right of the trains that it is meant for. */
    Facing guessedFacing() {
        return new Facing(
                foot.sideways() < -TrackNetwork.ON_TRACK_METRES ? Compass.opposite(foot.azimuth()) : foot.azimuth(),
                isNamed ? Facing.Source.ALONG_RAIL_CONNECTION : Facing.Source.NEAREST_TRACK);
    }

    private static Optional<OwnTrack> ofFamily(ImxObject object, Point place, TrackNetwork network) {
        Stream<Connection> ofJunction = network.junctionOf(object).stream()
                .flatMap(junction -> junction.legs().stream())
                .map(Leg::connection);
        Stream<Connection> ofParent = object.parent().stream()
                .flatMap(parent -> network.locate(parent).stream())
                .map(ConnectionPoint::connection);
        return Stream.concat(ofJunction, ofParent)
                .map(connection -> new OwnTrack(connection, connection.line().footOf(place), Heading.UNSTATED, false))
                .filter(track -> track.foot.distance() <= BESIDE_METRES && track.isAlongside())
                .min(BEST_FIRST);
    }

    /** Past the end of a line, its nearest place is that end, and the offset says nothing of a side. */
    private boolean isAlongside() {
        return connection != null && foot.measure() > 0 && foot.measure() < connection.length();
    }
}
