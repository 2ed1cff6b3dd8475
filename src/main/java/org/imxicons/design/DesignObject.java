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
import org.imxicons.rule.Subject;
import org.imxicons.support.Face;

/**
 * An object of a design, with its symbol and with what the track network says of it. It is immutable and thread-safe,
 * and equal only to itself. Places are in RD New (EPSG:28992), and lengths in metres.
 */
public final class DesignObject extends Face<Subject> {
    private final ImxObject imx;
    private final Situation situation;
    private final LocatedObject located;
    private final SymbolChooser.Symbols symbols;

    DesignObject(Situation situation, LocatedObject located, SymbolChooser.Symbols symbols) {
        super(situation.icons.subjects().apply(located.imx()));
        this.situation = situation;
        this.located = located;
        this.symbols = symbols;
        imx = located.imx();
    }

    /** {@return the object as the file has it, with its properties and its own geometry} */
    public ImxObject imx() {
        return imx;
    }

    /**
     * {@return the id that the object keeps in every situation and delivery, or an empty string for a project's area}
     */
    public String puic() {
        return imx.puic();
    }

    /** {@return the object's {@code name} attribute, such as the number of a signal, or an empty string} */
    public String name() {
        return imx.name();
    }

    /** {@return the tags of the enclosing objects and the object's own, such as {@code Signal.IlluminatedSign}} */
    public String path() {
        return imx.path();
    }

    /** {@return the situation that the object belongs to} */
    public Situation situation() {
        return situation;
    }

    /** {@return the object that directly encloses this one, if there is one} */
    public Optional<DesignObject> parent() {
        return imx.parent().map(situation::of);
    }

