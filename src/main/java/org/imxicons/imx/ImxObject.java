package org.imxicons.imx;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An element with a {@code puic}: its properties, its place and its sub-objects. It never changes once delivered. */
public final class ImxObject {
    private final String path;
    private final String situation;
    private final String file;
    private final int line;
    private final PropertyMap properties;
    private final boolean isPoint;
    private final @Nullable Point point;
    private final List<List<Point>> lines;
    private final List<Polygon> polygons;
    private final double azimuth;
    private final List<ImxObject> children;
    private @Nullable ImxObject parent;

    ImxObject(ObjectDraft draft, String file, String situation) {
        this.file = file;
        this.situation = situation;
        path = draft.root.path();
        line = draft.line;
        properties = draft.properties();
        isPoint = draft.shape.isPoint;
        point = draft.shape.point;
        lines = List.copyOf(draft.shape.lines);
        polygons = List.copyOf(draft.shape.polygons);
        azimuth = draft.azimuth;
        children = List.copyOf(draft.children);
        for (ImxObject child : draft.children) {
            child.parent = this;
        }
    }

    /** The object's id, which is the same in every situation that it occurs in. */
    public String puic() {
        return properties.getOrDefault("@puic", "");
    }

    /** The tags of the enclosing objects and its own, such as {@code Signal.IlluminatedSign}. */
    public String path() {
        return path;
    }

    /** Its {@code name} attribute, or an empty string. */
    public String name() {
        return properties.getOrDefault("@name", "");
    }

    /**
     * {@code Situation}, {@code InitialSituation} or {@code NewSituation}; an empty string in a container, which has
     * no situations.
     */
    public String situation() {
        return situation;
    }

    /**
     * Its attributes and texts in file order, as {@code @attr}, {@code Child.@attr}, {@code Child}, and
     * {@code Child.0.@attr} where a child repeats. Geometry has the prefix {@code gml:} and nothing else has one, values are trimmed, and empty values
     * and sub-objects are left out. Properties that IMX only implies, such as a switch's {@code @divergingDirection},
     * come last.
     */
    public Map<String, String> properties() {
        return properties;
    }

    /** Whether its own location is a point, even one whose coordinates cannot be read. */
    public boolean isPoint() {
        return isPoint;
    }

    /** Where it stands; empty if it is no point object, or if its coordinates are broken. */
    public Optional<Point> point() {
        return Optional.ofNullable(point);
    }

    /** The lines of its own location, each of two points or more: one for a track, none for a point or an area. */
    public List<List<Point>> lines() {
        return lines;
    }

    /**
     * The areas of its own location.
     *
     * @return one for a polygon, several for a multi-polygon, and none for a point or a line
     */
    public List<Polygon> polygons() {
        return polygons;
    }

    /** The direction that the file gives it, in degrees clockwise from north, from 0 up to 360. */
    public OptionalDouble azimuth() {
        return Double.isNaN(azimuth) ? OptionalDouble.empty() : OptionalDouble.of(azimuth);
    }

    /** The object that directly encloses it. */
    public Optional<ImxObject> parent() {
        return Optional.ofNullable(parent);
    }

    /** Its direct sub-objects, in file order. */
    public List<ImxObject> children() {
        return children;
    }

    /** This object and all below it, in file order. */
    public Stream<ImxObject> tree() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(ImxObject::tree));
    }

    /** Where it is written and what it is, to open a message with: {@code a.xml:12: Signal 1278}. */
    @Override
    public String toString() {
        return describe(file, line, path, properties);
    }

    static String describe(String file, int line, String path, Map<String, String> properties) {
        String label = properties.getOrDefault("@name", properties.getOrDefault("@puic", ""));
        return (file + ":" + line + ": " + path + " " + XmlInput.excerpt(label)).stripTrailing();
    }
}
