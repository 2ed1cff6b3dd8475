package org.imxicons.definition;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.imxicons.definition.schema.DefinitionFile;
import org.imxicons.definition.schema.FileKind;
import org.imxicons.definition.schema.SchemaCheck;
import org.imxicons.definition.yaml.BinaryYaml;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.YamlNode;
import org.imxicons.support.Lazy;
import org.imxicons.support.Resources;
import org.imxicons.vocabulary.Vocabulary;
import org.imxicons.vocabulary.VocabularyPack;

/**
 * The definitions inside the jar, which the build has validated and parsed. Their vocabularies are a resource of their
 * own, because drawing an icon never needs them.
 */
public final class BundledSet {
    /** The folder that findings name for a bundled file. */
    public static final String FOLDER = "definitions";

    private static final String FILES = "definitions.bin";
    private static final String VOCABULARIES = "vocabularies.bin";
    private static final Lazy<DefinitionSet> SET = new Lazy<>(() -> read(SchemaCheck.NONE, new Findings()));
    private static final Lazy<Definitions> ALONE = new Lazy<>(() -> new Definitions(List.of(get())));

    private BundledSet() {}

    /** The set with no overlay. */
    public static Definitions definitions() {
        return ALONE.get();
    }

    public static DefinitionSet get() {
        return SET.get();
    }

    /** Reads the set afresh, as is needed to validate it again. */
    public static DefinitionSet read(SchemaCheck check, Findings findings) {
        List<DefinitionFile> files = new ArrayList<>();
        for (YamlNode root : BinaryYaml.read(Resources.bytes(BundledSet.class, FILES))) {
            String path = root.place().file().substring(FOLDER.length() + 1);
            files.add(Objects.requireNonNull(DefinitionFile.at(path, root)));
        }
        return DefinitionSet.of(files, BundledSet::vocabularies, check, findings);
    }

    /** Saves a set below a folder of classes. */
    public static void write(DefinitionSet set, Path classes) throws IOException {
        List<YamlNode> files = set.files().stream()
                .filter(file -> file.kind() != FileKind.VOCABULARY)
                .map(DefinitionFile::root)
                .toList();
        Resources.save(BundledSet.class, FILES, BinaryYaml.write(files), classes);
        Resources.save(
                BundledSet.class,
                VOCABULARIES,
                VocabularyPack.write(set.vocabularies().all()),
                classes);
    }

    /** Removes what was saved below a folder of classes. */
    public static void delete(Path classes) throws IOException {
        Path folder = classes.resolve(BundledSet.class.getPackageName().replace('.', '/'));
        Files.deleteIfExists(folder.resolve(FILES));
        Files.deleteIfExists(folder.resolve(VOCABULARIES));
    }

    private static Map<String, Vocabulary> vocabularies() {
        return VocabularyPack.read(Resources.bytes(BundledSet.class, VOCABULARIES));
    }
}
