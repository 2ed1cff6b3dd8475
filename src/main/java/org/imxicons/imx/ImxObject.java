package org.imxicons.imx;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.imxicons.imx.warning.Mention;
import org.jspecify.annotations.Nullable;

/**
 * An element with a {@code puic}: its properties, its place and its sub-objects. It never changes once delivered. A
 * {@code Design} also uses this class for extensions and project areas, which have an empty puic and their tag as path.
 */
public final class ImxObject {
    private final String path;
    private final String situation;
    private final String file;
    private final int line;
    private final PropertyMap properties;
    private final @Nullable Point fallbackPoint;
    private final double azimuth;
    private final List<ImxObject> children;
    private @Nullable ImxObject parent;

    // The reader corrects these for a Design, before any user sees them.
    private boolean isPoint;
    private @Nullable Point point;
    private List<PointList> lines;
    private List<Polygon> polygons;

    ImxObject(ObjectDraft draft, String file, String situation) {
        this.file = file;
        this.situation = situation;
        path = draft.root.path();
        line = draft.line;
        properties = draft.properties();
        isPoint = draft.shape.isPoint;
        point = draft.shape.point;
        fallbackPoint = draft.shape.fallbackPoint;
        lines = List.copyOf(draft.shape.lines);
        polygons = List.copyOf(draft.shape.polygons);
        azimuth = draft.azimuth;
        children = List.copyOf(draft.children);
        for (ImxObject child : draft.children) {
            child.parent = this;
        }
    }

    /** Makes this object and its sub-objects point objects where they have only a point such as a heart point. */
    void useFallbackPoints() {
        if (fallbackPoint != null && anyCorner() == null) {
            isPoint = true;
            point = fallbackPoint;
        }
        children.forEach(ImxObject::useFallbackPoints);
    }

    /** Its point, or the first corner of its lines or areas; null if it has no coordinates. */
    @Nullable
    Point anyCorner() {
        if (point != null) {
            return point;
        } else if (!lines.isEmpty()) {
            return lines.get(0).get(0);
        }
        return polygons.isEmpty() ? null : polygons.get(0).outer().get(0);
    }

    void dropGeometry() {
        point = null;
        lines = List.of();
        polygons = List.of();
    }

    /**
     * The object's id, which is the same in every situation that it occurs in.
     *
     * @return its {@code puic} attribute
     */
    public String puic() {
        return properties.getOrDefault("@puic", "");
    }

    /**
     * The kind of object.
     *
     * @return the tags of the enclosing objects and its own, such as {@code Signal.IlluminatedSign}
     */
    public String path() {
        return path;
    }

    /**
     * What people call the object.
     *
     * @return its {@code name} attribute, or an empty string
     */
    public String name() {
        return properties.getOrDefault("@name", "");
    }

    /**
     * The situation that the object is in.
     *
     * @return {@code Situation}, {@code InitialSituation} or {@code NewSituation}; an empty string in a container,
     *     which has no situations
     */
    public String situation() {
        return situation;
    }

    /**
     * The file in which the object is written.
     *
     * @return the path that was opened; in a container, followed by {@code /} and the name of the file within it
     * @since 1.2.0
     */
    public String file() {
        return file;
    }

    /**
     * The line of the {@link #file()} on which the object's start tag ends.
     *
     * @return a line number, counted from 1
     * @since 1.2.0
     */
    public int line() {
        return line;
    }

    /**
     * The object's attributes and texts. Geometry has the prefix {@code gml:} or {@code gml3:} and nothing else has
     * one, values are trimmed, and empty values and sub-objects are left out. Properties that IMX only implies, such
     * as a switch's {@code @divergingDirection}, come last.
     *
     * @return the values in file order, by {@code @attr}, {@code Child.@attr}, {@code Child}, and {@code Child.0.@attr}
     *     where a child repeats
     */
    public Map<String, String> properties() {
        return properties;
    }

    /**
     * Whether the object's own location is a point. In a {@code Design}, an object that has no geometry but a
     * {@code HeartPoint} is a point object too.
     *
     * @return true even if the coordinates of that point cannot be read
     */
    public boolean isPoint() {
        return isPoint;
    }

    /**
     * Where a point object stands.
     *
     * @return empty if it is no point object, or if its coordinates are broken; in a {@code Design} also if it
     *     is a stray outside the Netherlands
     */
    public Optional<Point> point() {
        return Optional.ofNullable(point);
    }

    /**
     * The lines of the object's own location.
     *
     * @return lines of two points or more: one for a track, none for a point or an area
     */
    public List<List<Point>> lines() {
        return Collections.unmodifiableList(lines);
    }

    /**
     * How high one of the object's lines runs, where its {@code gml:coordinates} have a third number.
     *
     * @param line the position of the line in {@link #lines()}
     * @return metres for each of its points, and NaN where the file gives none
     * @throws IndexOutOfBoundsException if the object has no such line
     */
    public double[] heights(int line) {
        return lines.get(line).heights();
    }

    /**
     * The areas of the object's own location.
     *
     * @return one for a polygon, several for a multi-polygon, and none for a point or a line
     */
    public List<Polygon> polygons() {
        return polygons;
    }

    /**
     * The direction that the file gives the object. Most producers count it clockwise from north.
     *
     * @return degrees from 0 up to 360; empty if the file states none
     */
    public OptionalDouble azimuth() {
        if (Double.isNaN(azimuth)) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(azimuth >= 0 && azimuth < 360 ? azimuth : (azimuth % 360 + 360) % 360);
    }

    /**
     * The direction that the file gives the object, as the file writes it.
     *
     * @return degrees, which may be negative or past 360; empty if the file states none
     */
    public OptionalDouble statedAzimuth() {
        return Double.isNaN(azimuth) ? OptionalDouble.empty() : OptionalDouble.of(azimuth);
    }

    /**
     * The object that directly encloses this one.
     *
     * @return empty for a top-level object
     */
    public Optional<ImxObject> parent() {
        return Optional.ofNullable(parent);
    }

    /**
     * The objects that this one directly encloses.
     *
     * @return its sub-objects, in file order
     */
    public List<ImxObject> children() {
        return children;
    }

    /**
     * This object and all below it.
     *
     * @return the objects in file order, this one first
     */
    public Stream<ImxObject> tree() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(ImxObject::tree));
    }

    /**
     * Where the object is written and what it is, to open a message with.
     *
     * @return such as {@code a.xml:12: Signal 1278}
     */
    @Override
    public String toString() {
        return Mention.of(file, line, situation, path, properties).toString();
    }
}
