package org.imxicons.design.schematic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.imxicons.Icon;
import org.imxicons.definition.settings.SchematicSettings.Seat;
import org.imxicons.design.DesignObject;
import org.imxicons.design.Situation;
import org.imxicons.design.network.Connection;
import org.imxicons.design.network.ConnectionPoint;
import org.imxicons.design.network.Heading;
import org.imxicons.design.network.Junction;
import org.imxicons.design.network.Leg;
import org.imxicons.design.network.Stretch;
import org.imxicons.design.network.TrackNetwork;
import org.imxicons.design.schematic.SchematicRules.Appearance;
import org.imxicons.design.schematic.layout.Fixture;
import org.imxicons.design.schematic.layout.RoomNeeded;
import org.imxicons.design.schematic.layout.TrackLayout;
import org.imxicons.design.schematic.layout.TrackPose;
import org.imxicons.imx.ImxObject;
import org.imxicons.svg.Box;

/** Goes through a situation's objects, and gives each its seat on the schematic or the reason why it has none. */
final class Arrangement implements RoomNeeded {
    private static final String NOT_WANTED = "objects of its kind do not belong on a schematic";
    private static final double END_METRES = 0.001;

    final List<LeftOutObject> leftOut = new ArrayList<>();

    private final TrackNetwork network;
    private final SchematicRules rules;
    private final Map<ImxObject, DesignObject> objects = new HashMap<>();
    private final Trackside trackside;
    private final Forks forks;
    private final Bands bands;
    private final Platforms platforms;

    Arrangement(Situation situation, TrackNetwork network, SchematicRules rules) {
        this.network = network;
        this.rules = rules;
        SymbolMeasurer measurer = new SymbolMeasurer(rules);
        trackside = new Trackside(measurer);
        forks = new Forks(measurer);
        bands = new Bands(trackside, measurer);
        platforms = new Platforms(trackside, measurer, rules.grid.spacing());
        KilometreMarks kilometres = new KilometreMarks(trackside, measurer, rules.settings.kilometreStep());
        for (DesignObject object : situation.objects()) {
            objects.put(object.imx(), object);
            String reason = object.imx().isPoint() ? seatPoint(object) : seatOther(object);
            if (!reason.isEmpty()) {
                leftOut.add(new LeftOutObject(object, reason));
            }
            object.kilometre().ifPresent(km -> network.locate(object.imx()).forEach(spot -> kilometres.note(spot, km)));
        }
        kilometres.addMarks();
    }

    /** Abreast of a point object, on the connection that it names or stands by. Stated measures are less reliable. */
    static Optional<ConnectionPoint> spotOf(DesignObject object, TrackNetwork network) {
        return object.position()
                .flatMap(position -> network.connection(position.connection().puic())
                        .map(connection -> new ConnectionPoint(
                                connection,
                                object.point()
                                        .map(point ->
                                                connection.line().footOf(point).measure())
                                        .orElse(position.measure()),
                                Heading.UNSTATED)))
                .or(() -> object.point().flatMap(point -> network.nearestConnection(point, TrackNetwork.REACH_METRES)));
    }

    @Override
    public List<Fixture> fixtures() {
        return trackside.fixtures;
    }

    @Override
    public List<List<Fixture>> columns() {
        return bands.columns();
    }

    @Override
    public List<Box> footprint(Junction junction, ToDoubleFunction<Leg> headings) {
        return forks.sketch(junction, headings).room;
    }

    @Override
    public double cutMarkSize() {
        return TrackMarks.CUT_SIZE;
    }

    DesignObject objectOf(Connection connection) {
        return Objects.requireNonNull(objects.get(connection.imx()));
    }

    SheetPart draw(TrackLayout layout) {
        SheetPart sheet = new SheetPart();
        for (Junction junction : network.junctions()) {
            TrackPose pose = layout.poseOf(junction.legs().get(0));
            sheet.add(forks.sketch(junction, leg -> layout.poseOf(leg).heading()), pose.x(), pose.y());
        }
        trackside.drawOn(sheet);
        bands.drawOn(sheet);
        platforms.drawOn(sheet, layout);
        TrackMarks marks = new TrackMarks(layout, this::objectOf, sheet);
        marks.drawCuts(network.connections());
        marks.drawFlyovers();
        return sheet;
    }

