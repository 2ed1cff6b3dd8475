package org.imxicons.design.schematic;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.imxicons.design.DesignObject;
import org.imxicons.design.network.Connection;
import org.imxicons.design.network.Stretch;
import org.imxicons.design.network.TrackLine;
import org.imxicons.design.network.TrackNetwork;
import org.imxicons.design.schematic.layout.Boxes;
import org.imxicons.design.schematic.layout.DrawnLine;
import org.imxicons.design.schematic.layout.Fixture;
import org.imxicons.design.schematic.layout.TrackLayout;
import org.imxicons.design.schematic.layout.TrackPose;
import org.imxicons.imx.Point;
import org.imxicons.svg.Box;

/** Blocks beside the track. Each reaches halfway to the next track, so two that face each other make an island. */
final class Platforms {
    private static final double EDGE = 1.3;
    /** Two blocks that only touched would show a hairline between them. */
    private static final double SEAM = 0.1;
    /** A mark for every so many metres keeps a bare platform as long as it deserves. */
    private static final double MARK_METRES = 30;

    private static final int MOST_MARKS = 16;
    private static final int SAMPLES = 100;
    private static final double BESIDE_METRES = 4;

    /** On the right of its anchor's connection if {@code side} is 1, and on the left if it is -1. */
    private record Block(DesignObject object, List<Stretch> stretches, Fixture anchor, int side) {}

    private final List<Block> blocks = new ArrayList<>();
    private final Trackside trackside;
    private final SymbolMeasurer measurer;
    private final double depth;

    Platforms(Trackside trackside, SymbolMeasurer measurer, double trackSpacing) {
        this.trackside = trackside;
        this.measurer = measurer;
        depth = trackSpacing / 2 + SEAM;
    }

    /** The track that an object's own line runs along, for files that state no measures. */
    static List<Stretch> stretchesAlong(DesignObject object, TrackNetwork network) {
        Map<Connection, DoubleSummaryStatistics> measures = new LinkedHashMap<>();
        for (List<Point> points : object.lines()) {
            TrackLine.through(points).ifPresent(line -> {
                for (int i = 0; i <= SAMPLES; i++) {
                    network.nearestConnection(line.pointAt(line.length() * i / SAMPLES), BESIDE_METRES)
                            .ifPresent(spot -> measures.computeIfAbsent(
                                            spot.connection(), key -> new DoubleSummaryStatistics())
                                    .accept(spot.measure()));
                }
            });
        }
        List<Stretch> stretches = new ArrayList<>();
        measures.forEach((connection, found) -> stretches.add(new Stretch(connection, found.getMin(), found.getMax())));
        stretches.removeIf(stretch -> stretch.length() < BESIDE_METRES);
        return stretches;
    }

    /** Only its longest stretch has a say in the layout. The others lengthen the block where they are in line with it. */
    void add(DesignObject object, List<Stretch> stretches, Stretch longest, String name) {
        Connection connection = longest.connection();
        double middle = (longest.from() + longest.to()) / 2;
        Box text = SymbolMeasurer.boxOf(name, measurer.nameFont);
        int side = sideOf(object, longest);
        Fixture anchor = trackside.add(connection, middle, "block", Fixture.Need.LEVEL, heading -> {
            Box place = Boxes.moved(
                    text,
                    0,
                    SheetPart.towards(heading, 0, side * (EDGE + depth) / 2).y());
            return name.isEmpty()
                    ? new SheetPart()
                    : new SheetPart()
                            .label(SchematicLabel.Kind.NAME, object, name, measurer.nameFont, place)
                            .reserve(SymbolMeasurer.roomFor(place));
        });
        int marks = (int) Math.min(MOST_MARKS, Math.ceil(longest.length() / MARK_METRES));
        for (int i = 0; i <= marks; i++) {
            double measure = longest.from() + (longest.to() - longest.from()) * i / marks;
            String kind = i == 0 || i == marks ? "block end" : "";
            trackside.add(connection, measure, kind, Fixture.Need.LEVEL, heading -> new SheetPart());
        }
        blocks.add(new Block(object, stretches, anchor, side));
    }

    void drawOn(SheetPart sheet, TrackLayout layout) {
        for (Block block : blocks) {
            TrackPose pose = block.anchor.pose();
            List<DrawnLine.Knot> ends = new ArrayList<>();
            for (Stretch stretch : block.stretches) {
                double from = Math.min(stretch.from(), stretch.to());
                layout.between(stretch.connection(), from, from + stretch.length())
                        .forEach(ends::addAll);
            }
            DoubleSummaryStatistics along = ends.stream()
                    .filter(end -> end.y() == pose.y())
                    .mapToDouble(DrawnLine.Knot::x)
                    .summaryStatistics();
            along.accept(pose.x());
            double top = SheetPart.towards(pose.heading(), 0, block.side).y() > 0 ? EDGE : -depth;
            Box box = new Box(along.getMin(), top, along.getMax() - along.getMin(), depth - EDGE);
            sheet.add(
                    new SheetPart().shape(SchematicShape.Kind.PLATFORM, block.object, SheetPart.corners(box)),
                    0,
                    pose.y());
        }
    }

    private static int sideOf(DesignObject object, Stretch stretch) {
        TrackLine track = stretch.connection().line();
        Point middle = track.pointAt((stretch.from() + stretch.to()) / 2);
        double offset = object.lines().stream()
                .flatMap(points -> TrackLine.through(points).stream())
                .mapToDouble(
                        wall -> track.footOf(wall.pointAt(wall.footOf(middle).measure()))
                                .offset())
                .sum();
        return offset < 0 ? -1 : 1;
    }
}
