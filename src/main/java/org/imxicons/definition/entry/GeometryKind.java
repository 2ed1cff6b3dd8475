package org.imxicons.definition.entry;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The kinds of place. A path has rules of its own for each, because one tag may be a point here and an area there. */
public enum GeometryKind {
    POINT,
    LINE,
    AREA;

    /** The key under which a file lists the entries of this kind. */
    public String section() {
        return this == POINT ? "icons" : this == LINE ? "lines" : "areas";
    }

    static @Nullable GeometryKind named(String word) {
        for (GeometryKind kind : values()) {
            if (kind.name().equals(word.toUpperCase(Locale.ROOT))) {
                return kind;
            }
        }
        return null;
    }
}
