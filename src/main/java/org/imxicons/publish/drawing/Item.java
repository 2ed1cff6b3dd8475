package org.imxicons.publish.drawing;

import java.util.function.Supplier;
import org.imxicons.Icon;
import org.imxicons.svg.Outline;
import org.imxicons.svg.Style;
import org.imxicons.svg.SvgDocument;
import org.imxicons.svg.TextStyle;

/** Something on a sheet. Sizes are in millimetres with y down, before the transforms of the groups round it. */
public sealed interface Item permits Group, Item.Path, Item.Text, Item.Symbol {
    record Path(Outline outline, Style style) implements Item {}

    /** One line of text, with its baseline at y. */
    record Text(String text, double x, double y, TextStyle font, Style style) implements Item {}

    /** A picture with its origin at x and y, scaled and then turned clockwise by so many degrees. */
    record Symbol(Picture picture, double x, double y, double rotation, double scale) implements Item {}

    /**
     * What a writer defines once, and its symbols refer to.
     *
     * @param name such as an icon's id. Two IMX versions can have different pictures of one name
     */
    record Picture(String name, Supplier<SvgDocument> document, Icon.Point origin) {}
}
