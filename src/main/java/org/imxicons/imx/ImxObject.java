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
    private final PropertyMap withEmpty;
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
        withEmpty = draft.hasEmptyValues() ? draft.properties(true) : properties;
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

    /** {@return the object's {@code puic} attribute, which is its id in every situation that it occurs in} */
    public String puic() {
        return properties.getOrDefault("@puic", "");
    }

    /** {@return the tags of the enclosing objects and the object's own, such as {@code Signal.IlluminatedSign}} */
    public String path() {
        return path;
    }

    /** {@return the object's {@code name} attribute, or an empty string} */
    public String name() {
        return properties.getOrDefault("@name", "");
    }

    /**
     * {@return the tag of the situation that the object is in, or an empty string in a container} It is
     * {@code Situation}, {@code InitialSituation} or {@code NewSituation}.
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
     * {@return the object's attributes and texts, in file order} Keys look like {@code @attr}, {@code Child.@attr} and
     * {@code Child}, or {@code Child.0.@attr} where a child repeats. Only geometry has a prefix, which is {@code gml:}
     * or {@code gml3:}. Values are trimmed, and empty values and sub-objects are left out. Properties that IMX only
     * implies, such as a switch's {@code @divergingDirection}, come last.
     */
    public Map<String, String> properties() {
        return properties;
    }

    /**
     * The object's properties together with the attributes that are present but empty, such as {@code toMeasure=""}.
     *
     * @return the same as {@link #properties()}, and an empty string for each such attribute
     * @since 1.2.0
     */
    public Map<String, String> propertiesWithEmpty() {
        return withEmpty;
    }

    /**
     * {@return whether the object's own location is a point, even if its coordinates cannot be read} In a {@code
     * Design}, an object that has no geometry but a {@code HeartPoint} is a point object too.
     */
    public boolean isPoint() {
        return isPoint;
    }

    /**
     * {@return where the object stands, if it is a point object whose coordinates can be read} In a {@code Design}, it
     * is also empty for a stray point outside the Netherlands.
     */
    public Optional<Point> point() {
        return Optional.ofNullable(point);
    }

    /**
     * {@return the lines of the object's own location, each of two points or more} A track has one, and a point or an
     * area has none.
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

    /** {@return the areas of the object's own location} A multi-polygon has several, and a point or a line has none. */
    public List<Polygon> polygons() {
        return polygons;
    }

    /**
     * {@return the direction that the file states, if any, in degrees from 0 up to 360} Most producers count it
     * clockwise from north.
     */
    public OptionalDouble azimuth() {
        if (Double.isNaN(azimuth)) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(azimuth >= 0 && azimuth < 360 ? azimuth : (azimuth % 360 + 360) % 360);
    }

    /** {@return the direction in degrees as the file writes it, so perhaps negative or past 360} */
    public OptionalDouble statedAzimuth() {
        return Double.isNaN(azimuth) ? OptionalDouble.empty() : OptionalDouble.of(azimuth);
    }

    /** {@return the object that directly encloses this one, if there is one} */
    public Optional<ImxObject> parent() {
        return Optional.ofNullable(parent);
    }

    /** {@return the objects that this one directly encloses, in file order} */
    public List<ImxObject> children() {
        return children;
    }

    /** {@return this object and then all objects below it, in file order} */
    public Stream<ImxObject> tree() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(ImxObject::tree));
    }

    /** {@return the object's file, line, path and name, such as {@code a.xml:12: Signal 1278}} */
    @Override
    public String toString() {
        return Mention.of(file, line, situation, path, properties).toString();
    }
}
