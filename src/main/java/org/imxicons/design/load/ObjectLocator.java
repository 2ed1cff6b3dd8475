package org.imxicons.design.load;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.imxicons.Side;
import org.imxicons.design.model.Facing;
import org.imxicons.design.model.LocatedObject;
import org.imxicons.design.model.LocatedObject.Position;
import org.imxicons.design.model.SituationModel;
import org.imxicons.design.network.Compass;
import org.imxicons.design.network.Connection;
import org.imxicons.design.network.ConnectionPoint;
import org.imxicons.design.network.Junction;
import org.imxicons.design.network.ObjectNames;
import org.imxicons.design.network.Placement;
import org.imxicons.design.network.Stretch;
import org.imxicons.design.network.TrackLine;
import org.imxicons.design.network.TrackNetwork;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.Point;
import org.imxicons.imx.warning.Mention;
import org.imxicons.imx.warning.WarningKind;
import org.jspecify.annotations.Nullable;

/** Works out where each object of a situation is on the track: its direction, position, side and lines. */
final class ObjectLocator {
    /** Nearer to the middle of the track than this, an object is on neither side; a rail is at 0.72. */
    private static final double MIDDLE_METRES = 0.3;
    /** A line further from any track than this has no side. */
    private static final double BESIDE_METRES = 15;

    private final TrackNetwork network;
    private final Map<ImxObject, OwnTrack> tracks = new HashMap<>();
    private final DirectionFinder directions;

    /** @param earlier the situation that this one was made from, if there is one */
    ObjectLocator(TrackNetwork network, List<ImxObject> objects, @Nullable SituationModel earlier) {
        this.network = network;
        objects.forEach(object -> OwnTrack.of(object, network).ifPresent(track -> tracks.put(object, track)));
        directions = new DirectionFinder(network, tracks, earlier);
    }

    /** A parent has to be located before its sub-objects. */
    LocatedObject locate(ImxObject object) {
        if (object.isPoint()) {
            return locatePoint(object, Optional.ofNullable(tracks.get(object)));
        } else if (network.names().tracks().tags().hasTagOf(object.path())) {
            return new LocatedObject(object, null, null, null, Placement.NONE, object.lines());
        }
        Placement placement = network.place(object);
        Side side = object.lines().isEmpty() ? null : sideOfLine(object.lines().get(0));
        List<List<Point>> lines =
                LocatedObject.hasCoordinates(object) ? object.lines() : Stretch.lines(placement.stretches());
        return new LocatedObject(object, null, side, positionByMeasure(object), placement, lines);
    }

    /** Gives one warning for each kind of flaw that may make the picture of the situation wrong. */
    void report(SituationModel situation, SituationWarnings warnings) {
        directions.azimuths.report(warnings);
        List<Mention> broken = new ArrayList<>();
        network.broken()
                .forEach((connection, reason) ->
                        broken.add(ObjectNames.mention(connection).because(reason)));
        List<Mention> repeated = new ArrayList<>();
        List<Mention> far = new ArrayList<>();
        List<Mention> doubtful = new ArrayList<>();
        for (ImxObject object : situation.objects) {
            LocatedObject located = situation.locate(object);
            if (!object.equals(network.object(object.puic()).orElse(object))) {
                repeated.add(ObjectNames.mention(object));
            }
            if (followsFarConnection(located.facing(), tracks.get(object))) {
                far.add(ObjectNames.mention(object));
            }
            located.whyPlaceIsDoubtful()
                    .ifPresent(
                            reason -> doubtful.add(ObjectNames.mention(object).because(reason)));
        }
        warnings.warn(WarningKind.CONNECTION_WITHOUT_LINE, broken);
        warnings.warn(WarningKind.CROWDED_JUNCTION, crowdedJunctions());
        warnings.warn(WarningKind.REPEATED_PUIC, repeated);
        warnings.warn(WarningKind.FAR_FROM_CONNECTION, far);
        warnings.warn(WarningKind.DOUBTFUL_PLACE, doubtful);
    }

    /** A junction that the design only names is told by its first connection. */
    private List<Mention> crowdedJunctions() {
        List<Mention> crowded = new ArrayList<>();
        for (Junction junction : network.junctions()) {
            junction.whyTooCrowded()
                    .ifPresent(why -> crowded.add(junction.imx()
                            .map(object -> ObjectNames.mention(object).because(why))
                            .orElseGet(() -> ObjectNames.mention(
                                            junction.legs().get(0).connection().imx())
                                    .because("it ends in " + junction + ", with " + why))));
        }
        return crowded;
    }

    private static boolean followsFarConnection(@Nullable Facing facing, @Nullable OwnTrack track) {
        return facing != null
                && facing.source() == Facing.Source.RAIL_CONNECTION
                && track != null
                && track.foot().distance() > TrackNetwork.REACH_METRES;
    }

    private LocatedObject locatePoint(ImxObject object, Optional<OwnTrack> track) {
        Facing facing = directions.of(object, track).orElse(null);
        Side side = null;
        Position position = object.point().isEmpty() ? positionByMeasure(object) : null;
        if (track.isPresent()) {
            OwnTrack own = track.get();
            Connection connection = own.connection();
            position = connection == null
                    ? null
                    : position(object, connection, own.foot().measure(), own.isNamed());
            side = facing == null ? null : sideOfPoint(object, own, facing.azimuth());
        }
        return new LocatedObject(object, facing, side, position, Placement.NONE, object.lines());
    }

    private @Nullable Position positionByMeasure(ImxObject object) {
        List<ConnectionPoint> spots = network.locate(object);
        return spots.isEmpty()
                ? null
                : position(object, spots.get(0).connection(), spots.get(0).measure(), true);
    }

    private Position position(ImxObject object, Connection connection, double nearest, boolean isNamed) {
        double measure = isNamed ? network.statedMeasure(object, connection).orElse(nearest) : nearest;
        return new Position(connection, measure, isNamed);
    }

    /** Files put what is fixed to a rail in the middle of the track, and may say which rail it is. */
    private @Nullable Side sideOfPoint(ImxObject object, OwnTrack track, double travel) {
        Side measured = side(track.foot(), travel);
        if (measured != null || !track.isNamed()) {
            return measured;
        }
        boolean downstream = Compass.sameWay(track.foot().azimuth(), travel);
        String stated = network.names().positions().rail().text(object.properties());
        return TrackNetwork.sideNamed(network.names(), stated)
                .map(rail -> (rail == Side.RIGHT) == downstream ? Side.RIGHT : Side.LEFT)
                .orElse(null);
    }

    private @Nullable Side sideOfLine(List<Point> line) {
        Point from = line.get(line.size() / 2 - 1);
        Point to = line.get(line.size() / 2);
        return network.nearestTrack(new Point((from.x() + to.x()) / 2, (from.y() + to.y()) / 2), BESIDE_METRES)
                .map(track -> side(track.foot(), Compass.azimuth(from, to)))
                .orElse(null);
    }

    private static @Nullable Side side(TrackLine.Foot foot, double travel) {
        if (Math.abs(foot.sideways()) < MIDDLE_METRES) {
            return null;
        }
        return foot.offsetFacing(travel) > 0 ? Side.RIGHT : Side.LEFT;
    }
}
