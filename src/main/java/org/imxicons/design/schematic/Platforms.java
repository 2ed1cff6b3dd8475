package org.imxicons.design.schematic;

import java.util.ArrayList;
import java.util.List;
import org.imxicons.design.DesignObject;
import org.imxicons.design.network.Stretch;
import org.imxicons.design.schematic.layout.Boxes;
import org.imxicons.design.schematic.layout.DrawnLine;
import org.imxicons.design.schematic.layout.Fixture;
import org.imxicons.design.schematic.layout.TrackLayout;
import org.imxicons.imx.Point;
import org.imxicons.svg.Box;

/** Blocks beside the track. Each reaches halfway to the next track, so two that face each other make an island. */
final class Platforms {
    private static final double EDGE = 1.3;
    /** A mark for every so many metres keeps a bare platform as long as it deserves. */
    private static final double MARK_METRES = 30;

    private static final int MOST_MARKS = 16;

    /** On the right of its connection if {@code side} is 1, and on the left if it is -1. */
    private record Block(DesignObject object, Stretch stretch, int side) {}

    private final List<Block> blocks = new ArrayList<>();
    private final Trackside trackside;
    private final Stencils stencils;
    private final double depth;

    Platforms(Trackside trackside, Stencils stencils, double trackSpacing) {
        this.trackside = trackside;
        this.stencils = stencils;
        depth = trackSpacing / 2;
    }

    void add(DesignObject object, List<Stretch> stretches, Stretch longest, String name) {
        for (Stretch stretch : stretches) {
            Block block = new Block(object, stretch, sideOf(object, stretch));
            blocks.add(block);
            int marks = (int) Math.min(MOST_MARKS, Math.ceil(stretch.length() / MARK_METRES));
            for (int i = 0; i <= marks; i++) {
                double measure = stretch.from() + (stretch.to() - stretch.from()) * i / marks;
                String kind = i == 0 || i == marks ? "block end" : "";
                trackside.add(stretch.connection(), measure, kind, Fixture.Need.LEVEL, heading -> new SheetPart());
            }
            if (stretch.equals(longest) && !name.isEmpty()) {
                Box text = Stencils.boxOf(name, stencils.nameFont);
                double middle = (stretch.from() + stretch.to()) / 2;
                trackside.add(stretch.connection(), middle, "block", Fixture.Need.LEVEL, heading -> {
                    double y = SheetPart.towards(heading, 0, block.side * (EDGE + depth) / 2)
                            .y();
                    return new SheetPart()
                            .label(SchematicLabel.Kind.NAME, object, name, stencils.nameFont, Boxes.moved(text, 0, y));
                });
            }
        }
    }

    void drawOn(SheetPart sheet, TrackLayout layout) {
        for (Block block : blocks) {
            Stretch stretch = block.stretch;
            double from = Math.min(stretch.from(), stretch.to());
            for (List<DrawnLine.Knot> line : layout.between(stretch.connection(), from, from + stretch.length())) {
                for (int i = 1; i < line.size(); i++) {
                    DrawnLine.Knot start = line.get(i - 1);
                    DrawnLine.Knot end = line.get(i);
                    if (start.y() == end.y()) {
                        double top = (end.x() > start.x()) == (block.side > 0) ? EDGE : -depth;
                        Box box =
                                new Box(Math.min(start.x(), end.x()), top, Math.abs(end.x() - start.x()), depth - EDGE);
                        sheet.add(
                                new SheetPart()
                                        .shape(SchematicShape.Kind.PLATFORM, block.object, SheetPart.corners(box)),
                                0,
                                start.y());
                    }
                }
            }
        }
    }

    private static int sideOf(DesignObject object, Stretch stretch) {
        double offsets = 0;
        for (List<Point> line : object.lines()) {
            offsets += Trackside.offsetOf(line.get(line.size() / 2), stretch.connection());
        }
        return offsets < 0 ? -1 : 1;
    }
}
