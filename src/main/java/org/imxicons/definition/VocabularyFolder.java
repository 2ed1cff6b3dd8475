package org.imxicons.definition;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.imxicons.definition.schema.DefinitionFile;
import org.imxicons.definition.version.Version;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.definition.yaml.YamlNode;
import org.imxicons.error.BadInputException;
import org.imxicons.support.Lazy;
import org.imxicons.vocabulary.Vocabulary;
import org.imxicons.vocabulary.VocabularyFile;
import org.jspecify.annotations.Nullable;

/** The vocabularies of one folder. Each is whole, or the difference from another of them or from a bundled one. */
public final class VocabularyFolder {
    private final Map<String, YamlNode> files = new TreeMap<>();
    private final Map<String, Vocabulary> byKey = new HashMap<>();
    private final Set<String> flawed = new HashSet<>();
    private final Lazy<Map<String, Vocabulary>> packed;
    private final Findings findings;

    VocabularyFolder(Supplier<Map<String, Vocabulary>> packed, Findings findings) {
        this.packed = new Lazy<>(packed);
        this.findings = findings;
    }

    /**
     * The files, by name, that put a vocabulary in a folder of definitions. It is a difference where the folder declares
     * that its version extends one with a vocabulary. Those that extend it are stated anew, and so stay what they were.
     */
    public static Map<String, String> filesFor(VocabularyFile file, Path folder) {
        Map<String, String> written = new LinkedHashMap<>(Map.of(file.name(), file.yaml()));
        if (!Files.exists(folder.resolve("versions.yaml")) && !Files.exists(folder.resolve("versions.yml"))) {
            return written;
        }
        DefinitionSet set = DefinitionSet.read(folder);
        VocabularyFolder present = set.vocabularies();
        Version version = set.versions().get(file.version());
        Scalar parent = version == null ? null : version.parent();
        Vocabulary base = parent == null ? null : present.find(parent.text());
        if (parent != null && base != null && !present.restsOn(parent.text(), file.version())) {
            written.put(file.name(), file.yamlOver(new VocabularyFile(parent.text(), base)));
        }
        present.byKey.forEach((key, vocabulary) -> {
            YamlNode root = present.files.get(key);
            if (root != null && root.get("extends").text().equals(file.version())) {
                VocabularyFile heir = new VocabularyFile(root.get("imx_version").text(), vocabulary);
                written.putIfAbsent(heir.name(), heir.yamlOver(file));
            }
        });
        return written;
    }

    void add(DefinitionFile document, boolean fitsSchema) {
        files.put(document.name(), document.root());
        if (!fitsSchema || document.root().kind() != YamlNode.Kind.MAP) {
            flawed.add(document.name());
        }
    }

    /** Reads each file, once all have been added. */
    void resolve() {
        for (String key : files.keySet()) {
            resolve(key);
        }
    }

    /** By the key of their version. A set has its vocabularies either as files or packed. */
    Map<String, Vocabulary> all() {
        return files.isEmpty() ? packed.get() : byKey;
    }

    private @Nullable Vocabulary resolve(String key) {
        YamlNode root = files.get(key);
        if (root != null && !byKey.containsKey(key) && !flawed.contains(key)) {
            // It counts as flawed until it has been read, which also ends a cycle.
            flawed.add(key);
            try {
                Vocabulary vocabulary = read(root);
                if (vocabulary != null) {
                    byKey.put(key, vocabulary);
                    flawed.remove(key);
                }
            } catch (BadInputException tooLarge) {
                findings.error(root.place(), String.valueOf(tooLarge.getMessage()));
            }
        }
        return byKey.get(key);
    }

    private @Nullable Vocabulary read(YamlNode root) {
        Scalar parent = root.get("extends").scalar();
        if (parent == null) {
            return Vocabulary.of(root.plainMap());
        }
        Vocabulary base = find(parent.text());
        if (base == null && restsOn(parent.text(), root.get("imx_version").text())) {
            findings.error(parent.place(), "inheritance cycle: the vocabulary of IMX " + parent + " rests on this one");
        } else if (base == null && !files.containsKey(Version.keyOf(parent.text()))) {
            findings.error(
                    parent.place(), "IMX " + parent + " has no vocabulary, in this folder or bundled, to extend");
        } else if (base == null) {
            findings.error(parent.place(), "the vocabulary of IMX " + parent + ", which this extends, has errors");
        }
        return base == null ? null : base.with(root.plainMap());
    }

    private @Nullable Vocabulary find(String number) {
        String key = Version.keyOf(number);
        if (files.containsKey(key)) {
            return resolve(key);
        }
        // The number decides, as 13.0 has the key of 1.3.0.
        DefinitionSet bundled = BundledSet.get();
        return bundled.versions().containsKey(number)
                ? bundled.vocabularies().all().get(key)
                : null;
    }

    /** Whether one version is another, or its file here leads to that by what it extends. */
    private boolean restsOn(String number, String other) {
        String at = number;
        for (int left = files.size(); left > 0 && !at.equals(other); left--) {
            YamlNode root = files.get(Version.keyOf(at));
            at = root == null ? "" : root.get("extends").text();
        }
        return at.equals(other);
    }
}
