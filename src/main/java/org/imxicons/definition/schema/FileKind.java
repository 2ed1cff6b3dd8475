package org.imxicons.definition.schema;

import java.util.Locale;

/** What a definition file holds, which its name tells. Each kind has a schema of the same name. */
public enum FileKind {
    ICONS,
    VOCABULARY,
    VERSIONS,
    STYLES,
    LETTERING,
    SNIPPETS,
    NETWORK,
    COMPARE,
    SCHEMATIC,
    STATUSES,
    FINDINGS;

    /** Whether its files are named after an IMX version, as in {@code v500.yaml}, and not after the kind. */
    public boolean isPerVersion() {
        return this == ICONS || this == VOCABULARY;
    }

    /** Whether it holds settings for designs, under one key that is the file's own name. */
    public boolean holdsSettings() {
        return compareTo(NETWORK) >= 0;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
