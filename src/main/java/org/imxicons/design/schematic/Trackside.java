package org.imxicons.design.schematic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.imxicons.Icon;
import org.imxicons.Side;
import org.imxicons.design.DesignObject;
import org.imxicons.design.network.Compass;
import org.imxicons.design.network.Connection;
import org.imxicons.design.network.ConnectionPoint;
import org.imxicons.design.network.Stretch;
import org.imxicons.design.schematic.layout.Boxes;
import org.imxicons.design.schematic.layout.Fixture;
import org.imxicons.design.schematic.layout.TrackPose;
import org.imxicons.svg.Box;
import org.imxicons.svg.TextStyle;

/** What is drawn along the connections, each as a sketch for whichever way its track turns out to run. */
final class Trackside {
    /** From the middle of a track to what stands beside it. A joint on the track just fits under that. */
    static final double CLEARANCE = 2.1;
    /** Nearer to the middle of the track than this, the ground does not tell an object's side. */
    private static final double CENTRED_METRES = 0.05;
    /** A numbered track that can hold a train is no crossover. */
    private static final double OWN_LEVEL_METRES = 80;

    final List<Fixture> fixtures = new ArrayList<>();
    private final List<DoubleFunction<SheetPart>> sketches = new ArrayList<>();
    private final SymbolMeasurer measurer;

    Trackside(SymbolMeasurer measurer) {
        this.measurer = measurer;
    }

    Fixture add(
            Connection connection, double measure, String kind, Fixture.Need need, DoubleFunction<SheetPart> sketch) {
        Map<Double, SheetPart> byHeading = new HashMap<>();
        DoubleFunction<SheetPart> once = heading -> byHeading.computeIfAbsent(heading, sketch::apply);
        Fixture fixture = new Fixture(connection, measure, kind, need, heading -> once.apply(heading).room);
        fixtures.add(fixture);
        sketches.add(once);
        return fixture;
    }

    /** A symbol on the line, with its name above it. */
    void addOnTrack(DesignObject object, Icon icon, ConnectionPoint spot, String name) {
        double turn = facesDownstream(object, spot) ? 0 : 180;
        add(spot.connection(), spot.measure(), icon.family(), Fixture.Need.NOTHING, heading -> {
            SchematicObject symbol = measurer.symbol(object, icon, heading + turn);
            Box text = SymbolMeasurer.boxOf(name, measurer.nameFont);
            return named(
                    symbol,
                    name,
                    Boxes.moved(
                            text,
                            0,
                            Math.min(-CLEARANCE, symbol.box().y() - SymbolMeasurer.NAME_GAP / 2) - text.bottom()));
        });
    }

    /** A symbol on its own side of the line, with its name behind its foot. */
    void addBeside(DesignObject object, Icon icon, ConnectionPoint spot, String name) {
        boolean downstream = facesDownstream(object, spot);
        double offset = object.point()
                .map(point -> spot.connection().line().footOf(point).offset())
                .orElse(0.0);
        boolean leftOfTrains = object.side().filter(Side.LEFT::equals).isPresent();
        int side = (Math.abs(offset) > CENTRED_METRES ? offset > 0 : downstream != leftOfTrains) ? 1 : -1;
        add(spot.connection(), spot.measure(), icon.family() + downstream, Fixture.Need.ROOM, heading -> {
            double facing = downstream ? heading : heading + 180;
            SchematicObject symbol = measurer.aside(measurer.symbol(object, icon, facing), heading, side, CLEARANCE);
            Box text = SymbolMeasurer.boxOf(name, measurer.nameFont);
            double x = SheetPart.towards(facing, 1, 0).x() > 0
                    ? symbol.box().x() - SymbolMeasurer.NAME_GAP - text.right()
                    : symbol.box().right() + SymbolMeasurer.NAME_GAP - text.x();
            double outwards = Math.signum(SheetPart.towards(heading, 0, side).y());
            double onLine = x * StrictMath.tan(StrictMath.toRadians(heading));
            double y = onLine + outwards * Math.max(Math.abs(symbol.y()), CLEARANCE + text.bottom());
            return named(symbol, name, Boxes.moved(text, x, y));
        });
    }

    /** A track's number, in a gap in its line. */
    void addNumber(DesignObject object, Stretch stretch, String number) {
        TextStyle font = measurer.nameFont.bold();
        Box text = SymbolMeasurer.boxOf(number, font);
        Box gap = Boxes.around(0, 0, text.width() + 2 * SymbolMeasurer.NAME_GAP, text.height());
        SheetPart sketch = new SheetPart()
                .shape(SchematicShape.Kind.GAP, object, SheetPart.corners(gap))
                .label(SchematicLabel.Kind.TRACK_NUMBER, object, number, font, gap)
                .reserve(Boxes.around(0, 0, gap.width() + 2 * CLEARANCE, gap.height()));
        Fixture.Need need = stretch.length() > OWN_LEVEL_METRES ? Fixture.Need.LEVEL : Fixture.Need.NOTHING;
        add(stretch.connection(), (stretch.from() + stretch.to()) / 2, "number", need, heading -> sketch);
    }

    void drawOn(SheetPart sheet) {
        for (int i = 0; i < fixtures.size(); i++) {
            TrackPose pose = fixtures.get(i).pose();
            sheet.add(sketches.get(i).apply(pose.heading()), pose.x(), pose.y());
        }
    }

    private SheetPart named(SchematicObject symbol, String name, Box place) {
        SheetPart sketch = new SheetPart().object(symbol);
        return name.isEmpty()
                ? sketch
                : sketch.label(SchematicLabel.Kind.NAME, symbol.object(), name, measurer.nameFont, place)
                        .reserve(SymbolMeasurer.roomFor(place));
    }

    private static boolean facesDownstream(DesignObject object, ConnectionPoint spot) {
        double downstream = spot.connection().line().azimuthAt(spot.measure());
        return object.direction()
                .map(way -> Compass.sameWay(way.azimuth(), downstream))
                .orElse(true);
    }
}
