package org.imxicons.design.schematic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.imxicons.Icon;
import org.imxicons.design.DesignObject;
import org.imxicons.design.Situation;
import org.imxicons.design.network.Connection;
import org.imxicons.design.network.Stretch;
import org.imxicons.design.network.TrackNetwork;
import org.imxicons.design.schematic.layout.DrawnLine;
import org.imxicons.design.schematic.layout.TrackLayout;
import org.imxicons.error.BadInputException;
import org.imxicons.imx.Point;
import org.imxicons.support.Face;
import org.imxicons.support.OptionalLibrary;
import org.imxicons.svg.Box;

/**
 * A situation as a signalling plan: tracks from left to right on even levels, and each symbol with room of its own. All
 * is in millimetres, with y down. Draw the {@linkplain #shapes shapes} that go under the tracks, the
 * {@linkplain #connections connections}, the other shapes, the {@linkplain #objects objects} and the
 * {@linkplain #labels labels}. A schematic is immutable, and the same file always gives the same one.
 *
 * <pre>{@code
 * Design design = Design.open(Path.of("design.xml"), IconLibrary.bundled());
 * for (SchematicObject each : Schematic.of(design.defaultSituation()).objects()) {
 *     System.out.println(each.symbol() + " at " + each.x() + ", " + each.y());
 * }
 * }</pre>
 */
public final class Schematic {
    private static final OptionalLibrary SOLVER = new OptionalLibrary("org.jgrapht:jgrapht-core", "org.jgrapht.Graph");

    private final Situation situation;
    private final TrackNetwork network;
    private final TrackLayout layout;
    private final List<SchematicConnection> connections;
    private final List<SchematicObject> objects;
    private final List<SchematicLabel> labels;
    private final List<SchematicShape> shapes;
    private final List<LeftOutObject> leftOut;

    private Schematic(Situation situation, TrackNetwork network, SchematicRules rules) {
        this.situation = situation;
        this.network = network;
        Arrangement arrangement = new Arrangement(situation, network, rules);
        layout = new TrackLayout(network.connections(), arrangement, rules.grid);
        connections = network.connections().stream()
                .map(each -> new SchematicConnection(
                        arrangement.objectOf(each), linesOf(new Stretch(each, 0, each.length()))))
                .toList();
        SheetPart sheet = arrangement.draw(layout);
        sheet.shapes.sort(Comparator.comparing(SchematicShape::kind));
        objects = List.copyOf(sheet.objects);
        labels = List.copyOf(sheet.labels);
        shapes = List.copyOf(sheet.shapes);
        leftOut = List.copyOf(arrangement.leftOut);
    }

