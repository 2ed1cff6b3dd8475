package org.imxicons.geometry;

import java.util.List;
import java.util.Optional;
import org.imxicons.imx.Point;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the track that is nearest to a point, in a time that hardly grows with the design. */
final class TrackIndex {
    /** A track can be kilometres long, so it is indexed in stretches of so many segments. */
    private static final int STRETCH = 16;

    private record Stretch(Polyline line, int first, int end) {}

    private final STRtree stretches = new STRtree();

    /** Only before the first search. */
    void add(Polyline line) {
        for (int first = 0; first < line.segments(); first += STRETCH) {
            int end = Math.min(first + STRETCH, line.segments());
            stretches.insert(line.envelope(first, end), new Stretch(line, first, end));
        }
    }

    Optional<Polyline.Foot> nearest(Point point, double withinMetres) {
        Envelope around = new Envelope(point.x(), point.x(), point.y(), point.y());
        around.expandBy(withinMetres);
        List<?> near = stretches.query(around);
        return near.stream()
                .map(Stretch.class::cast)
                .map(stretch -> stretch.line.footOf(point, stretch.first, stretch.end))
                .filter(foot -> foot.distance() <= withinMetres)
                .min((a, b) -> Double.compare(a.distance(), b.distance()));
    }
}