    /** {@return the objects that this one directly encloses, in file order} */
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
     * {@return its properties, followed by those of its {@link #extensions()} as if they were its children} The key of
     * an extension starts with its tag, as in {@code ErtmsSignal.@reportSignalDarkToTcs}.
     *
     * @since 1.2.0
     */
    public Map<String, String> extendedProperties() {
        return Collections.unmodifiableMap(situation.model.extensions.extendedProperties(imx));
    }

    /**
     * {@return the point, line or area icon that the rules give this object alone} It is empty for a kind of object
     * that has no place, such as a telegram.
     */
    public Optional<Icon> icon() {
        return Optional.ofNullable(symbols.icon());
    }

    /**
     * {@return the object's icon combined with those of the sub-objects that are drawn with it, such as a signal's
     * sign} It is empty if there are no such sub-objects.
     */
    public Optional<Icon> combinedIcon() {
        return Optional.ofNullable(symbols.combined());
    }

    /**
     * {@return what a map draws for the object} That is its icon with its sub-objects, on its side of the track and in
     * the look of its status. The lettering is upright once the whole is turned by {@link #rotation()}. It is empty if
     * the object has no place, or if its parent's symbol shows it.
     */
    public Optional<Icon> symbol() {
        return unturnedSymbol().map(symbol -> imx.isPoint() ? symbol.readableAt(rotation()) : symbol);
    }

    /**
     * {@return the same as {@link #symbol()}, but with lettering that is upright when the symbol is not turned} Use it
     * for a legend, or for a drawing of your own.
     */
    public Optional<Icon> unturnedSymbol() {
        return Optional.ofNullable(symbols.unturned());
    }

    /**
     * {@return whether the object is part of its parent's {@link #combinedIcon()}, so that a map must not draw it
     * again}
     */
    public boolean isDrawnByParent() {
        return symbols.drawnByParent();
    }

    /**
     * {@return the degrees clockwise, from 0 up to 360, by which a map with north up turns the object's symbol} That is
     * the azimuth less 90. It is 270 for a point that has no direction or whose symbol always stays upright, and 0 for
     * an object that is not a point.
     */
    public double rotation() {
        if (!imx.isPoint()) {
            return 0;
        }
        Facing facing = located.facing();
        boolean upright = symbols.unturned() != null && !symbols.unturned().hasDirection();
        return Compass.normal((facing == null || upright ? 0 : facing.azimuth()) - 90);
    }

    /** {@return why the object gets its icon: the rule that won, and those that did not} */
    public Explanation explain() {
        return situation.icons.explain(imx, IconFinder.geometryOf(imx));
    }

    /** {@return where the object stands, if it is a point object whose coordinates can be read} */
    public Optional<Point> point() {
        return imx.point();
    }

    /**
     * {@return the object's own lines, or else the track that it covers} Each line has two points or more. Those of a
     * route run the way of its trains, and that of a rail connection runs downstream. A point, an area and an object
     * without a place have none.
     */
    public List<List<Point>> lines() {
        return located.lines();
    }

    /** {@return the object's own polygons with their holes, of which a point or a line has none} */
    public List<Polygon> polygons() {
        return imx.polygons();
    }

    /** {@return the total length of the object's lines in metres, seen from above, or 0 if it has none} */
    public double length() {
        return located.length();
    }

    /** {@return where the object's point, lines or areas come from, if it has any} */
    public Optional<GeometrySource> geometrySource() {
        if (LocatedObject.hasCoordinates(imx)) {
            return Optional.of(GeometrySource.OWN);
        }
        return Optional.ofNullable(located.placement().basis()).map(basis -> GeometrySource.valueOf(basis.name()));
    }

    /**
     * {@return why an object that should have a place has none, such as {@code it names only one limit}} It is empty if
     * the object has a place, or is of a kind that has none.
     */
    public Optional<String> whyNotPlaced() {
        return Optional.ofNullable(symbols.whyNotPlaced());
    }

    /**
     * {@return why the lines that were worked out for the object may be wrong, if there is a reason to think so} An
     * example is {@code its limit 12 is not in the design}.
     */
    public Optional<String> whyPlaceIsDoubtful() {
        return located.whyPlaceIsDoubtful();
    }

    /**
     * {@return the name of the object's stage of life in {@code statuses.yaml}, such as {@code removed}} A rail
     * connection is in the stage of its track, and a sub-object that states none is in that of its parent. It is empty
     * if the file states none.
     */
    public Optional<String> status() {
        return Optional.ofNullable(symbols.status());
    }

    /** {@return which way a point object is drawn, if it has an azimuth or a track near it} */
    public Optional<Direction> direction() {
        return Optional.ofNullable(located.facing())
                .map(facing -> new Direction(
                        facing.azimuth(),
                        Direction.Source.valueOf(facing.source().name())));
    }

    /** {@return the azimuth in degrees as the file writes it, so perhaps negative, whatever the file means by it} */
    public OptionalDouble statedAzimuth() {
        return imx.statedAzimuth();
    }

    /**
     * {@return the object's rail connection and its measure on that} It is empty unless the object names a connection
     * that has a line, or is a point within 100 m of one.
     */
    public Optional<TrackPosition> position() {
        return Optional.ofNullable(located.position())
                .map(at -> new TrackPosition(situation.of(at.connection().imx()), at.measure(), at.isStated()));
    }

    /**
     * {@return the side of its track on which the object stands} That is seen in the {@link #direction()} of a point,
     * and along a line. It is empty if the object is in the middle of the track and names no rail, or has no track near
     * it.
     */
    public Optional<Side> side() {
        return Optional.ofNullable(located.side());
    }

    /** {@return the kilometre that the file states for the object along its kilometre ribbon, such as 26.522} */
    public OptionalDouble kilometre() {
        return situation.model.network.kilometre(imx);
    }

    /** {@return whether trains run on the object's own lines, as on a track or a passage of a switch or a crossing} */
    public boolean isTrack() {
        return situation.model.network.names().tracks().tags().hasTagOf(imx.path());
    }

    /** {@return whether the object is a point within 1 m of the centre line of any track} */
    public boolean isOnTrack() {
        return isWithin(TrackNetwork.ON_TRACK_METRES);
    }

    /** {@return whether the object is a point with no track within 100 m} */
    public boolean isRemote() {
        return point().isPresent() && !isWithin(TrackNetwork.REACH_METRES);
    }

    /**
     * {@return the objects of the same situation at which a section, a numbered track or a route ends} For a route,
     * these are its start and then its end.
     */
    public List<DesignObject> limits() {
        return situation.of(located.placement().limits());
    }

    /** {@return the objects of the same situation that this one names, by the key that names them, in file order} */
    public Map<String, List<DesignObject>> references() {
        Map<String, List<DesignObject>> references = new LinkedHashMap<>();
        situation.model.references(imx).forEach((key, targets) -> references.put(key, situation.of(targets)));
        return Collections.unmodifiableMap(references);
    }

    /**
     * {@return the objects that name this one, such as the telegrams of a balise group, each once and in file order}
     */
    public List<DesignObject> referrers() {
        return situation.of(situation.model.referrers(imx));
    }

    /** {@return the object's file, line, path and name, such as {@code a.xml:12: Signal 1278}} */
    @Override
    public String toString() {
        return imx.toString();
    }

    private boolean isWithin(double metresOfTrack) {
        return point().flatMap(point -> situation.model.network.nearestTrack(point, metresOfTrack))
                .isPresent();
    }
}
