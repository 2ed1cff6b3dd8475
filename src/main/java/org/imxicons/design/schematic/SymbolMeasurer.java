package org.imxicons.design.schematic;

import java.util.HashMap;
import java.util.Map;
import org.imxicons.Icon;
import org.imxicons.design.DesignObject;
import org.imxicons.design.schematic.layout.Boxes;
import org.imxicons.svg.Box;
import org.imxicons.svg.TextStyle;

/** Turns and measures symbols and texts. */
final class SymbolMeasurer {
    /** Between a name and what it names. */
    static final double NAME_GAP = 0.8;

    /** The rotation that stands a symbol upright. */
    static final double UPRIGHT = 270;

    final TextStyle nameFont;
    private final Map<Icon, Box> bounds = new HashMap<>();

    SymbolMeasurer(SchematicRules rules) {
        nameFont = TextStyle.of(rules.settings.nameSize()).anchored(TextStyle.Anchor.MIDDLE);
    }

    /** The room for a text, about the origin. */
    static Box boxOf(String text, TextStyle font) {
        return Boxes.around(0, 0, font.measure(text).width(), font.size());
    }

    /** A name keeps further from its neighbours than from its own symbol. */
    static Box roomFor(Box name) {
        return new Box(name.x() - 2 * NAME_GAP, name.y(), name.width() + 4 * NAME_GAP, name.height());
    }

    /** A symbol on the origin, facing a heading unless it is a mere pictogram. */
    SchematicObject symbol(DesignObject object, Icon icon, double heading) {
        double rotation = icon.hasDirection() ? heading % 360 : UPRIGHT;
        Icon symbol = icon.readableAt(rotation);
        Box box = SheetPart.boundsOf(SheetPart.corners(boundsOf(symbol)).stream()
                .map(corner -> SheetPart.towards(rotation, corner.x(), corner.y()))
                .toList());
        return new SchematicObject(object, symbol, 0, 0, rotation, box, false);
    }

    /** The same symbol, moved square to the track until all of it is so far to one side: 1 right, -1 left. */
    SchematicObject aside(SchematicObject symbol, double heading, int side, double clearance) {
        double nearest = SheetPart.corners(boundsOf(symbol.symbol())).stream()
                .mapToDouble(corner -> side
                        * SheetPart.towards(symbol.rotation() - heading, corner.x(), corner.y())
                                .y())
                .min()
                .orElse(0);
        Icon.Point place = SheetPart.towards(heading, 0, side * Math.max(clearance, clearance - nearest));
        Box box = Boxes.moved(symbol.box(), place.x(), place.y());
        return new SchematicObject(
                symbol.object(), symbol.symbol(), place.x(), place.y(), symbol.rotation(), box, false);
    }

    /** About the insertion point. Measuring draws the icon, so it is done once. */
    private Box boundsOf(Icon icon) {
        return bounds.computeIfAbsent(
                icon,
                key -> Boxes.moved(
                        icon.bounds(),
                        -icon.insertionPoint().x(),
                        -icon.insertionPoint().y()));
    }
}
