package org.imxicons.definition;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.imxicons.definition.drawing.Glyph;
import org.imxicons.definition.drawing.IconStyle;
import org.imxicons.definition.drawing.Snippet;
import org.imxicons.definition.drawing.ValueFormat;
import org.imxicons.definition.entry.FamilyFile;
import org.imxicons.definition.schema.DefinitionFile;
import org.imxicons.definition.schema.FileKind;
import org.imxicons.definition.schema.SchemaCheck;
import org.imxicons.definition.version.Version;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.Place;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.definition.yaml.YamlNode;
import org.imxicons.vocabulary.Vocabulary;
import org.jspecify.annotations.Nullable;

/**
 * All that one folder declares: the bundled set, or a user's own. Each map is by name, in the order of declaration.
 *
 * @param trusted whether the build has validated it already
 */
public record DefinitionSet(
        List<DefinitionFile> files,
        boolean trusted,
        Map<String, Version> versions,
        Map<String, IconStyle> styles,
        Map<String, Scalar> colors,
        Map<String, Scalar> darkColors,
        Map<String, Snippet> snippets,
        Map<String, Glyph> glyphs,
        Map<String, ValueFormat> formats,
        List<FamilyFile> familyFiles,
        VocabularyFolder vocabularies) {
    /** Reads a folder whose mistakes do not matter to the caller. */
    public static DefinitionSet read(Path folder) {
        return read(folder, folder, SchemaCheck.QUICK, new Findings());
    }

    /** Reads a folder. Findings name its files as if the folder were {@code shownAs}. */
    public static DefinitionSet read(Path folder, Path shownAs, SchemaCheck check, Findings findings) {
        return of(DefinitionFolder.read(folder, shownAs, findings), Map::of, check, findings);
    }

    /** Reads parsed files. The bundled set has no vocabularies among them, and gets those from {@code packed}. */
    public static DefinitionSet of(
            List<DefinitionFile> files,
            Supplier<Map<String, Vocabulary>> packed,
            SchemaCheck check,
            Findings findings) {
        List<FamilyFile> familyFiles = new ArrayList<>();
        VocabularyFolder vocabularies = new VocabularyFolder(packed, findings);
        for (DefinitionFile file : files) {
            Set<Place> flawed = check.run(file, findings);
            if (file.kind() == FileKind.ICONS) {
                familyFiles.add(FamilyFile.of(file, flawed, findings));
            } else if (file.kind() == FileKind.VOCABULARY) {
                vocabularies.add(file, flawed.isEmpty());
            }
        }
        vocabularies.resolve();
        Map<String, Scalar> colors = new LinkedHashMap<>();
        Map<String, Scalar> darkColors = new LinkedHashMap<>();
        for (YamlNode.Entry color : entries(files, FileKind.STYLES, "colors")) {
            Scalar none = new Scalar("none", color.key().place());
            YamlNode value = color.value();
            colors.put(color.key().text(), value.scalar(value.get("light").scalar(none)));
            if (!value.isScalar()) {
                darkColors.put(color.key().text(), value.get("dark").scalar(none));
            }
        }
        return new DefinitionSet(
                files,
                check == SchemaCheck.NONE,
                byName(items(files, FileKind.VERSIONS, "version"), Version::of, findings),
                byName(items(files, FileKind.STYLES, "name"), IconStyle::of, findings),
                colors,
                darkColors,
                byName(items(files, FileKind.SNIPPETS, "name"), Snippet::of, findings),
                byName(entries(files, FileKind.LETTERING, "glyphs"), Glyph::of, findings),
                byName(entries(files, FileKind.LETTERING, "formats"), ValueFormat::of, findings),
                familyFiles,
                vocabularies);
    }

    /** Whether this stands alone: it has the default style, snippets, and a version that extends none. */
    public boolean isWholeSet() {
        return styles.containsKey(IconStyle.DEFAULT)
                && !snippets.isEmpty()
                && versions.values().stream().anyMatch(version -> version.parent() == null);
    }

    /** The names of its files, as places give them. */
    public Set<String> fileNames() {
        Set<String> names = new HashSet<>();
        for (DefinitionFile file : files) {
            names.add(file.root().place().file());
        }
        return names;
    }

    /** The start of its first file; null where it has none. */
    public @Nullable Place start() {
        return files.isEmpty() ? null : files.get(0).root().place();
    }

    /** What each file of one kind has under a key at its top. */
    static List<YamlNode> sections(List<DefinitionFile> files, FileKind kind, String key) {
        List<YamlNode> sections = new ArrayList<>();
        for (DefinitionFile file : files) {
            if (file.kind() == kind) {
                sections.add(file.root().get(key));
            }
        }
        return sections;
    }

    private static List<YamlNode.Entry> entries(List<DefinitionFile> files, FileKind kind, String key) {
        List<YamlNode.Entry> entries = new ArrayList<>();
        for (YamlNode map : sections(files, kind, key)) {
            entries.addAll(map.entries());
        }
        return entries;
    }

    /** The items of the list that is named after the kind of file, each under the name that it gives itself. */
    private static List<YamlNode.Entry> items(List<DefinitionFile> files, FileKind kind, String nameKey) {
        List<YamlNode.Entry> named = new ArrayList<>();
        for (YamlNode list : sections(files, kind, kind.key())) {
            for (YamlNode item : list.items()) {
                Scalar name = item.get(nameKey).scalar();
                if (name != null) {
                    named.add(new YamlNode.Entry(name, item));
                }
            }
        }
        return named;
    }

    private static <T> Map<String, T> byName(
            List<YamlNode.Entry> entries, BiFunction<Scalar, YamlNode, T> reader, Findings findings) {
        Map<String, T> byName = new LinkedHashMap<>();
        Map<String, Scalar> seen = new HashMap<>();
        for (YamlNode.Entry entry : entries) {
            if (findings.isUnique(entry.key().text(), entry.key(), seen)) {
                byName.put(entry.key().text(), reader.apply(entry.key(), entry.value()));
            }
        }
        return byName;
    }
}
