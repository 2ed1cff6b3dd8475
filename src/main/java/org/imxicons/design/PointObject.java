package org.imxicons.design;

import java.util.Optional;
import org.imxicons.Icon;
import org.imxicons.imx.ImxObject;

/**
 * A point object and its icon, as a {@link DesignStream} delivers it.
 *
 * @param imx the object as the file has it
 * @param icon its own icon
 * @param symbol its icon together with those of the sub-objects that it holds
 * @param drawnByParent whether its parent's symbol shows it, so that a map must not draw it again
 */
public record PointObject(ImxObject imx, Icon icon, Icon symbol, boolean drawnByParent) {
    /**
     * The picture of the object with its sub-objects, where that differs from its own icon.
     *
     * @return the symbol; empty if it holds no sub-object
     */
    public Optional<Icon> combinedIcon() {
        return symbol.equals(icon) ? Optional.empty() : Optional.of(symbol);
    }
}
