package org.imxicons.imx;

import java.util.ArrayList;
import java.util.List;
import org.imxicons.imx.warning.WarningKind;
import org.jspecify.annotations.Nullable;

/** The GML of one object, gathered as its elements close: first their coordinates, then the shape that holds them. */
final class ShapeDraft {
    private static final int LEAST_IN_RING = 4;

    boolean isPoint;

    @Nullable
    Point point;

    final List<PointList> lines = new ArrayList<>();
    final List<Polygon> polygons = new ArrayList<>();

    /** The {@code srsDimension} that was last stated, or an empty string. */
    String dimension = "";

    /** The coordinates of the shape that closed last, or the part of them that could not be read. */
    String lastText = "";

    private final PointList.Builder points = new PointList.Builder();
    private final List<List<Point>> holes = new ArrayList<>();
    private @Nullable List<Point> outer;
    private String shapeText = "";
    private boolean hasCommas;
    private boolean broken;

    void clear() {
        isPoint = false;
        point = null;
        lines.clear();
        polygons.clear();
        dimension = "";
        holes.clear();
        outer = null;
        startShape();
    }

    /** How many points are waiting for their shape to close. */
    int pending() {
        return points.size();
    }

    /** Takes an element that has closed, and gives what is wrong with it, or null. */
    @Nullable
    WarningKind close(PropertyKey.Role role, String text) {
        switch (role) {
            case COORDINATES -> {
                hasCommas = true;
                took(text, Coordinates.parse(text, points));
            }
            case POSITION -> took(text, Coordinates.parse(text.replaceAll("\\s+", ","), points));
            case POSITIONS -> took(text, Coordinates.parseList(text, dimension, points));
            case POLYGON -> closePolygon();
            case POINT, LINE, OUTER_RING, INNER_RING -> {
                WarningKind problem = closeShape(role);
                lastText = shapeText;
                startShape();
                return problem;
            }
            default -> {}
        }
        return null;
    }

    private void took(String text, boolean readable) {
        if (!broken) {
            shapeText = text;
            broken = !readable || text.isEmpty();
        }
    }

    private @Nullable WarningKind closeShape(PropertyKey.Role role) {
        if (role == PropertyKey.Role.POINT) {
            isPoint = true;
            if (broken || points.size() != 1) {
                return broken || points.size() > 1 ? WarningKind.UNREADABLE_POINT : WarningKind.EMPTY_POINT;
            }
            point = points.first();
        } else if (role == PropertyKey.Role.LINE) {
            if (broken || points.size() < 2) {
                return WarningKind.UNREADABLE_LINE;
            }
            lines.add(points.build(hasCommas ? shapeText : ""));
        } else {
            points.closeRing();
            if (broken || points.size() < LEAST_IN_RING) {
                return WarningKind.UNREADABLE_RING;
            } else if (role == PropertyKey.Role.OUTER_RING) {
                outer = points.build("");
            } else {
                holes.add(points.build(""));
            }
        }
        return null;
    }

    private void closePolygon() {
        if (outer != null) {
            polygons.add(new Polygon(outer, holes));
        }
        outer = null;
        holes.clear();
    }

    private void startShape() {
        points.clear();
        shapeText = "";
        hasCommas = false;
        broken = false;
    }
}
