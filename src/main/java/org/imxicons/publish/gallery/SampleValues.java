package org.imxicons.publish.gallery;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.imxicons.compose.Engine;
import org.imxicons.definition.drawing.Part;
import org.imxicons.definition.entry.FamilyFile.Example;
import org.imxicons.definition.entry.IconDefinition;
import org.imxicons.definition.version.Version;
import org.imxicons.definition.yaml.CaseFolding;

/** Values for the cards to show, since a speed sign is hard to know without one. They come from the YAML examples. */
final class SampleValues {
    private final Map<List<String>, String> byUse = new HashMap<>();

    SampleValues(Engine engine) {
        for (Version version : engine.definitions().versions()) {
            for (Example example : engine.definitions().versionTree().examples(version)) {
                String[] nameAndValues = example.icon().text().split("\\.", -1);
                if (nameAndValues.length > 1) {
                    engine.index(version.number().text())
                            .named(nameAndValues[0])
                            .ifPresent(match -> learn(match.entry().icon(), example));
                }
            }
        }
    }

    /** By folded key: what an example draws on this icon, else on one of its path that draws alike. */
    Map<String, String> of(IconDefinition icon) {
        Map<String, String> samples = new TreeMap<>();
        for (Part part : openParts(icon)) {
            uses(icon, part).stream()
                    .filter(byUse::containsKey)
                    .findFirst()
                    .ifPresent(use -> samples.putIfAbsent(keyOf(part), byUse.get(use)));
        }
        return samples;
    }

    private void learn(IconDefinition icon, Example example) {
        for (Part part : openParts(icon)) {
            new TreeMap<>(example.properties()).forEach((key, value) -> {
                if (CaseFolding.key(key).equals(keyOf(part))) {
                    uses(icon, part).forEach(use -> byUse.putIfAbsent(use, value));
                }
            });
        }
    }

    /** Those that stay blank without a value. */
    private static List<Part> openParts(IconDefinition icon) {
        return icon.parts().stream()
                .filter(part -> part.value() != null && part.text() == null)
                .toList();
    }

    /** The most specific first. */
    private static List<List<String>> uses(IconDefinition icon, Part part) {
        String format = part.format() == null ? keyOf(part) : String.valueOf(part.format());
        return List.of(
                List.of("icon", icon.name().folded(), keyOf(part)),
                List.of("key", icon.path().folded(), keyOf(part), format),
                List.of("format", icon.path().folded(), format));
    }

    private static String keyOf(Part part) {
        return CaseFolding.key(String.valueOf(part.value()));
    }
}
