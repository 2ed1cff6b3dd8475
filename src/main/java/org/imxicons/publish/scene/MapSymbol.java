package org.imxicons.publish.scene;

import java.util.Locale;
import org.imxicons.Icon;
import org.imxicons.svg.Box;

/**
 * An icon that a map uses.
 *
 * @param bounds what it covers, in units from its insertion point
 */
public record MapSymbol(Icon icon, Box bounds) {
    static MapSymbol measure(Icon icon) {
        Box box = icon.bounds();
        Icon.Point origin = icon.insertionPoint();
        return new MapSymbol(icon, new Box(box.x() - origin.x(), box.y() - origin.y(), box.width(), box.height()));
    }

    /** Its family's name in words: {@code Departure signal}. */
    public String layerTitle() {
        String words = icon.family().replaceAll("[-_]", " ");
        return words.isEmpty() ? "Other" : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }
}
