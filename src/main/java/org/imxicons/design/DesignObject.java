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
import org.imxicons.compose.Statuses;
import org.imxicons.definition.drawing.Status;
import org.imxicons.definition.settings.NameList;
import org.imxicons.design.network.Compass;
import org.imxicons.design.network.Connection;
import org.imxicons.design.network.Placement;
import org.imxicons.design.network.TrackNetwork;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.Point;
import org.imxicons.imx.Polygon;
import org.imxicons.support.Face;
import org.jspecify.annotations.Nullable;

/**
 * An object of a design, with its symbol and with what the track network says of it. It is immutable and thread-safe,
 * and equal only to itself. Places are in RD New (EPSG:28992), and lengths in metres.
 */
public final class DesignObject {
    private final ImxObject imx;
    private final Situation situation;

    // These are filled in before the design is handed out.
    @Nullable
    Icon icon;

    @Nullable
    Icon combined;

    @Nullable
    Icon unturned;

    boolean drawnByParent;

    @Nullable
    Direction direction;

    @Nullable
    TrackPosition position;

    @Nullable
    Side side;

    @Nullable
    Placement placement;

    List<List<Point>> lines;
    String whyNotPlaced = "";

    DesignObject(ImxObject imx, Situation situation) {
        this.imx = imx;
        this.situation = situation;
        lines = imx.lines();
    }

    /**
     * The object as the file has it.
     *
     * @return its properties and its own geometry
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
     * What people call the object.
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
     * @return the one whose tracks it stands by
     */
    public Situation situation() {
        return situation;
    }

    /**
     * The object that directly encloses this one.
     *
     * @return empty for a top-level object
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
        return imx.children().stream().map(situation::of).toList();
    }

    /**
     * The catalogue's icon for this object alone, as the rules give it.
     *
     * @return a point, line or area icon; empty for a kind of object that has no place, such as a telegram
     */
    public Optional<Icon> icon() {
        return Optional.ofNullable(icon);
    }

    /**
     * The object's icon together with those of the sub-objects that it holds, as a signal holds its integrated sign.
     *
     * @return empty if it holds none
     */
    public Optional<Icon> combinedIcon() {
        return Optional.ofNullable(combined);
    }

    /**
     * What a map draws for the object: with the sub-objects that it holds, on its side of the track, in the look of its
     * status, and with lettering that is upright once the whole is turned by {@link #rotation()}.
     *
     * @return empty if it has no place, or if its parent's symbol shows it
     */
    public Optional<Icon> symbol() {
        return unturnedSymbol().map(symbol -> imx.isPoint() ? symbol.readableAt(rotation()) : symbol);
    }

    /**
     * The object's symbol for a legend or a drawing of your own: with its sub-objects, side and status, and with
     * lettering that is upright when it is not turned.
     *
     * @return empty if it has no place, or if its parent's symbol shows it
     */
    public Optional<Icon> unturnedSymbol() {
        return Optional.ofNullable(unturned);
    }

    /**
     * Whether the parent's symbol shows this object, so that a map must not draw it again.
     *
     * @return true for a sub-object that its parent holds
     */
    public boolean isDrawnByParent() {
        return drawnByParent;
    }

    /**
     * How far a map with north up turns the object's symbol.
     *
     * @return degrees clockwise, from 0 up to 360: the azimuth less 90, or 270 for a point that has no direction or
     *     whose symbol is a mere pictogram; 0 for what is no point
     */
    public double rotation() {
        if (!imx.isPoint()) {
            return 0;
        }
        boolean upright = unturned != null && !unturned.hasDirection();
        return Compass.normal((direction == null || upright ? 0 : direction.azimuth()) - 90);
    }

    /**
     * Why the object gets its icon.
     *
     * @return the rule that won and those that did not
     */
    public Explanation explain() {
        return situation.icons.explain(imx, kindOfPlace());
    }

    /**
     * Where a point object stands.
     *
     * @return empty if it is no point object, or if its coordinates are broken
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
        return lines;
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
        for (List<Point> line : lines) {
            for (int i = 1; i < line.size(); i++) {
                length += Compass.distance(line.get(i - 1), line.get(i));
            }
        }
        return length;
    }

    /**
     * Where the object's point, lines or areas come from.
     *
     * @return empty if it has none
     */
    public Optional<GeometrySource> geometrySource() {
        if (hasOwnPlace()) {
            return Optional.of(GeometrySource.OWN);
        }
        return Optional.ofNullable(placement).map(Placement::basis).map(basis -> GeometrySource.valueOf(basis.name()));
    }

    /**
     * Why an object that should have a place has none.
     *
     * @return a reason such as {@code it names only one limit}; empty if it has a place, or is of a kind that has none
     */
    public Optional<String> whyNotPlaced() {
        return whyNotPlaced.isEmpty() ? Optional.empty() : Optional.of(whyNotPlaced);
    }

