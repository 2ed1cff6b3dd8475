package org.imxicons.testing;

import org.imxicons.definition.BundledSet;
import org.imxicons.definition.Definitions;
import org.imxicons.vocabulary.Vocabulary;

/** The bundled vocabularies. */
public final class Schemas {
    private static final Definitions BUNDLED = BundledSet.definitions();

    private Schemas() {}

    public static Vocabulary of(String version) {
        return BUNDLED.versions().stream()
                .filter(each -> each.number().text().equals(version))
                .findFirst()
                .flatMap(BUNDLED::vocabulary)
                .orElseThrow();
    }
}
