package org.imxicons.imx;

import java.util.ArrayList;
import java.util.List;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.imx.gml.Arcs;
import org.imxicons.imx.warning.Quoting;
import org.imxicons.imx.warning.WarningKind;
import org.jspecify.annotations.Nullable;

/** The GML of one object, gathered as its elements close: first their coordinates, then the shape that holds them. */
final class ShapeDraft {
    static final int LEAST_IN_RING = 4;

    /** Segments of a curve that are further apart than this, in metres, do not meet. */
    private static final double WIDEST_JOINT = 0.1;

    /** Hears what is wrong with the geometry of the object that is being read. */
    interface Flaws {
        void add(WarningKind kind, String... values);
    }

    boolean isPoint;

    @Nullable
    Point point;

    /** The point at which the object is drawn if it has no other geometry. */
    @Nullable
    Point fallbackPoint;

    final List<PointList> lines = new ArrayList<>();
    final List<Polygon> polygons = new ArrayList<>();

    /** The {@code srsDimension} that was last stated, or an empty string. */
    String dimension = "";

    private final NetworkSettings.Bounds bounds;
    private final Flaws flaws;
    private final PointList.Builder points = new PointList.Builder();
    private final List<List<Point>> holes = new ArrayList<>();
    private @Nullable List<Point> outer;
    private boolean hasLocation;
    private boolean hasShape;
    private boolean hasOuterRing;

    // About the point, line or ring that is being read.
    private String shapeText = "";
    private String radius = "";
    private int segmentStart;
    private boolean hasCommas;
    private boolean unreadable;
    private boolean refused;

    ShapeDraft(NetworkSettings.Bounds bounds, Flaws flaws) {
        this.bounds = bounds;
        this.flaws = flaws;
    }

    void clear() {
        isPoint = false;
        point = null;
        fallbackPoint = null;
        lines.clear();
        polygons.clear();
        dimension = "";
        holes.clear();
        outer = null;
        hasLocation = false;
        hasShape = false;
        hasOuterRing = false;
        startShape();
    }

    /** How many points are waiting for their shape to close. */
    int pending() {
        return points.size();
    }

    /** Takes an element that has closed. */
    void close(PropertyKey key, String text) {
        switch (key.role) {
            case COORDINATES -> {
                hasCommas = true;
                took(text, Coordinates.parse(text, points));
            }
            case POSITION -> took(text, Coordinates.parsePosition(text, points));
            case POSITIONS -> took(text, Coordinates.parseList(text, dimension, points));
            case RADIUS -> radius = text;
            case STRAIGHT_SEGMENT, ARC, CIRCLE, CIRCLE_BY_CENTRE -> closeSegment(key.role);
            case POINT, FALLBACK_POINT, LINE, OUTER_RING, INNER_RING -> closeShape(key.role);
            case POLYGON -> closePolygon();
            case LOCATION -> hasLocation = true;
            case UNSUPPORTED -> refuse(WarningKind.UNSUPPORTED_GEOMETRY, "<" + key.tag() + ">");
            default -> {}
        }
    }

    /** Ends the object: reports what has not become a shape, and takes stray corners out of what has. */
    void finish() {
        if (points.size() > 0 || unreadable || outer != null || !holes.isEmpty()) {
            refuse(WarningKind.UNSUPPORTED_GEOMETRY, "coordinates outside a point, a line or a polygon");
        } else if (hasLocation && !hasShape) {
            refuse(WarningKind.EMPTY_SHAPE, "location");
        }
        if (!lines.isEmpty() || !polygons.isEmpty()) {
            StrayCorners.remove(lines, polygons, bounds, flaws);
        }
    }

    private void took(String text, boolean readable) {
        if (!unreadable) {
            shapeText = text;
            unreadable = !readable || text.isEmpty();
        }
    }

    /** Gives up on the shape that is being read, with one warning however much is wrong with it. */
    private void refuse(WarningKind kind, String value) {
        if (!refused) {
            refused = true;
            flaws.add(kind, Quoting.excerpt(value));
        }
    }

