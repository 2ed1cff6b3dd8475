package org.imxicons.publish.scene;

import java.util.Locale;
import org.imxicons.Icon;
import org.imxicons.svg.Box;

/**
 * An icon that a map uses.
 *
 * @param number its place in {@link SymbolTable#all()}
 * @param bounds what it covers, in units from its insertion point
 */
public record MapSymbol(int number, Icon icon, Box bounds) {
    /** Its family's name in words: {@code Departure signal}. */
    public String layerTitle() {
        String words = icon.family().replaceAll("[-_]", " ");
        return words.isEmpty() ? "Other" : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }
}
