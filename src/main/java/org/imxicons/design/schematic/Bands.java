package org.imxicons.design.schematic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.imxicons.Icon;
import org.imxicons.design.DesignObject;
import org.imxicons.design.network.Compass;
import org.imxicons.design.network.ConnectionPoint;
import org.imxicons.design.schematic.layout.Boxes;
import org.imxicons.design.schematic.layout.Fixture;
import org.imxicons.design.schematic.layout.TrackPose;
import org.imxicons.imx.Point;
import org.imxicons.svg.Box;

/** What lies across the tracks, such as a level crossing: one band, with its symbol and name on top. */
final class Bands {
    private static final double WIDTH = 4;
    /** Beyond the outer tracks. */
    private static final double OVERHANG = 3.5;

    private record Band(DesignObject object, List<Fixture> column) {}

    private final List<Band> bands = new ArrayList<>();
    private final Trackside trackside;
    private final SymbolMeasurer measurer;

    Bands(Trackside trackside, SymbolMeasurer measurer) {
        this.trackside = trackside;
        this.measurer = measurer;
    }

    void add(DesignObject object, Icon icon, List<ConnectionPoint> spots, String name) {
        double across = azimuthAt(spots.get(0)) + 90;
        List<ConnectionPoint> inRow = new ArrayList<>(spots);
        inRow.sort(Comparator.comparingDouble(spot -> progress(spot, across)));
        List<Fixture> column = new ArrayList<>();
        for (ConnectionPoint spot : inRow) {
            int place = column.size();
            Fixture.Need need = place == 0 || place == inRow.size() - 1 ? Fixture.Need.LEVEL : Fixture.Need.NOTHING;
            column.add(trackside.add(spot.connection(), spot.measure(), "band", need, heading -> {
                SheetPart sketch = new SheetPart().reserve(Boxes.around(0, 0, WIDTH, 2 * OVERHANG));
                boolean runsRight =
                        SheetPart.towards(column.get(0).pose().heading(), 1, 0).x() > 0;
                boolean firstIsTop = runsRight == Compass.sameWay(azimuthAt(inRow.get(0)) + 90, across);
                boolean isTop = place == (firstIsTop ? 0 : inRow.size() - 1);
                return isTop ? head(sketch, measurer.symbol(object, icon, SymbolMeasurer.UPRIGHT), name) : sketch;
            }));
        }
        bands.add(new Band(object, column));
    }

    List<List<Fixture>> columns() {
        return bands.stream().map(Band::column).toList();
    }

    void drawOn(SheetPart sheet) {
        for (Band band : bands) {
            List<Box> blocks = new ArrayList<>();
            for (Fixture fixture : band.column) {
                TrackPose pose = fixture.pose();
                Box block = Boxes.around(pose.x(), pose.y(), WIDTH, 2 * OVERHANG);
                int last = blocks.size() - 1;
                if (last >= 0 && Math.abs(blocks.get(last).x() - block.x()) < WIDTH / 2) {
                    blocks.set(last, blocks.get(last).union(block));
                } else {
                    blocks.add(block);
                }
            }
            for (Box block : blocks) {
                sheet.add(new SheetPart().shape(SchematicShape.Kind.BAND, band.object, SheetPart.corners(block)), 0, 0);
            }
        }
    }

    private SheetPart head(SheetPart sketch, SchematicObject upright, String name) {
        Box box = upright.box();
        double y = -OVERHANG - SymbolMeasurer.NAME_GAP / 2 - box.bottom();
        Box moved = Boxes.moved(box, 0, y);
        sketch.object(new SchematicObject(upright.object(), upright.symbol(), 0, y, upright.rotation(), moved, false));
        if (name.isEmpty()) {
            return sketch;
        }
        Box text = SymbolMeasurer.boxOf(name, measurer.nameFont);
        Box place =
                Boxes.moved(text, moved.right() + SymbolMeasurer.NAME_GAP - text.x(), moved.y() + moved.height() / 2);
        return sketch.label(SchematicLabel.Kind.NAME, upright.object(), name, measurer.nameFont, place)
                .reserve(SymbolMeasurer.roomFor(place));
    }

    private static double azimuthAt(ConnectionPoint spot) {
        return spot.connection().line().azimuthAt(spot.measure());
    }

    private static double progress(ConnectionPoint spot, double azimuth) {
        Point point = spot.connection().line().pointAt(spot.measure());
        double radians = StrictMath.toRadians(azimuth);
        return point.x() * StrictMath.sin(radians) + point.y() * StrictMath.cos(radians);
    }
}
