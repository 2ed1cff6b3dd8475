package org.imxicons.definition;

import org.jspecify.annotations.Nullable;

/**
 * One use of a snippet.
 *
 * @param text fixed lettering, or what shows when there is no value
 * @param value the key of the property that is drawn
 * @param format the name of the format that rewrites the value
 */
public record Part(
        Scalar snippet,
        @Nullable Scalar transform,
        @Nullable Scalar text,
        @Nullable Scalar value,
        @Nullable Scalar format) {}
