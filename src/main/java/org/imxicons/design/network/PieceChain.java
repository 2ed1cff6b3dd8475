package org.imxicons.design.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.imxicons.imx.Point;
import org.jspecify.annotations.Nullable;

/** Makes one line of a connection's track and passages, which files give in any order and either way round. */
final class PieceChain {
    /** A wider gap is a missing piece, and a straight line across it would be an invention. */
    private static final double WIDEST_GAP_METRES = 50;

    private static final int MOST_PIECES = 200;

    private PieceChain() {}

    /** The line from the loose end that is nearest to a point. */
    static TrackLine from(Point near, List<TrackLine> pieces) throws Unplaceable {
        if (pieces.size() > MOST_PIECES) {
            throw new Unplaceable("it has more than " + MOST_PIECES + " pieces of track");
        }
        List<TrackLine> left = new ArrayList<>(pieces);
        List<Point> points = new ArrayList<>(List.of(firstEnd(near, pieces)));
        while (!left.isEmpty()) {
            Point end = points.get(points.size() - 1);
            TrackLine next = Collections.min(left, Comparator.comparingDouble(piece -> piece.gapTo(end)));
            left.remove(next);
            double gap = next.gapTo(end);
            if (gap > WIDEST_GAP_METRES) {
                throw new Unplaceable("its pieces of track lie " + Math.round(gap) + " m apart");
            }
            List<Point> piece = new ArrayList<>(next.points());
            if (!next.startsNear(end)) {
                Collections.reverse(piece);
            }
            // Across a joint that is a millimetre off, a step would point anywhere.
            points.addAll(gap > TrackLine.JOINED_METRES ? piece : piece.subList(1, piece.size()));
        }
        return TrackLine.through(points).orElseThrow(() -> new Unplaceable("its track has no length"));
    }

    /** The line drawn on to its junctions, in place of passages that are missing. Measures count from the first. */
    static TrackLine reaching(@Nullable Point start, TrackLine line, @Nullable Point end) {
        List<Point> points = new ArrayList<>(line.points());
        if (start != null && isBridgeable(start, line.start())) {
            points.add(0, start);
        }
        if (end != null && isBridgeable(line.end(), end)) {
            points.add(end);
        }
        return TrackLine.through(points).orElse(line);
    }

    private static boolean isBridgeable(Point from, Point to) {
        double gap = Compass.distance(from, to);
        return gap > TrackLine.JOINED_METRES && gap <= WIDEST_GAP_METRES;
    }

    /** One end of the whole, for a connection whose junctions have no place: the furthest from any other end. */
    static Point anEnd(List<TrackLine> pieces) {
        Point any = pieces.get(0).end();
        return ends(pieces)
                .max(Comparator.comparingDouble(end -> Compass.distance(end, any)))
                .orElse(any);
    }

    /** A loop has no loose end, and starts at the end that is nearest. */
    private static Point firstEnd(Point near, List<TrackLine> pieces) {
        Comparator<Point> nearest = Comparator.comparingDouble(end -> Compass.distance(end, near));
        return ends(pieces)
                .filter(end -> isLoose(end, pieces))
                .min(nearest)
                .or(() -> ends(pieces).min(nearest))
                .orElse(near);
    }

    private static boolean isLoose(Point end, List<TrackLine> pieces) {
        int meeting = 0;
        for (TrackLine piece : pieces) {
            meeting += piece.gapTo(end) <= TrackLine.JOINED_METRES ? 1 : 0;
        }
        return meeting == 1;
    }

    private static Stream<Point> ends(List<TrackLine> pieces) {
        return pieces.stream().flatMap(piece -> Stream.of(piece.start(), piece.end()));
    }
}