    /** The reason to leave it out; empty if it has a seat. */
    private String seatPoint(DesignObject object) {
        if (object.isDrawnByParent()) {
            return "it is a part of its parent's symbol";
        }
        Icon icon = object.unturnedSymbol().or(object::icon).orElse(null);
        if (icon == null) {
            return "it has no symbol";
        }
        Appearance appearance = rules.of(object.path(), icon);
        Seat seat = appearance.seat();
        if (seat == Seat.NOWHERE || seat == Seat.BLOCK || seat == Seat.NUMBER) {
            return NOT_WANTED;
        }
        String name = appearance.named() ? rules.nameOf(object) : "";
        Optional<Junction> junction = network.junction(object.puic())
                .filter(found -> found.imx().filter(object.imx()::equals).isPresent());
        if (junction.isPresent()) {
            forks.add(junction.get(), object, icon, seat == Seat.FORK, name);
            return "";
        }
        List<ConnectionPoint> named = network.locate(object.imx());
        if (named.isEmpty() && namesABrokenConnection(object)) {
            return "its rail connection has no line";
        }
        ConnectionPoint spot = spotOf(object, network).orElse(null);
        if (spot == null) {
            return object.whyNotPlaced().orElse("it is more than 100 m from every rail connection");
        }
        if (seat == Seat.ACROSS) {
            // Some files also name the connections that merely begin nearby.
            List<ConnectionPoint> crossed = named.stream()
                    .filter(each -> each.measure() > END_METRES
                            && each.measure() < each.connection().length() - END_METRES)
                    .toList();
            bands.add(object, icon, crossed.isEmpty() ? List.of(spot) : crossed, name);
        } else if (seat == Seat.BESIDE
                || object.position().isEmpty()
                || (seat == Seat.AS_IT_STANDS && !object.isOnTrack())) {
            trackside.addBeside(object, icon, spot, name);
        } else {
            trackside.addOnTrack(object, icon, spot, name);
        }
        return "";
    }

    /** Such an object would else be put by the next track, which is not its own. */
    private boolean namesABrokenConnection(DesignObject object) {
        return !network.broken().isEmpty()
                && object.references().values().stream()
                        .flatMap(List::stream)
                        .anyMatch(target -> network.broken().containsKey(target.imx()));
    }

    private String seatOther(DesignObject object) {
        if (network.connection(object.puic())
                .filter(found -> found.imx().equals(object.imx()))
                .isPresent()) {
            return "";
        }
        if (network.broken().containsKey(object.imx())) {
            return network.broken().get(object.imx());
        }
        if (object.isTrack()) {
            return "a schematic draws rail connections, not the pieces of track that they consist of";
        }
        Appearance appearance =
                object.icon().map(icon -> rules.of(object.path(), icon)).orElse(new Appearance(Seat.NOWHERE, false));
        if (appearance.seat() != Seat.BLOCK && appearance.seat() != Seat.NUMBER) {
            return object.whyNotPlaced().orElse(NOT_WANTED);
        }
        List<Stretch> stated = network.stretchesOf(object.imx());
        List<Stretch> stretches = stated.isEmpty() ? Platforms.stretchesAlong(object, network) : stated;
        if (stretches.isEmpty()) {
            return object.whyNotPlaced().orElse("it lies along no rail connection");
        }
        Stretch longest = Collections.max(stretches, Comparator.comparingDouble(Stretch::length));
        String name = rules.nameOf(object);
        if (appearance.seat() == Seat.BLOCK) {
            platforms.add(object, stretches, longest, appearance.named() ? name : "");
        } else if (name.isEmpty()) {
            return "it has no name";
        } else {
            trackside.addNumber(object, longest, name);
        }
        return "";
    }
}
