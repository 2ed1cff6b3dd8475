package org.imxicons.imx;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.imxicons.IconLibrary;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.support.Face;
import org.imxicons.vocabulary.Vocabulary;

/** Says what the reader has to do with an element that has no puic. It serves one pass over a design. */
final class ElementKinds {
    final NetworkSettings names;

    /** Whether the design is read whole, with its extensions, its topology and its project areas. */
    final boolean isWhole;

    private final Set<String> otherTags;
    private final Optional<Vocabulary> vocabulary;
    private final Map<String, Boolean> needsPuicByPath = new HashMap<>();

    /**
     * @param version the one that the design states; only old fragments state none
     * @param otherTags further elements to deliver as if they were objects
     */
    ElementKinds(IconLibrary library, String version, boolean isWhole, Set<String> otherTags) {
        this.isWhole = isWhole;
        this.otherTags = otherTags;
        Definitions definitions = Face.Inner.of(library).definitions();
        names = definitions.settings().network();
        String number = version.replaceFirst("[-+].*", "");
        String nearest = library.nearestVersion(number.matches("\\d{1,6}(\\.\\d{1,6}){0,3}") ? number : "0.0.0");
        vocabulary = definitions.versions().stream()
                .filter(declared -> declared.number().text().equals(nearest))
                .findFirst()
                .flatMap(definitions::vocabulary);
    }

    /** Whether the caller keeps what it gets, so that it pays to share the values that repeat. */
    boolean isKept() {
        return isWhole || !otherTags.isEmpty();
    }

    /** Whether an element outside objects is delivered although it has no puic. */
    boolean isDelivered(String tag) {
        return isWhole ? names.isPartOfDesign(tag) : otherTags.contains(tag);
    }

    /** Whether the schema of the design's version has objects with this tag below those of a path, which may be empty. */
    boolean needsPuic(String parentPath, String tag) {
        return needsPuicByPath.computeIfAbsent(
                parentPath.isEmpty() ? tag : parentPath + "." + tag,
                path -> vocabulary.isPresent() && vocabulary.get().hasPath(path));
    }
}
