package org.imxicons.design.load;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.imxicons.design.model.Facing;
import org.imxicons.design.model.LocatedObject;
import org.imxicons.design.model.SituationModel;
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

    final AzimuthInterpreter azimuths;

    private final TrackNetwork network;
    private final @Nullable SituationModel earlier;
    private final Map<ImxObject, Facing> found = new HashMap<>();
    private final Set<ImxObject> crossings = new HashSet<>();

    /** @param earlier the situation that this one was made from, if there is one */
    DirectionFinder(TrackNetwork network, Map<ImxObject, OwnTrack> tracks, @Nullable SituationModel earlier) {
        this.earlier = earlier;
        this.network = network;
        azimuths = new AzimuthInterpreter(tracks, this::facesTrains);
    }

    /** Empty where the file gives no azimuth and there is nothing to derive one from. */
    Optional<Facing> of(ImxObject object, Optional<OwnTrack> track) {
        Optional<Facing> facing = ofPassages(object)
                .or(() ->
                        object.azimuth().isPresent() ? Optional.of(ofAzimuth(object, track)) : ofTrains(object, track))
                .or(() -> ofTrackEnd(object))
                .or(() -> ofParent(object, track))
                .or(() -> track.map(OwnTrack::guessedFacing));
        facing.ifPresent(known -> found.put(object, known));
        return facing;
    }

    private Optional<Facing> ofPassages(ImxObject object) {
        Optional<JunctionAxis> axis = object.children().isEmpty()
                ? Optional.empty()
                : object.point().flatMap(place -> JunctionAxis.of(object, place, network.names()));
        axis.filter(JunctionAxis::crossing).ifPresent(crossing -> crossings.add(object));
        return axis.map(known -> new Facing(known.azimuth(), Facing.Source.PASSAGES));
    }

    private Facing ofAzimuth(ImxObject object, Optional<OwnTrack> track) {
        double stated = object.azimuth().orElseThrow();
        Optional<Facing> trains = facesTrains(object) ? ofTrains(object, track) : Optional.empty();
        return trains.map(known -> azimuths.ofDirected(object, stated, known, track))
                .or(() -> earlierFacing(object).flatMap(before -> azimuths.unchanged(object, stated, before.azimuth())))
                .orElseGet(() -> facesTrains(object)
                        ? azimuths.ofUndirected(object, stated, track)
                        : azimuths.ofOther(object, stated, track));
    }

    private boolean facesTrains(ImxObject object) {
        return network.names().facing().tags().hasTagOf(object.path());
    }

    /** Only an object that stated an azimuth before says anything of what its new azimuth means. */
    private Optional<Facing> earlierFacing(ImxObject object) {
        return Optional.ofNullable(earlier)
                .flatMap(situation -> situation.network.object(object.puic()).map(situation::locate))
                .filter(before -> before.imx().azimuth().isPresent())
                .map(LocatedObject::facing);
    }

    /** The parts of a signal face the same way as the signal, unless its direction is only a guess. */
    private Optional<Facing> ofTrains(ImxObject object, Optional<OwnTrack> track) {
        Optional<Facing> ofSignal = object.parent().filter(this::facesTrains).map(found::get);
        if (ofSignal.isPresent() && !ofSignal.get().isGuess()) {
            return ofParent(object, track);
        }
        return track.filter(beside -> beside.heading() != Heading.UNSTATED)
                .map(beside -> new Facing(beside.travel(), Facing.Source.RAIL_CONNECTION));
    }

    private Optional<Facing> ofTrackEnd(ImxObject object) {
        return network.junction(object.puic())
                .filter(junction -> junction.legs().size() == 1)
                .map(junction -> Compass.opposite(junction.legs().get(0).azimuth(END_SIGHT_METRES)))
                .map(azimuth -> new Facing(azimuth, Facing.Source.TRACK_END));
    }

    private Optional<Facing> ofParent(ImxObject object, Optional<OwnTrack> track) {
        ImxObject parent = object.parent().orElse(null);
        Point place = object.point().orElse(null);
        Facing ofParent = found.get(parent);
        if (parent == null || place == null || ofParent == null) {
            return Optional.empty();
        }
        double azimuth = ofParent.azimuth();
        Point origin = parent.point().orElse(place);
        double apart = Compass.distance(origin, place);
        if (apart > TrackNetwork.ON_TRACK_METRES && crossings.contains(parent)) {
            // A crossing has blades at both ends, and all face its middle.
            azimuth = Compass.facing(azimuth, Compass.azimuth(place, origin));
        } else if (apart > APART_METRES && track.isPresent()) {
            azimuth = Compass.facing(track.get().foot().azimuth(), azimuth);
        }
        return Optional.of(new Facing(azimuth, Facing.Source.PARENT));
    }
}
