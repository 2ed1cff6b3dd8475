package org.imxicons.testing;

import java.util.List;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.Layer;
import org.imxicons.vocabulary.Vocabulary;

/** The bundled vocabularies. */
public final class Schemas {
    private static final Definitions BUNDLED = new Definitions(List.of(Layer.bundled()));

    private Schemas() {}

    public static Vocabulary of(String version) {
        return BUNDLED.versions().stream()
                .filter(each -> each.number().text().equals(version))
                .findFirst()
                .flatMap(BUNDLED::vocabulary)
                .orElseThrow();
    }
}
