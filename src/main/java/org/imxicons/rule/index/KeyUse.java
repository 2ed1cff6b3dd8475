package org.imxicons.rule.index;

import java.util.List;
import org.imxicons.rule.PropertyPath;
import org.jspecify.annotations.Nullable;

/**
 * What a key of an object gives a value to.
 *
 * @param given the key itself, which tells the repeats of a child apart
 * @param next another use of the same key: rules may ask for both a certain repeat and any
 */
record KeyUse(
        TestedProperty property,
        PropertyPath given,
        @Nullable KeyUse next) {
    private static final PropertyPath NO_KEY = new PropertyPath("", List.of());

    /** Stands for every key that no rule looks at. */
    static final KeyUse NONE = new KeyUse(new TestedProperty(NO_KEY, 0), NO_KEY, null);
}
