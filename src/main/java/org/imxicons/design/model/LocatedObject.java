package org.imxicons.design.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.imxicons.Side;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.design.network.Compass;
import org.imxicons.design.network.Connection;
import org.imxicons.design.network.Placement;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.Point;
import org.imxicons.imx.Polygon;
import org.jspecify.annotations.Nullable;

/**
 * An object together with what the track network says of it. A part is null where it does not apply or is not known.
 *
 * @param placement the track that a section, a route or the like covers
 * @param lines its own lines, or those of its placement if it has no coordinates
 */
public record LocatedObject(
        ImxObject imx,
        @Nullable Facing facing,
        @Nullable Side side,
        @Nullable Position position,
        Placement placement,
        List<List<Point>> lines) {
    public static final String UNUSABLE_COORDINATES = "its coordinates cannot be read, or lie outside the Netherlands";

    /** A measure on a rail connection. It is stated if the object itself names that connection. */
    public record Position(Connection connection, double measure, boolean isStated) {}

    /** Whether the file gives an object a readable point, line or area. */
    public static boolean hasCoordinates(ImxObject imx) {
        return imx.point().isPresent()
                || !imx.lines().isEmpty()
                || !imx.polygons().isEmpty();
    }

    /** Whether the file gives an object a geometry of its own, usable or not. Only the keys of a geometry have a prefix. */
    public static boolean statesGeometry(ImxObject imx, NetworkSettings names) {
        return imx.isPoint()
                || names.locations().elements().elements(imx.properties()).stream()
                        .flatMap(location -> location.keySet().stream())
                        .anyMatch(key -> key.contains(":"));
    }

    public boolean hasPlace() {
        return hasCoordinates(imx) || placement.basis() != null;
    }

    /** The length of its lines together, in metres. */
    public double length() {
        double length = 0;
        for (List<Point> line : lines) {
            for (int i = 1; i < line.size(); i++) {
                length += Compass.distance(line.get(i - 1), line.get(i));
            }
        }
        return length;
    }

    /** Its point, its lines or the rings of its areas. */
    public List<List<Point>> outlines() {
        List<List<Point>> outlines = new ArrayList<>(lines);
        imx.point().ifPresent(point -> outlines.add(List.of(point)));
        for (Polygon polygon : imx.polygons()) {
            outlines.add(polygon.outer());
            outlines.addAll(polygon.holes());
        }
        return outlines;
    }

    /** Why its point could not be read, or its place could not be worked out. */
    public Optional<String> whyNotPlaced() {
        if (imx.isPoint() && imx.point().isEmpty()) {
            return Optional.of(UNUSABLE_COORDINATES);
        }
        return Optional.of(placement.flaw()).filter(flaw -> !flaw.isEmpty() && !hasPlace());
    }

    /** Why the lines that were worked out for it may be wrong. */
    public Optional<String> whyPlaceIsDoubtful() {
        return Optional.of(placement.flaw()).filter(flaw -> !flaw.isEmpty() && hasPlace() && !hasCoordinates(imx));
    }
}
