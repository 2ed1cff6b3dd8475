package org.imxicons.definition;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.imxicons.definition.drawing.Glyph;
import org.imxicons.definition.drawing.IconStyle;
import org.imxicons.definition.drawing.Snippet;
import org.imxicons.definition.drawing.ValueFormat;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.Place;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.definition.yaml.YamlNode;
import org.imxicons.support.Lazy;
import org.imxicons.vocabulary.Vocabulary;
import org.jspecify.annotations.Nullable;

/** All that one folder declares: the bundled set, or a user's own. */
public final class Layer {
    private static final Lazy<Layer> BUNDLED =
            new Lazy<>(() -> new Layer(Snapshot.definitions(), Snapshot::vocabularies, true, new Findings()));

    final List<DefinitionFile> documents;
    final Map<String, Version> versions = new LinkedHashMap<>();
    final Map<String, IconStyle> styles = new LinkedHashMap<>();
    final Map<String, Scalar> colors = new LinkedHashMap<>();
    final Map<String, Scalar> darkColors = new LinkedHashMap<>();
    final Map<FileKind, YamlNode> settings = new EnumMap<>(FileKind.class);
    final Map<String, Snippet> snippets = new LinkedHashMap<>();
    final Map<String, Glyph> glyphs = new LinkedHashMap<>();
    final Map<String, ValueFormat> formats = new LinkedHashMap<>();
    final List<FamilyFile> familyFiles = new ArrayList<>();

    /** The styles of the set below that give way to this one's. */
    final Set<String> hiddenStyles = new HashSet<>();

    final List<Scalar> versionKeys = new ArrayList<>();
    final VocabularyFolder ownVocabularies;
    final Lazy<Map<String, Vocabulary>> vocabularies;
    /** The files that are still to be checked; the build has checked a trusted layer's. */
    final Set<String> uncheckedFiles = new HashSet<>();

    @Nullable
    Scalar mark;

    private final Findings findings;
    private final Lazy<Map<String, YamlNode>> snippetEntries = new Lazy<>(this::findSnippetEntries);

    Layer(
            List<DefinitionFile> documents,
            Supplier<Map<String, Vocabulary>> moreVocabularies,
            boolean trusted,
            Findings findings) {
        this.findings = findings;
        this.documents = documents;
        ownVocabularies = new VocabularyFolder(findings);
        for (DefinitionFile document : documents) {
            Set<Place> flawed = Set.of();
            if (!trusted) {
                uncheckedFiles.add(document.root().place().file());
                flawed = SchemaCheck.run(document, findings);
            }
            if (document.kind() == FileKind.ICONS || document.kind() == FileKind.VOCABULARY) {
                versionKeys.add(new Scalar(
                        document.name(), new Place(document.root().place().file(), 1, 1)));
            }
            if (document.kind() != FileKind.VOCABULARY) {
                add(document, flawed);
            } else {
                ownVocabularies.add(document, flawed.isEmpty());
            }
        }
        Map<String, Vocabulary> own = ownVocabularies.resolve();
        vocabularies = new Lazy<>(() -> {
            Map<String, Vocabulary> byKey = new HashMap<>(own);
            byKey.putAll(moreVocabularies.get());
            return byKey;
        });
    }

    /** The set inside the jar, which the build has validated. */
    public static Layer bundled() {
        return BUNDLED.get();
    }

    /** The set inside the jar, to be validated again. */
    public static Layer bundledUnchecked(Findings findings) {
        return new Layer(Snapshot.definitions(), Snapshot::vocabularies, false, findings);
    }

    public static Layer read(Path folder, Findings findings) {
        return read(folder, folder, findings);
    }

    /** A folder whose files are named as if it were {@code shownAs}. */
    public static Layer read(Path folder, Path shownAs, Findings findings) {
        return new Layer(DefinitionFolder.read(folder, shownAs, findings), Map::of, false, findings);
    }

    static Layer ofStyles(Map<String, IconStyle> styles, Map<String, Scalar> colors, Map<String, Scalar> darkColors) {
        Layer layer = new Layer(List.of(), Map::of, true, new Findings());
        layer.styles.putAll(styles);
        layer.colors.putAll(colors);
        layer.darkColors.putAll(darkColors);
        return layer;
    }

