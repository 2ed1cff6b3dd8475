package org.imxicons.design;

import java.util.Optional;
import java.util.function.Consumer;
import org.imxicons.design.network.Compass;
import org.imxicons.design.network.Heading;
import org.imxicons.design.network.JunctionAxis;
import org.imxicons.design.network.TrackNetwork;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.Point;

/** Finds which way the point objects of a situation face. A parent has to be asked for before its sub-objects. */
final class DirectionFinder {
    /** Further from its parent than this, a sub-object follows the curve of the track. */
    private static final double APART_METRES = 50;

    private static final double END_SIGHT_METRES = 10;

    private final TrackNetwork network;
    private final StatedAzimuths azimuths;

    DirectionFinder(Situation situation) {
        network = situation.network;
        azimuths = new StatedAzimuths(new AzimuthEvidence(situation.objects(), network));
    }

    /** Empty where the file gives no azimuth and there is nothing to derive one from. */
    Optional<Direction> of(DesignObject object, Optional<Stand> stand) {
        ImxObject imx = object.imx();
        Optional<JunctionAxis> junction = axisOf(imx);
        if (junction.isPresent()) {
            return derived(junction.get().azimuth(), Direction.Source.PASSAGES);
        }
        if (imx.azimuth().isPresent()) {
            double stated = imx.azimuth().getAsDouble();
            Optional<Direction> trains = facesTrains(object) ? ofTrains(object, stand) : Optional.empty();
            return Optional.of(
                    trains.isPresent()
                            ? azimuths.ofDirected(imx, stated, trains.get(), stand)
                            : azimuths.ofUndirected(imx, stated, facesTrains(object), stand));
        }
        return ofTrains(object, stand)
                .or(() -> ofTrackEnd(imx))
                .or(() -> ofParent(object, stand))
                .or(() -> stand.flatMap(beside -> derived(
                        beside.keepingRight(),
                        beside.isNamed() ? Direction.Source.ALONG_RAIL_CONNECTION : Direction.Source.NEAREST_TRACK)));
    }

    void report(Consumer<String> warnings) {
        azimuths.report(warnings);
    }

    private boolean facesTrains(DesignObject object) {
        return network.names().facing.hasTagOf(object.imx());
    }

    /** The parts of a signal face with it, unless its own direction is only a guess. */
    private Optional<Direction> ofTrains(DesignObject object, Optional<Stand> stand) {
        boolean parentKnows = object.parent()
                .filter(this::facesTrains)
                .flatMap(DesignObject::direction)
                .filter(direction -> direction.source() != Direction.Source.ALONG_RAIL_CONNECTION
                        && direction.source() != Direction.Source.NEAREST_TRACK)
                .isPresent();
        if (parentKnows) {
            return ofParent(object, stand);
        }
        return stand.filter(beside -> beside.heading() != Heading.UNSTATED)
                .flatMap(beside -> derived(beside.travel(), Direction.Source.RAIL_CONNECTION));
    }

    private Optional<Direction> ofTrackEnd(ImxObject object) {
        return network.junction(object.puic())
                .filter(junction -> junction.legs().size() == 1)
                .flatMap(junction -> derived(
                        Compass.opposite(junction.legs().get(0).azimuth(END_SIGHT_METRES)),
                        Direction.Source.TRACK_END));
    }

    private Optional<Direction> ofParent(DesignObject object, Optional<Stand> stand) {
        DesignObject parent = object.parent().orElse(null);
        Point place = object.point().orElse(null);
        if (parent == null || place == null || parent.direction == null) {
            return Optional.empty();
        }
        double azimuth = parent.direction.azimuth();
        Point origin = parent.point().orElse(place);
        double apart = Compass.distance(origin, place);
        if (apart > TrackNetwork.ON_TRACK_METRES
                && axisOf(parent.imx()).filter(JunctionAxis::crossing).isPresent()) {
            // A crossing has blades at both ends, and all face its middle.
            azimuth = Compass.facing(azimuth, Compass.azimuth(place, origin));
        } else if (apart > APART_METRES && stand.isPresent()) {
            azimuth = Compass.facing(stand.get().foot().azimuth(), azimuth);
        }
        return derived(azimuth, Direction.Source.PARENT);
    }

    private Optional<JunctionAxis> axisOf(ImxObject object) {
        return object.children().isEmpty()
                ? Optional.empty()
                : object.point().flatMap(place -> JunctionAxis.of(object, place, network.names()));
    }

    private static Optional<Direction> derived(double azimuth, Direction.Source source) {
        return Optional.of(new Direction(azimuth, source, false));
    }
}
