package org.imxicons.definition;

import java.util.Locale;
import java.util.Optional;

/** What a definition file holds, which its name tells. Each kind has a schema of the same name. */
public enum FileKind {
    VERSIONS,
    STYLES,
    LETTERING,
    SNIPPETS,
    ICONS,
    VOCABULARY,
    NETWORK,
    MAP,
    COMPARE,
    SCHEMATIC,
    STATUSES;

    /** The kind of a file with this name, less its extension, in a folder with this name. */
    static Optional<FileKind> of(String folder, String name) {
        return Optional.ofNullable(
                switch (name) {
                    case "versions" -> VERSIONS;
                    case "styles" -> STYLES;
                    case "lettering" -> LETTERING;
                    case "snippets" -> SNIPPETS;
                    case "network" -> NETWORK;
                    case "map" -> MAP;
                    case "compare" -> COMPARE;
                    case "schematic" -> SCHEMATIC;
                    case "statuses" -> STATUSES;
                    default -> !name.matches("v[0-9][0-9.]*") ? null : folder.equals("vocabulary") ? VOCABULARY : ICONS;
                });
    }

    /** Whether it holds settings for designs, under one key that is the file's own name. */
    boolean holdsSettings() {
        return compareTo(NETWORK) >= 0;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    String schema() {
        return key() + ".schema.json";
    }
}