    /**
     * Why the lines that were worked out for the object may be wrong.
     *
     * @return a reason such as {@code its limit 12 is not in the design}; empty if nothing is amiss, or if it has no
     *     such lines
     */
    public Optional<String> whyPlaceIsDoubtful() {
        return placement == null
                        || placement.basis() == null
                        || hasOwnPlace()
                        || placement.flaw().isEmpty()
                ? Optional.empty()
                : Optional.of(placement.flaw());
    }

    /**
     * The stage of life that the object's symbol shows. A rail connection is in that of its track, and a sub-object that
     * states none is in that of its parent.
     *
     * @return the name of a stage in {@code statuses.yaml}, such as {@code removed}; empty if the file states none
     */
    public Optional<String> status() {
        return statuses().of(statusHolder().properties()).map(Status::name);
    }

    /**
     * Which way a point object is drawn.
     *
     * @return empty if it is no point, or if the file gives no azimuth and no track is near
     */
    public Optional<Direction> direction() {
        return Optional.ofNullable(direction);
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
     * @return empty if it names no connection that has a line, and is no point within 100 m of one
     */
    public Optional<TrackPosition> position() {
        return Optional.ofNullable(position);
    }

    /**
     * The side of its track on which the object stands: for a point as seen in its {@link #direction()}, and for a line
     * as seen along it.
     *
     * @return empty if it is in the middle of the track and names no rail, or has no track near it
     */
    public Optional<Side> side() {
        return Optional.ofNullable(side);
    }

    /**
     * The kilometre that the file states for the object.
     *
     * @return kilometres along its kilometre ribbon, such as 26.522; empty if the file states none
     */
    public OptionalDouble kilometre() {
        return situation.network.kilometre(imx);
    }

    /**
     * Whether trains run on the object's own lines.
     *
     * @return true for a track, and for a passage of a switch or a crossing
     */
    public boolean isTrack() {
        return situation.network.names().tracks().tags().hasTagOf(imx.path());
    }

    /**
     * Whether the object stands between the rails of any track.
     *
     * @return true for a point within 1 m of the middle of one
     */
    public boolean isOnTrack() {
        return point().flatMap(point -> situation.network.nearestTrack(point, TrackNetwork.ON_TRACK_METRES))
                .isPresent();
    }

    /**
     * Whether the object stands far from every track.
     *
     * @return true for a point with no track within 100 m
     */
    public boolean isRemote() {
        return point().filter(point -> situation
                        .network
                        .nearestTrack(point, TrackNetwork.REACH_METRES)
                        .isEmpty())
                .isPresent();
    }

    /**
     * The objects at which a section, a numbered track or a route ends.
     *
     * @return those that its situation has; for a route, its start and then its end
     */
    public List<DesignObject> limits() {
        return placement == null
                ? List.of()
                : placement.limits().stream().map(situation::of).toList();
    }

    /**
     * The objects that this one refers to, as far as its situation has them.
     *
     * @return the objects by the key of the property that names them, in file order
     */
    public Map<String, List<DesignObject>> references() {
        Map<String, List<DesignObject>> references = new LinkedHashMap<>();
        imx.properties().forEach((key, value) -> {
            if (situation.network.names().references().endings().hasEndingOf(key)) {
                List<DesignObject> found = NameList.words(value).stream()
                        .flatMap(puic -> situation.find(puic).stream())
                        .toList();
                if (!found.isEmpty()) {
                    references.put(key, found);
                }
            }
        });
        return Collections.unmodifiableMap(references);
    }

    /**
     * The objects that refer to this one, such as the telegrams of a balise group.
     *
     * @return each once, in file order
     */
    public List<DesignObject> referrers() {
        return situation.referrersOf(this);
    }

    /**
     * Where the object is written and what it is, to open a message with.
     *
     * @return such as {@code a.xml:12: Signal 1278}
     */
    @Override
    public String toString() {
        return imx.toString();
    }

    /** The object whose properties give this one its status. */
    ImxObject statusHolder() {
        // A new connection can run over track that exists, and it is the track that a map shows.
        ImxObject track =
                situation.network.connection(puic()).map(Connection::mainPiece).orElse(null);
        if (track != null && statuses().of(track.properties()).isPresent()) {
            return track;
        }
        ImxObject holder = imx;
        while (holder.parent().isPresent() && statuses().of(holder.properties()).isEmpty()) {
            holder = holder.parent().get();
        }
        return holder;
    }

    private Statuses statuses() {
        return Face.Inner.of(situation.library()).composer().statuses();
    }

    boolean hasOwnPlace() {
        return imx.point().isPresent()
                || !imx.lines().isEmpty()
                || !imx.polygons().isEmpty();
    }

    Icon.Geometry kindOfPlace() {
        if (imx.isPoint()) {
            return Icon.Geometry.POINT;
        }
        return imx.polygons().isEmpty() ? Icon.Geometry.LINE : Icon.Geometry.AREA;
    }
}
