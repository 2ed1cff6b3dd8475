package org.imxicons.design.network;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.imxicons.imx.Point;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the track that is nearest to a point, in a time that hardly grows with the design. */
final class TrackIndex {
    /** Most objects stand this close, and in a yard a wider search meets hundreds of tracks. */
    private static final double CLOSE_METRES = 10;

    private record Run(@Nullable Connection connection, TrackLine line, int number) {}

    private final STRtree runs = new STRtree();

    TrackIndex(Collection<Connection> connections, List<TrackLine> otherTracks) {
        connections.forEach(connection -> add(connection, connection.line()));
        otherTracks.forEach(line -> add(null, line));
        runs.build();
    }

    Optional<NearbyTrack> nearest(Point point, double withinMetres, boolean onlyConnections) {
        Optional<NearbyTrack> close = search(point, Math.min(CLOSE_METRES, withinMetres), onlyConnections);
        return close.isPresent() || withinMetres <= CLOSE_METRES ? close : search(point, withinMetres, onlyConnections);
    }

    private Optional<NearbyTrack> search(Point point, double withinMetres, boolean onlyConnections) {
        Envelope around = new Envelope(point.x(), point.x(), point.y(), point.y());
        around.expandBy(withinMetres);
        List<?> near = runs.query(around);
        return near.stream()
                .map(Run.class::cast)
                .filter(run -> run.connection != null || !onlyConnections)
                .map(run -> new NearbyTrack(run.connection, run.line.footOf(point, run.number)))
                .filter(nearby -> nearby.foot().distance() <= withinMetres)
                .min(Comparator.comparingDouble(nearby -> nearby.foot().distance()));
    }

    private void add(@Nullable Connection connection, TrackLine line) {
        List<Envelope> boxes = line.runs();
        for (int i = 0; i < boxes.size(); i++) {
            runs.insert(boxes.get(i), new Run(connection, line, i));
        }
    }
}
