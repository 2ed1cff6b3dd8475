package org.imxicons.design.check;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.imxicons.IconLibrary;
import org.imxicons.definition.Definitions;
import org.imxicons.design.compare.KeyPattern;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.source.DataFile;
import org.imxicons.vocabulary.Vocabulary;
import org.jspecify.annotations.Nullable;

/**
 * The schema that a file is held to: that of the version which it states, whichever version gives the icons.
 *
 * @param version the declared version that is nearest to the stated one
 * @param isDeclared whether those two are the same
 * @param vocabulary null if the definitions have none for the version
 */
record FileSchema(
        String version, boolean isDeclared, @Nullable Vocabulary vocabulary) {
    /** Gives the schema of the file that an object is written in. */
    static Function<ImxObject, FileSchema> lookup(CheckedSituation checked) {
        Map<String, FileSchema> byFile = new HashMap<>();
        for (DataFile file : checked.files()) {
            byFile.put(file.label(), of(file.version(), checked));
        }
        return object -> byFile.computeIfAbsent(object.file(), unlisted -> of("", checked));
    }

    private static FileSchema of(String stated, CheckedSituation checked) {
        IconLibrary library = checked.icons().library();
        String declared = stated.isEmpty() ? null : library.findVersion(stated).orElse(null);
        String number = stated.replaceFirst("[-+].*", "");
        String version = declared != null
                ? declared
                : number.matches("\\d{1,6}(\\.\\d{1,6}){0,3}")
                        ? library.nearestVersion(number)
                        : checked.schemaVersion();
        Definitions definitions = checked.definitions();
        Vocabulary vocabulary = definitions.versions().stream()
                .filter(each -> each.number().text().equals(version))
                .findFirst()
                .flatMap(definitions::vocabulary)
                .orElse(null);
        return new FileSchema(version, declared != null, vocabulary);
    }

    /** A property key as the vocabulary spells it, without {@code @} and the numbers of repeated children. */
    static String bare(String key) {
        return KeyPattern.withoutRepeats(key).replace("@", "");
    }

    /** Whether it has objects with this path, or extensions with this tag. */
    boolean describes(String path) {
        return vocabulary != null
                && (vocabulary.hasPath(path) || vocabulary.extensions().contains(path));
    }
}