    /** Replaces the stated points of a segment by those along it, and joins it to the segment before. */
    private void closeSegment(PropertyKey.Role role) {
        double[] stated = points.removeFrom(segmentStart);
        double[] along = switch (role) {
            case ARC -> Arcs.arc(stated);
            case CIRCLE -> Arcs.circle(stated);
            case CIRCLE_BY_CENTRE -> Arcs.circle(stated, Coordinates.number(radius));
            default -> stated;
        };
        if (along.length == 0) {
            if (!unreadable && role != PropertyKey.Role.STRAIGHT_SEGMENT) {
                refuse(WarningKind.UNREADABLE_ARC, radius.isEmpty() ? shapeText : shapeText + " radius " + radius);
            }
            unreadable = true;
        } else {
            // One stray point would bend a whole arc, so the stated points are kept, and that one is taken out later.
            join(StrayCorners.areAmong(stated, bounds) ? stated : along);
        }
        segmentStart = points.size();
        radius = "";
    }

    private void join(double[] segment) {
        double gap = points.size() == 0 ? Double.NaN : points.distanceFromLast(segment[0], segment[1]);
        if (gap > WIDEST_JOINT && !unreadable && !refused) {
            flaws.add(WarningKind.GAP_IN_CURVE, Quoting.excerpt(shapeText));
        }
        for (int i = gap == 0 ? 2 : 0; i < segment.length; i += 2) {
            points.add(segment[i], segment[i + 1]);
        }
    }

    private void closeShape(PropertyKey.Role role) {
        switch (role) {
            case POINT -> {
                if (isPoint) {
                    refuse(WarningKind.UNSUPPORTED_GEOMETRY, "a second point");
                } else {
                    point = takePoint();
                }
                isPoint = true;
            }
            case FALLBACK_POINT -> fallbackPoint = takePoint();
            case LINE -> {
                if (isUsable(points.size() >= 2, WarningKind.UNREADABLE_LINE, "line")) {
                    lines.add(points.build(hasCommas ? shapeText : ""));
                }
            }
            default -> closeRing(role == PropertyKey.Role.OUTER_RING);
        }
        hasShape = true;
        startShape();
    }

    private @Nullable Point takePoint() {
        return isUsable(points.size() == 1, WarningKind.UNREADABLE_POINT, "point") ? points.first() : null;
    }

    private void closeRing(boolean isOuter) {
        points.closeRing();
        if (isOuter && hasOuterRing) {
            refuse(WarningKind.UNSUPPORTED_GEOMETRY, "a second outer ring in one polygon");
        }
        hasOuterRing |= isOuter;
        if (isUsable(points.size() >= LEAST_IN_RING, WarningKind.UNREADABLE_RING, "ring")) {
            if (isOuter) {
                outer = points.build("");
            } else {
                holes.add(points.build(""));
            }
        }
    }

    /** Whether the points that were read make a shape. If they do not, a warning says why. */
    private boolean isUsable(boolean countFits, WarningKind ifUnreadable, String noun) {
        if (shapeText.isEmpty()) {
            refuse(WarningKind.EMPTY_SHAPE, noun);
        } else if (unreadable || !countFits) {
            refuse(ifUnreadable, shapeText);
        } else if (points.hasUnreadableHeight) {
            flaws.add(WarningKind.UNREADABLE_HEIGHT, Quoting.excerpt(shapeText));
        }
        return !refused;
    }

    private void closePolygon() {
        if (outer != null) {
            polygons.add(new Polygon(outer, holes));
        } else if (!hasOuterRing) {
            refuse(WarningKind.EMPTY_SHAPE, "polygon's outer ring");
        }
        outer = null;
        holes.clear();
        hasOuterRing = false;
        hasShape = true;
        startShape();
    }

    private void startShape() {
        points.clear();
        shapeText = "";
        radius = "";
        segmentStart = 0;
        hasCommas = false;
        unreadable = false;
        refused = false;
    }
}
