package org.imxicons.design;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.imxicons.design.network.Compass;
import org.imxicons.design.network.Connection;
import org.imxicons.design.network.Heading;
import org.imxicons.design.network.Leg;
import org.imxicons.design.network.Spot;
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
record Stand(@Nullable Connection connection, TrackLine.Foot foot, Heading heading, boolean isNamed) {
    /** A part that stands this close to a track of its parent belongs to that one, even if another is nearer. */
    private static final double BESIDE_METRES = 8;

    /** An object can be on several connections: one with a direction goes first, and then the nearest. */
    private static final Comparator<Stand> BEST_FIRST = Comparator.<Stand, Boolean>comparing(
                    stand -> stand.heading == Heading.UNSTATED)
            .thenComparingDouble(stand -> stand.foot.distance());

    /** Empty for an object without a point, or without a track near it. */
    static Optional<Stand> of(ImxObject object, TrackNetwork network) {
        return object.point()
                .flatMap(place -> network.locate(object).stream()
                        .map(spot -> new Stand(
                                spot.connection(), spot.connection().line().footOf(place), spot.heading(), true))
                        .min(BEST_FIRST)
                        .or(() -> ofFamily(object, place, network))
                        .or(() -> network.nearestTrack(place, TrackNetwork.REACH_METRES)
                                .map(near -> new Stand(near.connection(), near.foot(), Heading.UNSTATED, false))));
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
    double keepingRight() {
        return foot.offset() < -TrackNetwork.ON_TRACK_METRES ? Compass.opposite(foot.azimuth()) : foot.azimuth();
    }

    private static Optional<Stand> ofFamily(ImxObject object, Point place, TrackNetwork network) {
        Stream<Connection> ofJunction = network.junctionOf(object).stream()
                .flatMap(junction -> junction.legs().stream())
                .map(Leg::connection);
        Stream<Connection> ofParent = object.parent().stream()
                .flatMap(parent -> network.locate(parent).stream())
                .map(Spot::connection);
        return Stream.concat(ofJunction, ofParent)
                .map(connection -> new Stand(connection, connection.line().footOf(place), Heading.UNSTATED, false))
                .filter(stand -> stand.foot.distance() <= BESIDE_METRES && stand.isAbreast())
                .min(BEST_FIRST);
    }

    /** Past the end of a line, its nearest place is that end, and the offset says nothing of a side. */
    private boolean isAbreast() {
        return connection != null && foot.measure() > 0 && foot.measure() < connection.length();
    }
}
