package org.imxicons.design;

import org.imxicons.design.compare.KeyPattern;
import org.jspecify.annotations.Nullable;

/**
 * A property that differs between an object's old and new state. A whole geometry is one property.
 *
 * @param key as the new design spells it, or else the old one; {@code imx_path} where the object became another kind,
 *     {@code parent.@puic} where another object now encloses it, {@code order} where children with different
 *     tags changed places, and {@code facing}, in degrees from north, where it
 *     faces the other way and has no other change
 * @param oldValue as the old design writes it; null if that does not state it
 * @param newValue as the new design writes it; null if that does not state it
 */
public record PropertyChange(
        String key, @Nullable String oldValue, @Nullable String newValue) {
    /**
     * The key without the numbers of repeated children, by which changes are grouped.
     *
     * @return such as {@code RailConnectionInfo.@atMeasure} for {@code RailConnectionInfo.1.@atMeasure}
     */
    public String generalKey() {
        return KeyPattern.withoutRepeats(key);
    }
}
