package org.imxicons.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.imxicons.Side;
import org.imxicons.design.network.Compass;
import org.imxicons.design.network.Connection;
import org.imxicons.design.network.Placement;
import org.imxicons.design.network.Stretch;
import org.imxicons.design.network.TrackLine;
import org.imxicons.design.network.TrackNetwork;
import org.imxicons.imx.Point;
import org.jspecify.annotations.Nullable;

/** Gives each object of a new situation what the network says of it: direction, position, side and lines. */
final class ObjectLocator {
    /** Nearer to the middle of the track than this, an object is on neither side; a rail is at 0.72. */
    private static final double MIDDLE_METRES = 0.3;
    /** A line further from any track than this has no side. */
    private static final double BESIDE_METRES = 15;

    private final Situation situation;
    private final TrackNetwork network;

    ObjectLocator(Situation situation) {
        this.situation = situation;
        network = situation.network;
    }

    /** @param earlier the situation that this one was made from, if there is one */
    void locate(@Nullable Situation earlier, Consumer<String> warnings) {
        Map<DesignObject, OwnTrack> tracks = new LinkedHashMap<>();
        for (DesignObject object : situation.objects()) {
            OwnTrack.of(object.imx(), network).ifPresent(track -> tracks.put(object, track));
        }
        DirectionFinder directions = new DirectionFinder(network, tracks, earlier);
        for (DesignObject object : situation.objects()) {
            if (object.imx().isPoint()) {
                locatePoint(object, Optional.ofNullable(tracks.get(object)), directions);
            }
        }
        directions.report(warnings);
        situation.otherThanPoints().forEach(this::place);
        SituationWarnings.report(situation, tracks, warnings);
    }

    private void locatePoint(DesignObject object, Optional<OwnTrack> track, DirectionFinder directions) {
        Direction direction = directions.of(object, track).orElse(null);
        object.direction = direction;
        if (track.isPresent()) {
            Connection connection = track.get().connection();
            TrackLine.Foot foot = track.get().foot();
            object.position = connection == null
                    ? null
                    : position(object, connection, foot.measure(), track.get().isNamed());
            object.side = direction == null ? null : sideOfPoint(object, track.get(), direction.azimuth());
        }
        if (object.point().isEmpty()) {
            object.whyNotPlaced = "its coordinates cannot be read";
            locateByMeasure(object);
        }
    }

    private void place(DesignObject object) {
        if (object.isTrack()) {
            return;
        }
        locateByMeasure(object);
        Placement placement = network.place(object.imx());
        if (!object.hasOwnPlace()) {
            object.lines = Stretch.lines(placement.stretches());
            object.whyNotPlaced = placement.basis() == null ? placement.flaw() : "";
        } else if (!object.lines.isEmpty()) {
            object.side = sideOfLine(object.lines.get(0));
        }
        object.placement = placement.basis() == null && placement.limits().isEmpty() ? null : placement;
    }

    private void locateByMeasure(DesignObject object) {
        network.locate(object.imx()).stream()
                .findFirst()
                .ifPresent(spot -> object.position = position(object, spot.connection(), spot.measure(), true));
    }

    private TrackPosition position(DesignObject object, Connection connection, double abreast, boolean isNamed) {
        double measure =
                isNamed ? network.statedMeasure(object.imx(), connection).orElse(abreast) : abreast;
        return new TrackPosition(situation.of(connection.imx()), measure, isNamed);
    }

    /** Files put what is fixed to a rail in the middle of the track, and may say which rail it is. */
    private @Nullable Side sideOfPoint(DesignObject object, OwnTrack track, double travel) {
        Side measured = side(track.foot(), travel);
        if (measured != null || !track.isNamed()) {
            return measured;
        }
        boolean downstream = Compass.sameWay(track.foot().azimuth(), travel);
        String stated = network.names().positions().rail().text(object.imx().properties());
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
