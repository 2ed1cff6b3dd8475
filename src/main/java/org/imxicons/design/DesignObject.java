package org.imxicons.design;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.imxicons.Explanation;
import org.imxicons.Icon;
import org.imxicons.Side;
import org.imxicons.design.load.IconFinder;
import org.imxicons.design.load.SymbolChooser;
import org.imxicons.design.model.Facing;
import org.imxicons.design.model.LocatedObject;
import org.imxicons.design.network.Compass;
import org.imxicons.design.network.TrackNetwork;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.Point;
import org.imxicons.imx.Polygon;

/**
 * An object of a design, with its symbol and with what the track network says of it. It is immutable and thread-safe,
 * and equal only to itself. Places are in RD New (EPSG:28992), and lengths in metres.
 */
public final class DesignObject {
    private final ImxObject imx;
    private final Situation situation;
    private final LocatedObject located;
    private final SymbolChooser.Symbols symbols;

    DesignObject(Situation situation, LocatedObject located, SymbolChooser.Symbols symbols) {
        this.situation = situation;
        this.located = located;
        this.symbols = symbols;
        imx = located.imx();
    }

    /**
     * The object as the file has it.
     *
     * @return the element that was read, with its properties and its own geometry
     */
    public ImxObject imx() {
        return imx;
    }

    /**
     * The object's id, which it keeps in every situation and delivery.
     *
     * @return its puic; an empty string for a project's area
     */
    public String puic() {
        return imx.puic();
    }

    /**
     * The object's name, such as the number of a signal.
     *
     * @return its {@code name} attribute, or an empty string
     */
    public String name() {
        return imx.name();
    }

    /**
     * The kind of object.
     *
     * @return the tags of the enclosing objects and its own, such as {@code Signal.IlluminatedSign}
     */
    public String path() {
        return imx.path();
    }

    /**
     * The situation that the object belongs to.
     *
     * @return the situation that lists it among its objects or its project areas
     */
    public Situation situation() {
        return situation;
    }

    /**
     * The object that directly encloses this one.
     *
     * @return the enclosing object; empty for a top-level object
     */
    public Optional<DesignObject> parent() {
        return imx.parent().map(situation::of);
    }

    /**
     * The objects that this one directly encloses.
     *
     * @return its sub-objects, in file order
     */
    public List<DesignObject> children() {
        return situation.of(imx.children());
    }

    /**
     * The elements without a puic that stand elsewhere in the design and add data to this object, such as the {@code
     * ErtmsSignal} of a signal, the {@code MicroLink} of a rail connection or the {@code MicroNode} of a junction. Each
     * has its tag as its {@linkplain ImxObject#path() path}, and its own properties, file and line.
     *
     * @return the extensions in file order; several may have the same tag
     * @since 1.2.0
     */
    public List<ImxObject> extensions() {
        return situation.model.extensions.of(imx);
    }

    /**
     * The catalogue's icon for this object alone, as the rules give it.
     *
     * @return a point, line or area icon; empty for a kind of object that has no place, such as a telegram
     */
    public Optional<Icon> icon() {
        return Optional.ofNullable(symbols.icon());
    }

    /**
     * The object's icon combined with those of the sub-objects that are drawn with it, such as a signal's sign.
     *
     * @return the combined icon; empty if no sub-object is drawn as a part of this object
     */
    public Optional<Icon> combinedIcon() {
        return Optional.ofNullable(symbols.combined());
    }

    /**
     * What a map draws for the object: with the sub-objects that it holds, on its side of the track, in the look of its
     * status, and with lettering that is upright once the whole is turned by {@link #rotation()}.
     *
     * @return the symbol; empty if the object has no place, or if its parent's symbol shows it
     */
    public Optional<Icon> symbol() {
        return unturnedSymbol().map(symbol -> imx.isPoint() ? symbol.readableAt(rotation()) : symbol);
    }

    /**
     * The object's symbol for a legend or a drawing of your own: with its sub-objects, side and status, and with
     * lettering that is upright when it is not turned.
     *
     * @return the symbol; empty if the object has no place, or if its parent's symbol shows it
     */
    public Optional<Icon> unturnedSymbol() {
        return Optional.ofNullable(symbols.unturned());
    }

    /**
     * Whether the parent's symbol shows this object, so that a map must not draw it again.
     *
     * @return true for a sub-object that is part of its parent's {@link #combinedIcon()}
     */
    public boolean isDrawnByParent() {
        return symbols.drawnByParent();
    }

    /**
     * How far a map with north up turns the object's symbol.
     *
     * @return degrees clockwise, from 0 up to 360: the azimuth less 90, or 270 for a point that has no direction or
     *     whose symbol always stays upright; 0 for an object that is not a point
     */
    public double rotation() {
        if (!imx.isPoint()) {
            return 0;
        }
        Facing facing = located.facing();
        boolean upright = symbols.unturned() != null && !symbols.unturned().hasDirection();
        return Compass.normal((facing == null || upright ? 0 : facing.azimuth()) - 90);
    }

    /**
     * Why the object gets its icon.
     *
     * @return the rule that won and those that did not
     */
    public Explanation explain() {
        return situation.icons.explain(imx, IconFinder.geometryOf(imx));
    }

    /**
     * Where a point object stands.
     *
     * @return the point; empty if the object is not a point, or if its coordinates are broken
     */
    public Optional<Point> point() {
        return imx.point();
    }