    /** Whether this stands alone: it has the default style, snippets, and a version that extends none. */
    public boolean isWholeSet() {
        return styles.containsKey(IconStyle.DEFAULT)
                && !snippets.isEmpty()
                && versions.values().stream().anyMatch(version -> version.parent() == null);
    }

    /** This as an overlay on another, with what it does not mean to replace under other names. */
    public Layer over(Layer base, Findings found) {
        return Namesakes.apart(base, this, found);
    }

    /** The names of its files, as places give them. */
    public Set<String> files() {
        Set<String> files = new HashSet<>();
        for (DefinitionFile document : documents) {
            files.add(document.root().place().file());
        }
        return files;
    }

    /** The start of its first file; null where it has none. */
    public @Nullable Place start() {
        return documents.isEmpty() ? null : documents.get(0).root().place();
    }

    /** The same files with other words, of which all that is wrong has been reported. */
    Layer with(List<DefinitionFile> rewritten) {
        return new Layer(rewritten, Map::of, false, new Findings());
    }

    List<FamilyFile> filesOf(Version version) {
        List<FamilyFile> files = new ArrayList<>();
        String key = version.key();
        for (FamilyFile file : familyFiles) {
            if (file.versionKey.equals(key)) {
                files.add(file);
            }
        }
        return files;
    }

    /** What is written for one of its snippets. */
    YamlNode snippetEntry(String name) {
        return Objects.requireNonNull(snippetEntries.get().get(name), name);
    }

    private Map<String, YamlNode> findSnippetEntries() {
        Map<String, YamlNode> byName = new HashMap<>();
        for (DefinitionFile document : documents) {
            for (YamlNode entry : document.root().get("snippets").items()) {
                byName.putIfAbsent(entry.get("name").text(), entry);
            }
        }
        return byName;
    }

    private void add(DefinitionFile document, Set<Place> flawed) {
        YamlNode root = document.root();
        switch (document.kind()) {
            case VERSIONS -> addAll(root.get("versions"), "version", versions, Version::of, Version::number);
            case SNIPPETS -> addAll(root.get("snippets"), "name", snippets, Snippet::of, Snippet::name);
            case STYLES -> {
                addAll(root.get("styles"), "name", styles, IconStyle::of, IconStyle::name);
                root.get("colors").entries().forEach(this::addColor);
                mark = root.get("mark").isScalar() ? root.get("mark").scalar() : mark;
            }
            case LETTERING -> {
                for (YamlNode.Entry entry : root.get("glyphs").entries()) {
                    Scalar path = entry.value()
                            .get("d")
                            .scalar(new Scalar("", entry.key().place()));
                    put(
                            glyphs,
                            new Glyph(entry.key(), entry.value().get("width").number(), path),
                            Glyph::character);
                }
                for (YamlNode.Entry entry : root.get("formats").entries()) {
                    put(formats, ValueFormat.of(entry.key(), entry.value()), ValueFormat::name);
                }
            }
            case NETWORK, MAP, COMPARE, SCHEMATIC, STATUSES ->
                settings.merge(document.kind(), root.get(document.kind().key()), YamlNode::with);
            default -> familyFiles.add(new FamilyFile(document, flawed, findings));
        }
    }

    private void addColor(YamlNode.Entry color) {
        Scalar none = new Scalar("none", color.key().place());
        YamlNode value = color.value();
        colors.put(color.key().text(), value.scalar(value.get("light").scalar(none)));
        if (!value.isScalar()) {
            darkColors.put(color.key().text(), value.get("dark").scalar(none));
        }
    }

    private <T> void addAll(
            YamlNode list,
            String nameKey,
            Map<String, T> into,
            BiFunction<Scalar, YamlNode, T> reader,
            Function<T, Scalar> nameOf) {
        for (YamlNode entry : list.items()) {
            Scalar name = entry.get(nameKey).scalar();
            if (name != null) {
                put(into, reader.apply(name, entry), nameOf);
            }
        }
    }

    private <T> void put(Map<String, T> into, T declared, Function<T, Scalar> nameOf) {
        Scalar name = nameOf.apply(declared);
        T first = into.putIfAbsent(name.text(), declared);
        if (first != null) {
            findings.error(
                    name.place(),
                    "duplicate name '" + name + "', first at "
                            + nameOf.apply(first).place());
        }
    }
}
