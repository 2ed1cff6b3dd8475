package org.imxicons.validate;

import java.util.List;
import java.util.stream.Stream;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.definition.yaml.CaseFolding;
import org.imxicons.vocabulary.Vocabulary;

/** Which paths can be a line or an area: by geometry of their own, or by what {@code network.yaml} makes a line of. */
final class Extents {
    private final NetworkSettings network;
    private final List<String> keys;

    Extents(Definitions definitions) {
        network = definitions.settings().network();
        NetworkSettings.Sections sections = network.sections();
        keys = Stream.of(
                        sections.members(),
                        network.fragments().elements(),
                        sections.limits(),
                        sections.limitElements(),
                        network.routes().start())
                .flatMap(list -> list.names().stream())
                .map(CaseFolding::key)
                .toList();
    }

    boolean canBeLineOrArea(String path, Vocabulary vocabulary) {
        return vocabulary.canBeLineOrArea(path)
                || network.connections().tags().hasTagOf(path)
                // A point that names a stretch of track, as a signal does, is still drawn as a point.
                || (!vocabulary.canBePoint(path)
                        && !network.sections().offTrack().hasTagOf(path)
                        && keys.stream()
                                .anyMatch(key -> !vocabulary.keys(path, key).isEmpty()));
    }
}
