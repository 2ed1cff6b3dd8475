package org.imxicons.imx;

import java.util.ArrayList;
import java.util.List;
import org.imxicons.definition.settings.NetworkSettings.Bounds;
import org.imxicons.imx.warning.WarningKind;

/**
 * Takes the corners that lie outside the bounds out of an object whose other corners lie inside. An object that lies
 * wholly outside is left to {@link StrayObjects}, because only the rest of the design can tell whether it is a stray.
 */
final class StrayCorners {
    private StrayCorners() {}

    /** Whether some of these points, given as x, y, x, y and so on, lie inside the bounds and some do not. */
    static boolean areAmong(double[] points, Bounds bounds) {
        for (int i = 2; i < points.length; i += 2) {
            if (bounds.contain(points[i], points[i + 1]) != bounds.contain(points[0], points[1])) {
                return true;
            }
        }
        return false;
    }

    /** Changes the lists. A line or ring that has too few corners left is taken out whole. */
    static void remove(List<PointList> lines, List<Polygon> polygons, Bounds bounds, ShapeDraft.Flaws flaws) {
        List<List<Point>> outlines = new ArrayList<>(lines);
        for (Polygon polygon : polygons) {
            outlines.add(polygon.outer());
            outlines.addAll(polygon.holes());
        }
        int inside = 0;
        int all = 0;
        for (List<Point> outline : outlines) {
            inside += ((PointList) outline).countWithin(bounds);
            all += outline.size();
        }
        if (inside == 0 || inside == all) {
            return;
        }
        List<Point> strays = outlines.stream()
                .flatMap(List::stream)
                .filter(corner -> !bounds.contain(corner.x(), corner.y()))
                .distinct()
                .toList();
        flaws.add(
                WarningKind.STRAY_CORNER,
                strays.size() == 1 ? "a corner is" : strays.size() + " corners are",
                StrayObjects.describe(strays.get(0), bounds) + (strays.size() == 1 ? "" : " and elsewhere"));
        lines.replaceAll(line -> line.within(bounds));
        lines.removeIf(line -> line.size() < 2);
        polygons.replaceAll(polygon -> new Polygon(
                ringWithin(polygon.outer(), bounds),
                polygon.holes().stream()
                        .map(hole -> ringWithin(hole, bounds))
                        .filter(hole -> hole.size() >= ShapeDraft.LEAST_IN_RING)
                        .toList()));
        polygons.removeIf(polygon -> polygon.outer().size() < ShapeDraft.LEAST_IN_RING);
    }

    private static List<Point> ringWithin(List<Point> ring, Bounds bounds) {
        PointList.Builder kept = new PointList.Builder();
        ((PointList) ring).within(bounds).forEach(corner -> kept.add(corner.x(), corner.y()));
        kept.closeRing();
        return kept.build("");
    }
}