    /**
     * Lays out a situation. The {@code schematic.yaml} of the design's library says which objects appear, and how.
     *
     * @param situation one of a design's situations
     * @return its schematic
     * @throws BadInputException if it has no rail connection with a line, or more than {@code schematic.yaml} allows
     * @throws IllegalStateException if the optional dependency {@code org.jgrapht:jgrapht-core} is missing
     */
    public static Schematic of(Situation situation) {
        SOLVER.require("A schematic");
        TrackNetwork network = Face.Inner.of(situation);
        SchematicRules rules =
                new SchematicRules(Face.Inner.of(situation.library()).settings().schematic());
        int size = network.connections().size();
        if (size == 0) {
            throw new BadInputException(network.broken().values().stream()
                    .findFirst()
                    .map(reason -> "none of its rail connections has a line; of the first, " + reason)
                    .orElse("it has no rail connections"));
        }
        if (size > rules.settings.mostConnections()) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "it has %,d rail connections, and mostConnections in schematic.yaml allows %,d",
                    size,
                    rules.settings.mostConnections()));
        }
        return new Schematic(situation, network, rules);
    }

    /** {@return the situation that was given to {@link #of}} */
    public Situation situation() {
        return situation;
    }

    /** {@return the line of every rail connection that is not broken, in file order} */
    public List<SchematicConnection> connections() {
        return connections;
    }

    /**
     * {@return the signals, switches and other point objects that are shown, each with its place, rotation and symbol}
     */
    public List<SchematicObject> objects() {
        return objects;
    }

    /** {@return the names, track numbers, kilometres and letters of cuts, each with the box that it is centred in} */
    public List<SchematicLabel> labels() {
        return labels;
    }

    /**
     * {@return the filled polygons, in the order in which they are drawn} They show platforms, the bands of level
     * crossings, the angles of switches, and the marks of cuts and flyovers.
     */
    public List<SchematicShape> shapes() {
        return shapes;
    }

    /**
     * {@return the objects of the situation that are not drawn, each with the reason, in file order} Sections and
     * routes are among them, but {@link #linesOf} gives the track that they cover.
     */
    public List<LeftOutObject> leftOut() {
        return leftOut;
    }

    /** {@return the box round all that is drawn, in millimetres and without a margin} It is worked out at each call. */
    public Box bounds() {
        List<Icon.Point> corners = new ArrayList<>();
        connections.forEach(connection -> connection.lines().forEach(corners::addAll));
        shapes.forEach(shape -> corners.addAll(shape.points()));
        objects.forEach(object -> corners.addAll(SheetPart.corners(object.box())));
        labels.forEach(label -> corners.addAll(SheetPart.corners(label.box())));
        return SheetPart.boundsOf(corners);
    }

    /**
     * The drawn track that a section, route, work zone or the like covers.
     *
     * @param object an object of this schematic's situation
     * @return a line for each connection that it is on, or two across a cut; none if it covers no track
     */
    public List<List<Icon.Point>> linesOf(DesignObject object) {
        return network.stretchesOf(object.imx()).stream()
                .flatMap(stretch -> linesOf(stretch).stream())
                .toList();
    }

    /**
     * The place on the drawn track that a point object is abreast of, also if the object is left out.
     *
     * @param object an object of this schematic's situation
     * @return empty if it is no point object, or far from every rail connection
     */
    public Optional<Icon.Point> pointOf(DesignObject object) {
        return Arrangement.spotOf(object, network).map(spot -> pointAt(spot.connection(), spot.measure()));
    }

    /**
     * The place of a measure on a drawn rail connection.
     *
     * @param connection a rail connection of this schematic's situation
     * @param measure metres from its start; beyond an end counts as at that end
     * @return empty if the object is no rail connection, or a broken one
     */
    public Optional<Icon.Point> pointAt(DesignObject connection, double measure) {
        return network.connection(connection.puic()).map(found -> pointAt(found, measure));
    }

    /**
     * Where a place on a track is drawn.
     *
     * @param place in RD New
     * @return empty if no rail connection passes within a metre of it
     * @since 1.2.0
     */
    public Optional<Icon.Point> pointAt(Point place) {
        return network.nearestConnection(place, TrackNetwork.ON_TRACK_METRES)
                .map(spot -> pointAt(spot.connection(), spot.measure()));
    }

    /**
     * The drawn track between two measures of a rail connection.
     *
     * @param connection a rail connection of this schematic's situation
     * @param from metres from its start
     * @param to the same; it may be less than {@code from}
     * @return a line that runs that way, or two across a cut; none if the object is no rail connection with a line
     */
    public List<List<Icon.Point>> linesOf(DesignObject connection, double from, double to) {
        return network.connection(connection.puic())
                .map(found -> linesOf(new Stretch(found, from, to)))
                .orElse(List.of());
    }

    private Icon.Point pointAt(Connection connection, double measure) {
        DrawnLine.Knot knot = layout.at(connection, measure);
        return SheetPart.point(knot.x(), knot.y());
    }

    private List<List<Icon.Point>> linesOf(Stretch stretch) {
        List<List<Icon.Point>> lines = new ArrayList<>();
        double low = Math.min(stretch.from(), stretch.to());
        for (List<DrawnLine.Knot> knots :
                layout.between(stretch.connection(), low, Math.max(stretch.from(), stretch.to()))) {
            List<Icon.Point> line = new ArrayList<>();
            knots.forEach(knot -> line.add(SheetPart.point(knot.x(), knot.y())));
            if (stretch.from() > stretch.to()) {
                Collections.reverse(line);
            }
            lines.add(stretch.from() > stretch.to() ? 0 : lines.size(), List.copyOf(line));
        }
        return List.copyOf(lines);
    }
}
