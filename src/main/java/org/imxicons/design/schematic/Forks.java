package org.imxicons.design.schematic;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.imxicons.Icon;
import org.imxicons.design.DesignObject;
import org.imxicons.design.network.Compass;
import org.imxicons.design.network.Junction;
import org.imxicons.design.network.Leg;
import org.imxicons.design.schematic.layout.Boxes;
import org.imxicons.svg.Box;
import org.imxicons.svg.TextStyle;

/** What is drawn at junctions: a switch as its fork with the angle filled, and anything else as its symbol. */
final class Forks {
    /** How far along the sheet a switch's angle is filled. */
    private static final double WEDGE = 5;
    /** The box of a crossing that has no filled angle. */
    private static final double HUB = 2;
    /** Longer than any name reaches. */
    private static final double LEG_LENGTH = 100;

    private record Occupant(DesignObject object, Icon icon, boolean asFork, String name) {}

    private final Map<Junction, Occupant> occupants = new HashMap<>();
    private final SymbolMeasurer measurer;

    Forks(SymbolMeasurer measurer) {
        this.measurer = measurer;
    }

    /** A switch that has lost a leg, at the edge of the design or to a broken connection, has no angle to fill. */
    void add(Junction junction, DesignObject object, Icon icon, boolean asFork, String name) {
        Leg leg = junction.legs().get(0);
        boolean forks = Math.max(leg.abreast().size(), leg.opposite().size()) > 1;
        occupants.put(junction, new Occupant(object, icon, asFork && forks, name));
    }

    SheetPart sketch(Junction junction, ToDoubleFunction<Leg> headings) {
        SheetPart sketch = new SheetPart();
        Occupant occupant = occupants.get(junction);
        if (occupant == null) {
            return sketch;
        }
        DesignObject object = occupant.object;
        Leg first = junction.legs().get(0);
        List<Leg> few = first.opposite().isEmpty()
                        || first.abreast().size() <= first.opposite().size()
                ? first.abreast()
                : first.opposite();
        Leg stem = few.get(0);
        boolean alongStem = object.direction()
                .filter(way -> Compass.sameWay(way.azimuth(), stem.azimuth()))
                .isPresent();
        double facing = (headings.applyAsDouble(stem) + (alongStem ? 0 : 180)) % 360;
        if (occupant.asFork) {
            fillAngles(sketch, object, first.abreast(), headings);
            fillAngles(sketch, object, first.opposite(), headings);
            List<Icon.Point> corners = new ArrayList<>(SheetPart.corners(Boxes.around(0, 0, HUB, HUB)));
            sketch.shapes.forEach(shape -> corners.addAll(shape.points()));
            sketch.object(new SchematicObject(object, occupant.icon, 0, 0, facing, SheetPart.boundsOf(corners), true));
        } else {
            sketch.object(measurer.symbol(object, occupant.icon, facing));
        }
        if (!occupant.name.isEmpty()) {
            List<Double> legs =
                    junction.legs().stream().map(headings::applyAsDouble).toList();
            TextStyle font = measurer.nameFont.italic();
            Box place = placeOfName(SymbolMeasurer.boxOf(occupant.name, font), sketch.room.get(0), legs);
            sketch.label(SchematicLabel.Kind.NAME, object, occupant.name, font, place)
                    .reserve(SymbolMeasurer.roomFor(place));
        }
        return sketch;
    }

    /** In a crossing only the half angle by a leg with a choice of ways is filled, so a single slip shows its side. */
    private static void fillAngles(
            SheetPart sketch, DesignObject object, List<Leg> legs, ToDoubleFunction<Leg> headings) {
        for (int i = 1; i < legs.size(); i++) {
            Icon.Point one = tip(headings.applyAsDouble(legs.get(i - 1)));
            Icon.Point other = tip(headings.applyAsDouble(legs.get(i)));
            Icon.Point middle = new Icon.Point(one.x(), (one.y() + other.y()) / 2);
            boolean fillsOne = hasBlades(legs.get(i - 1));
            boolean fillsOther = hasBlades(legs.get(i));
            if (fillsOne || fillsOther) {
                List<Icon.Point> angle =
                        List.of(new Icon.Point(0, 0), fillsOne ? one : middle, fillsOther ? other : middle);
                sketch.shape(SchematicShape.Kind.FORK, object, angle);
            }
        }
    }

    private static boolean hasBlades(Leg leg) {
        return leg.opposite().size() < 2 || leg.onward().size() > 1;
    }

    private static Icon.Point tip(double heading) {
        Icon.Point way = SheetPart.towards(heading, 1, 0);
        double length = WEDGE / Math.max(Math.abs(way.x()), Math.abs(way.y()));
        return new Icon.Point(length * way.x(), length * way.y());
    }

    /** The place nearest the junction that is clear of its symbol and its legs. */
    private static Box placeOfName(Box text, Box symbol, List<Double> legs) {
        double lean = symbol.x() + symbol.width() / 2;
        double row = HUB / 2 + SymbolMeasurer.NAME_GAP / 2 + text.bottom();
        for (double shift = 0; shift <= text.width() + 2 * WEDGE; shift += 0.5) {
            for (double x : new double[] {lean - Math.copySign(shift, lean), lean + Math.copySign(shift, lean)}) {
                for (double y : new double[] {-row, row}) {
                    Box place = Boxes.moved(text, x, y);
                    if (!Boxes.overlap(place.padded(SymbolMeasurer.NAME_GAP / 4), symbol) && isClear(place, legs)) {
                        return place;
                    }
                }
            }
        }
        return Boxes.moved(text, 0, symbol.y() - SymbolMeasurer.NAME_GAP - text.bottom());
    }

    private static boolean isClear(Box place, List<Double> legs) {
        Box room = place.padded(SymbolMeasurer.NAME_GAP);
        Rectangle2D area = new Rectangle2D.Double(room.x(), room.y(), room.width(), room.height());
        return legs.stream()
                .map(heading -> SheetPart.towards(heading, LEG_LENGTH, 0))
                .noneMatch(end -> area.intersectsLine(0, 0, end.x(), end.y()));
    }
}
