package org.imxicons.definition;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The kinds of place. A path has rules of its own for each, because one tag may be a point here and an area there. */
public enum GeometryKind {
    POINT,
    LINE,
    AREA;

    static @Nullable GeometryKind named(String word) {
        for (GeometryKind kind : values()) {
            if (kind.name().equals(word.toUpperCase(Locale.ROOT))) {
                return kind;
            }
        }
        return null;
    }
}