    /**
     * The object's lines: its own, or the track that it covers. Those of a route run the way of its trains, and that of
     * a rail connection runs downstream.
     *
     * @return lines of two points or more; none for a point, an area or an object without a place
     */
    public List<List<Point>> lines() {
        return located.lines();
    }

    /**
     * The object's areas.
     *
     * @return its own polygons with their holes; none for a point or a line
     */
    public List<Polygon> polygons() {
        return imx.polygons();
    }

    /**
     * How long the object's lines are together, seen from above.
     *
     * @return metres; 0 if it has no lines
     */
    public double length() {
        double length = 0;
        for (List<Point> line : lines()) {
            for (int i = 1; i < line.size(); i++) {
                length += Compass.distance(line.get(i - 1), line.get(i));
            }
        }
        return length;
    }

    /**
     * Where the object's point, lines or areas come from.
     *
     * @return the source; empty if the object has no point, line or area
     */
    public Optional<GeometrySource> geometrySource() {
        if (LocatedObject.hasCoordinates(imx)) {
            return Optional.of(GeometrySource.OWN);
        }
        return Optional.ofNullable(located.placement().basis()).map(basis -> GeometrySource.valueOf(basis.name()));
    }

    /**
     * Why an object that should have a place has none.
     *
     * @return a reason such as {@code it names only one limit}; empty if it has a place, or is of a kind that has none
     */
    public Optional<String> whyNotPlaced() {
        return Optional.ofNullable(symbols.whyNotPlaced());
    }

    /**
     * Why the lines that were worked out for the object may be wrong.
     *
     * @return a reason such as {@code its limit 12 is not in the design}; empty if nothing is amiss, or if it has no
     *     such lines
     */
    public Optional<String> whyPlaceIsDoubtful() {
        return located.whyPlaceIsDoubtful();
    }

    /**
     * The stage of life that the object's symbol shows. A rail connection is in that of its track, and a sub-object that
     * states none is in that of its parent.
     *
     * @return the name of a stage in {@code statuses.yaml}, such as {@code removed}; empty if the file states none
     */
    public Optional<String> status() {
        return Optional.ofNullable(symbols.status());
    }

    /**
     * Which way a point object is drawn.
     *
     * @return the direction; empty if the object is not a point, or has neither an azimuth nor a track near it
     */
    public Optional<Direction> direction() {
        return Optional.ofNullable(located.facing())
                .map(facing -> new Direction(
                        facing.azimuth(),
                        Direction.Source.valueOf(facing.source().name())));
    }

    /**
     * The azimuth that the file states, whatever it means by it.
     *
     * @return degrees as the file writes them, so perhaps negative; empty if it states none
     */
    public OptionalDouble statedAzimuth() {
        return imx.statedAzimuth();
    }

    /**
     * The object's rail connection and its measure on that.
     *
     * @return the position; empty unless the object names a connection that has a line, or is a point within 100 m of one
     */
    public Optional<TrackPosition> position() {
        return Optional.ofNullable(located.position())
                .map(at -> new TrackPosition(situation.of(at.connection().imx()), at.measure(), at.isStated()));
    }

    /**
     * The side of its track on which the object stands: for a point as seen in its {@link #direction()}, and for a line
     * as seen along it.
     *
     * @return the side; empty if the object is in the middle of the track and names no rail, or has no track near it
     */
    public Optional<Side> side() {
        return Optional.ofNullable(located.side());
    }

    /**
     * The kilometre that the file states for the object.
     *
     * @return kilometres along its kilometre ribbon, such as 26.522; empty if the file states none
     */
    public OptionalDouble kilometre() {
        return situation.model.network.kilometre(imx);
    }

    /**
     * Whether trains run on the object's own lines.
     *
     * @return true for a track, and for a passage of a switch or a crossing
     */
    public boolean isTrack() {
        return situation.model.network.names().tracks().tags().hasTagOf(imx.path());
    }

    /**
     * Whether the object stands between the rails of any track.
     *
     * @return true for a point within 1 m of the centre line of a track
     */
    public boolean isOnTrack() {
        return isWithin(TrackNetwork.ON_TRACK_METRES);
    }

    /**
     * Whether the object stands far from every track.
     *
     * @return true for a point with no track within 100 m
     */
    public boolean isRemote() {
        return point().isPresent() && !isWithin(TrackNetwork.REACH_METRES);
    }

    /**
     * The objects at which a section, a numbered track or a route ends.
     *
     * @return the limits that are in the same situation; for a route, its start and then its end
     */
    public List<DesignObject> limits() {
        return situation.of(located.placement().limits());
    }

    /**
     * The objects that this one refers to, as far as its situation has them.
     *
     * @return the objects by the key of the property that names them, in file order
     */
    public Map<String, List<DesignObject>> references() {
        Map<String, List<DesignObject>> references = new LinkedHashMap<>();
        situation.model.references(imx).forEach((key, targets) -> references.put(key, situation.of(targets)));
        return Collections.unmodifiableMap(references);
    }

    /**
     * The objects that refer to this one, such as the telegrams of a balise group.
     *
     * @return each such object once, in file order
     */
    public List<DesignObject> referrers() {
        return situation.of(situation.model.referrers(imx));
    }

    /**
     * The object's file, line, path and name, for the start of a message.
     *
     * @return a text such as {@code a.xml:12: Signal 1278}
     */
    @Override
    public String toString() {
        return imx.toString();
    }

    private boolean isWithin(double metresOfTrack) {
        return point().flatMap(point -> situation.model.network.nearestTrack(point, metresOfTrack))
                .isPresent();
    }
}
