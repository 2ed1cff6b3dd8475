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
import java.util.function.Function;
import java.util.function.Supplier;
import org.imxicons.error.BadInputException;
import org.imxicons.support.Lazy;
import org.imxicons.vocabulary.Vocabulary;
import org.jspecify.annotations.Nullable;

/** All that one folder declares: the bundled set, or a user's own. */
public final class Layer {
    private static final Lazy<Layer> BUNDLED = new Lazy<>(() -> new Layer(
            Snapshot.read(Snapshot.DEFINITIONS), () -> Snapshot.read(Snapshot.VOCABULARIES), true, new Findings()));

    final Map<String, Version> versions = new LinkedHashMap<>();
    final Map<String, Style> styles = new LinkedHashMap<>();
    final Map<String, Word> colors = new LinkedHashMap<>();
    final Map<String, Snippet> snippets = new LinkedHashMap<>();
    final Map<String, Glyph> glyphs = new LinkedHashMap<>();
    final Map<String, ValueFormat> formats = new LinkedHashMap<>();
    final List<FamilyFile> familyFiles = new ArrayList<>();
    final List<Word> versionKeys = new ArrayList<>();
    final Lazy<Map<String, Vocabulary>> vocabularies;
    /** The files that are still to be checked; the build has checked a trusted layer's. */
    final Set<String> uncheckedFiles = new HashSet<>();

    @Nullable
    Word mark;

    private final Findings findings;

    private Layer(
            List<Document> documents, Supplier<List<Document>> moreVocabularies, boolean trusted, Findings findings) {
        this.findings = findings;
        Map<String, Vocabulary> ownVocabularies = new HashMap<>();
        for (Document document : documents) {
            Set<Place> flawed = Set.of();
            if (!trusted) {
                uncheckedFiles.add(document.root().place().file());
                flawed = SchemaCheck.run(document, findings);
            }
            if (document.kind() == FileKind.ICONS || document.kind() == FileKind.VOCABULARY) {
                versionKeys.add(new Word(
                        document.name(), new Place(document.root().place().file(), 1, 1)));
            }
            if (document.kind() != FileKind.VOCABULARY) {
                add(document, flawed);
            } else if (flawed.isEmpty() && document.root().kind() == Node.Kind.MAP) {
                addVocabulary(document, ownVocabularies);
            }
        }
        vocabularies = new Lazy<>(() -> {
            Map<String, Vocabulary> byKey = new HashMap<>(ownVocabularies);
            moreVocabularies.get().forEach(document -> addVocabulary(document, byKey));
            return byKey;
        });
    }

    /** The set inside the jar, which the build has validated. */
    public static Layer bundled() {
        return BUNDLED.get();
    }

    /** The set inside the jar, to be validated again. */
    public static Layer bundledUnchecked(Findings findings) {
        return new Layer(
                Snapshot.read(Snapshot.DEFINITIONS), () -> Snapshot.read(Snapshot.VOCABULARIES), false, findings);
    }

    public static Layer read(Path folder, Findings findings) {
        return new Layer(Folder.read(folder, folder, findings), List::of, false, findings);
    }

    /** Whether this stands alone: it has the default style, snippets, and a version that extends none. */
    public boolean isWholeSet() {
        return styles.containsKey(Style.DEFAULT)
                && !snippets.isEmpty()
                && versions.values().stream().anyMatch(version -> version.parent() == null);
    }

    private void addVocabulary(Document document, Map<String, Vocabulary> byKey) {
        try {
            byKey.put(document.name(), Vocabulary.of(document.root().plainMap()));
        } catch (BadInputException tooLarge) {
            findings.error(document.root().place(), String.valueOf(tooLarge.getMessage()));
        }
    }

    private void add(Document document, Set<Place> flawed) {
        Node root = document.root();
        switch (document.kind()) {
            case VERSIONS -> addAll(root.get("versions"), "version", versions, Version::of, Version::number);
            case SNIPPETS -> addAll(root.get("snippets"), "name", snippets, Snippet::of, Snippet::name);
            case STYLES -> {
                addAll(root.get("styles"), "name", styles, Style::of, Style::name);
                root.get("colors")
                        .entries()
                        .forEach(color -> colors.put(
                                color.key().text(),
                                color.value().word(new Word("none", color.key().place()))));
                mark = root.get("mark").isScalar() ? root.get("mark").word() : mark;
            }
            case LETTERING -> {
                for (Node.Entry entry : root.get("glyphs").entries()) {
                    Word path =
                            entry.value().get("d").word(new Word("", entry.key().place()));
                    put(
                            glyphs,
                            new Glyph(entry.key(), entry.value().get("width").number(), path),
                            Glyph::character);
                }
                for (Node.Entry entry : root.get("formats").entries()) {
                    put(formats, ValueFormat.of(entry.key(), entry.value()), ValueFormat::name);
                }
            }
            default -> familyFiles.add(new FamilyFile(document, flawed, findings));
        }
    }

    private <T> void addAll(
            Node list,
            String nameKey,
            Map<String, T> into,
            BiFunction<Word, Node, T> reader,
            Function<T, Word> nameOf) {
        for (Node entry : list.items()) {
            Word name = entry.get(nameKey).word();
            if (name != null) {
                put(into, reader.apply(name, entry), nameOf);
            }
        }
    }

    private <T> void put(Map<String, T> into, T declared, Function<T, Word> nameOf) {
        Word name = nameOf.apply(declared);
        T first = into.putIfAbsent(name.text(), declared);
        if (first != null) {
            findings.error(
                    name.place(),
                    "duplicate name '" + name + "', first at "
                            + nameOf.apply(first).place());
        }
    }
}
