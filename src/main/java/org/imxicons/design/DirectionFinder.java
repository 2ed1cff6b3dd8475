package org.imxicons.design;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.imxicons.design.network.Compass;
import org.imxicons.design.network.Heading;
import org.imxicons.design.network.JunctionAxis;
import org.imxicons.design.network.TrackNetwork;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.Point;
import org.jspecify.annotations.Nullable;

/** Finds which way the point objects of a situation face. A parent has to be asked for before its sub-objects. */
final class DirectionFinder {
    /** Further from its parent than this, a sub-object follows the curve of the track. */
    private static final double APART_METRES = 50;

    private static final double END_SIGHT_METRES = 10;

    private final TrackNetwork network;
    private final StatedAzimuths azimuths;
    private final @Nullable Situation earlier;
    private final Set<DesignObject> crossings = new HashSet<>();

    /** @param earlier the situation that this one was made from, if there is one */
    DirectionFinder(TrackNetwork network, Map<DesignObject, OwnTrack> tracks, @Nullable Situation earlier) {
        this.earlier = earlier;
        this.network = network;
        azimuths = new StatedAzimuths(new AzimuthEvidence(tracks, network.names()));
    }

    /** Empty where the file gives no azimuth and there is nothing to derive one from. */
    Optional<Direction> of(DesignObject object, Optional<OwnTrack> track) {
        ImxObject imx = object.imx();
        Optional<JunctionAxis> junction = axisOf(imx);
        if (junction.isPresent()) {
            if (junction.get().crossing()) {
                crossings.add(object);
            }
            return derived(junction.get().azimuth(), Direction.Source.PASSAGES);
        }
        if (imx.azimuth().isPresent()) {
            double stated = imx.azimuth().getAsDouble();
            Optional<Direction> trains = facesTrains(object) ? ofTrains(object, track) : Optional.empty();
            if (trains.isPresent()) {
                return Optional.of(azimuths.ofDirected(imx, stated, trains.get(), track));
            }
            return earlierDirection(object)
                    .flatMap(before -> azimuths.unchanged(stated, before.azimuth()))
                    .or(() -> Optional.of(
                            facesTrains(object)
                                    ? azimuths.ofUndirected(imx, stated, track)
                                    : azimuths.ofOther(imx, stated, track)));
        }
        return ofTrains(object, track)
                .or(() -> ofTrackEnd(imx))
                .or(() -> ofParent(object, track))
                .or(() -> track.map(OwnTrack::guessedDirection));
    }

    void report(Consumer<String> warnings) {
        azimuths.report(warnings);
    }

    private boolean facesTrains(DesignObject object) {
        return network.names().facing().tags().hasTagOf(object.imx().path());
    }

    /** One that was only guessed says nothing of what an azimuth means. */
    private Optional<Direction> earlierDirection(DesignObject object) {
        return Optional.ofNullable(earlier)
                .flatMap(situation -> situation.find(object.puic()))
                .filter(before -> before.statedAzimuth().isPresent())
                .flatMap(DesignObject::direction);
    }

    /** The parts of a signal face with it, unless its own direction is only a guess. */
    private Optional<Direction> ofTrains(DesignObject object, Optional<OwnTrack> track) {
        boolean parentKnows = object.parent()
                .filter(this::facesTrains)
                .flatMap(DesignObject::direction)
                .filter(direction -> direction.source() != Direction.Source.ALONG_RAIL_CONNECTION
                        && direction.source() != Direction.Source.NEAREST_TRACK)
                .isPresent();
        if (parentKnows) {
            return ofParent(object, track);
        }
        return track.filter(beside -> beside.heading() != Heading.UNSTATED)
                .flatMap(beside -> derived(beside.travel(), Direction.Source.RAIL_CONNECTION));
    }

    private Optional<Direction> ofTrackEnd(ImxObject object) {
        return network.junction(object.puic())
                .filter(junction -> junction.legs().size() == 1)
                .flatMap(junction -> derived(
                        Compass.opposite(junction.legs().get(0).azimuth(END_SIGHT_METRES)),
                        Direction.Source.TRACK_END));
    }

    private Optional<Direction> ofParent(DesignObject object, Optional<OwnTrack> track) {
        DesignObject parent = object.parent().orElse(null);
        Point place = object.point().orElse(null);
        if (parent == null || place == null || parent.direction == null) {
            return Optional.empty();
        }
        double azimuth = parent.direction.azimuth();
        Point origin = parent.point().orElse(place);
        double apart = Compass.distance(origin, place);
        if (apart > TrackNetwork.ON_TRACK_METRES && crossings.contains(parent)) {
            // A crossing has blades at both ends, and all face its middle.
            azimuth = Compass.facing(azimuth, Compass.azimuth(place, origin));
        } else if (apart > APART_METRES && track.isPresent()) {
            azimuth = Compass.facing(track.get().foot().azimuth(), azimuth);
        }
        return derived(azimuth, Direction.Source.PARENT);
    }

    private Optional<JunctionAxis> axisOf(ImxObject object) {
        return object.children().isEmpty()
                ? Optional.empty()
                : object.point().flatMap(place -> JunctionAxis.of(object, place, network.names()));
    }

    private static Optional<Direction> derived(double azimuth, Direction.Source source) {
        return Optional.of(new Direction(azimuth, source));
    }
}
