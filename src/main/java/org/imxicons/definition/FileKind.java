package org.imxicons.definition;

import java.util.Locale;
import java.util.Optional;

/** What a definition file holds, which its name tells. Each kind has a schema of the same name. */
enum FileKind {
    VERSIONS,
    STYLES,
    LETTERING,
    SNIPPETS,
    ICONS,
    VOCABULARY;

    /** The kind of a file with this name, less its extension, in a folder with this name. */
    static Optional<FileKind> of(String folder, String name) {
        return Optional.ofNullable(
                switch (name) {
                    case "versions" -> VERSIONS;
                    case "styles" -> STYLES;
                    case "lettering" -> LETTERING;
                    case "snippets" -> SNIPPETS;
                    default -> !name.matches("v[0-9][0-9.]*") ? null : folder.equals("vocabulary") ? VOCABULARY : ICONS;
                });
    }

    String schema() {
        return name().toLowerCase(Locale.ROOT) + ".schema.json";
    }
}
