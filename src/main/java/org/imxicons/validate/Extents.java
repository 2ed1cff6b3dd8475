package org.imxicons.validate;

import java.util.ArrayList;
import java.util.List;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.FileKind;
import org.imxicons.definition.yaml.CaseFolding;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.definition.yaml.YamlNode;
import org.imxicons.vocabulary.Vocabulary;

/** Which paths can be a line or an area: by geometry of their own, or by what {@code network.yaml} makes a line of. */
final class Extents {
    private final List<Scalar> tags;
    private final List<Scalar> offTrack;
    private final List<Scalar> keys = new ArrayList<>();

    Extents(Definitions definitions) {
        YamlNode network = definitions.settings(FileKind.NETWORK);
        tags = network.get("connections").get("tags").scalars();
        offTrack = network.get("sections").get("offTrack").scalars();
        keys.addAll(network.get("sections").get("members").scalars());
        keys.addAll(network.get("fragments").get("elements").scalars());
        keys.addAll(network.get("sections").get("limits").scalars());
        keys.addAll(network.get("sections").get("limitElements").scalars());
        keys.addAll(network.get("routes").get("start").scalars());
    }

    boolean canBeLineOrArea(String path, Vocabulary vocabulary) {
        String tag = path.substring(path.lastIndexOf('.') + 1);
        return vocabulary.canBeLineOrArea(path)
                || tags.stream().anyMatch(connection -> connection.text().equals(tag))
                // A point that names a stretch of track, as a signal does, is still drawn as a point.
                || (!vocabulary.canBePoint(path)
                        && offTrack.stream().noneMatch(off -> off.text().equals(tag))
                        && keys.stream()
                                .anyMatch(key -> !vocabulary
                                        .keys(path, CaseFolding.key(key.text()))
                                        .isEmpty()));
    }
}
