package org.imxicons.design;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.imxicons.Icon;
import org.imxicons.Side;
import org.imxicons.design.network.Compass;
import org.imxicons.design.network.Connection;
import org.imxicons.design.network.NetworkNames;
import org.imxicons.design.network.Placement;
import org.imxicons.design.network.Stretch;
import org.imxicons.design.network.TrackLine;
import org.imxicons.design.network.TrackNetwork;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.Point;
import org.imxicons.support.Plural;
import org.jspecify.annotations.Nullable;

/** Gives each object of a new situation what the network says of it, and then its symbol. */
final class Surveyor {
    /** Nearer to the middle of the track than this, an object is on neither side; a rail is at 0.72. */
    private static final double MIDDLE_METRES = 0.3;
    /** A line further from any track than this has no side. */
    private static final double BESIDE_METRES = 15;

    private static final int MOST_NAMED = 5;

    private final Situation situation;
    private final TrackNetwork network;
    private final Consumer<String> warnings;

    Surveyor(Situation situation, Consumer<String> warnings) {
        this.situation = situation;
        this.warnings = warnings;
        network = situation.network;
    }

    void survey(List<PointObject> points) {
        warnOfBrokenConnections();
        DirectionFinder directions = new DirectionFinder(situation);
        points.forEach(point -> surveyPoint(point, directions));
        directions.report(warnings);
        List<DesignObject> others = Stream.concat(situation.objects().stream(), situation.projectAreas().stream())
                .filter(object -> !object.imx().isPoint())
                .toList();
        others.forEach(this::place);
        Set<String> placeable = situation.objects().stream()
                .filter(object -> object.geometrySource().isPresent()
                        || object.whyNotPlaced().isPresent())
                .map(DesignObject::path)
                .collect(Collectors.toSet());
        others.forEach(object -> draw(object, placeable));
        Shades.assign(others);
    }

    private void surveyPoint(PointObject point, DirectionFinder directions) {
        DesignObject object = situation.of(point.imx());
        Optional<Stand> stand = Stand.of(object.imx(), network);
        Direction direction = directions.of(object, stand).orElse(null);
        object.direction = direction;
        object.icon = point.icon();
        object.combined = point.combinedIcon().orElse(null);
        object.drawnByParent = point.drawnByParent();
        if (stand.isPresent()) {
            Connection connection = stand.get().connection();
            TrackLine.Foot foot = stand.get().foot();
            object.position = connection == null
                    ? null
                    : position(object, connection, foot.measure(), stand.get().isNamed());
            object.side = direction == null ? null : sideOfPoint(object, stand.get(), direction.azimuth());
        }
        if (object.point().isEmpty()) {
            object.whyNotPlaced = "its coordinates cannot be read";
            locateByMeasure(object);
        } else if (!point.drawnByParent()) {
            finish(object, point.symbol());
        }
    }

    private void place(DesignObject object) {
        locateByMeasure(object);
        Placement placement = network.place(object.imx());
        if (!object.hasOwnPlace()) {
            object.lines = Stretch.lines(placement.stretches());
            object.whyNotPlaced = placement.reason();
        } else if (!object.lines.isEmpty() && !object.isTrack()) {
            object.side = sideOfLine(object.lines.get(0));
        }
        object.placement = placement.basis() == null && placement.limits().isEmpty() ? null : placement;
    }

    /** An object should have a place if others of its path do, or if the catalogue has a line for it. */
    private void draw(DesignObject object, Set<String> placeablePaths) {
        Icon icon = situation.icons.iconOf(object.imx(), object.kindOfPlace());
        if (object.geometrySource().isPresent()) {
            object.icon = icon;
            finish(object, icon);
        } else if (placeablePaths.contains(object.path()) || !icon.isPlaceholder()) {
            object.icon = icon.isPlaceholder() && object.whyNotPlaced.isEmpty() ? null : icon;
            if (object.whyNotPlaced.isEmpty() && object.position == null) {
                object.whyNotPlaced = "the file gives it no coordinates, fragments or limits";
            }
        }
    }

    private void finish(DesignObject object, Icon symbol) {
        Icon sided = object.side == null ? symbol : symbol.onSide(object.side);
        // A new connection can run over track that exists, and it is the track that a map shows.
        ImxObject built =
                network.connection(object.puic()).map(Connection::mainPiece).orElse(object.imx());
        object.unturned = sided.withStatusOf(built.properties());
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
    private @Nullable Side sideOfPoint(DesignObject object, Stand stand, double travel) {
        Side measured = side(stand.foot(), travel);
        if (measured != null || !stand.isNamed()) {
            return measured;
        }
        boolean downstream = Compass.sameWay(stand.foot().azimuth(), travel);
        return network.names()
                .railOf(object.imx())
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
        if (foot.distance() < MIDDLE_METRES) {
            return null;
        }
        return foot.offsetFacing(travel) > 0 ? Side.RIGHT : Side.LEFT;
    }

    private void warnOfBrokenConnections() {
        int count = network.broken().size();
        if (count > 0) {
            warnings.accept(Plural.of(count, "rail connection") + (count == 1 ? " has" : " have") + " no line: "
                    + network.broken().entrySet().stream()
                            .limit(MOST_NAMED)
                            .map(each -> NetworkNames.shown(each.getKey()) + " (" + each.getValue() + ")")
                            .collect(Collectors.joining(", "))
                    + (count > MOST_NAMED ? " and " + (count - MOST_NAMED) + " more" : ""));
        }
    }
}
