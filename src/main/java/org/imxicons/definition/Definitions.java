package org.imxicons.definition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.imxicons.vocabulary.Vocabulary;

/** Layers laid over each other, a later one replacing an earlier one's entries by name. */
public final class Definitions {
    private final List<Layer> layers;
    private final Map<String, Version> versions;
    private final Map<String, IconStyle> styles;
    private final Map<String, Scalar> colors;
    private final Map<String, Scalar> darkColors;
    private final Map<String, Snippet> snippets;
    private final Map<String, Glyph> glyphs;
    private final Map<String, ValueFormat> formats;

    public Definitions(List<Layer> layers) {
        this.layers = layers;
        versions = new LinkedHashMap<>();
        for (Layer layer : layers) {
            layer.versions.forEach((number, version) -> versions.merge(number, version, Version::with));
        }
        Map<String, Scalar> dark = new LinkedHashMap<>();
        for (Layer layer : layers) {
            dark.keySet().removeAll(layer.colors.keySet());
            dark.putAll(layer.darkColors);
        }
        darkColors = dark;
        styles = merged(layer -> layer.styles);
        colors = merged(layer -> layer.colors);
        snippets = merged(layer -> layer.snippets);
        glyphs = merged(layer -> layer.glyphs);
        formats = merged(layer -> layer.formats);
    }

    /** Oldest first. */
    public List<Version> versions() {
        List<Version> sorted = new ArrayList<>(versions.values());
        sorted.sort((a, b) -> Version.compare(a.number().text(), b.number().text()));
        return sorted;
    }

    public Map<String, IconStyle> styles() {
        return styles;
    }

    public Map<String, Scalar> colors() {
        return colors;
    }

    /** The colours that differ on a dark ground. */
    public Map<String, Scalar> darkColors() {
        return darkColors;
    }

    /** A named colour or a pen's, in a style. A whole set takes the colours that it lacks from the bundled one. */
    public String color(String name, IconStyle style) {
        String own = switch (name) {
            case IconStyle.PRIMARY -> style.primary().color();
            case IconStyle.SECONDARY -> style.secondary().color();
            default -> style.colors().get(name);
        };
        if (own != null) {
            return own;
        }
        boolean declared = colors.containsKey(name);
        Scalar light = (declared ? colors : Layer.bundled().colors).get(name);
        Scalar dark = (declared ? darkColors : Layer.bundled().darkColors).get(name);
        return Objects.toString(dark != null && style.isForDarkGround() ? dark : light, "none");
    }

    /** What a file such as {@code network.yaml} says under its key. What no layer says is as in the bundled set. */
    public YamlNode settings(FileKind kind) {
        YamlNode merged = YamlNode.nothing(new Place(kind.key() + ".yaml", 1, 1));
        merged = Layer.bundled().settings.getOrDefault(kind, merged);
        for (Layer layer : layers) {
            merged = merged.with(layer.settings.getOrDefault(kind, YamlNode.nothing(merged.place())));
        }
        return merged;
    }

    /** That file in each layer that is still to be checked. */
    public List<YamlNode> uncheckedSettings(FileKind kind) {
        return layers.stream()
                .flatMap(layer -> Stream.ofNullable(layer.settings.get(kind)))
                .filter(settings -> isUnchecked(settings.place()))
                .toList();
    }

    public Map<String, Snippet> snippets() {
        return snippets;
    }

    public Map<String, Glyph> glyphs() {
        return glyphs;
    }

    public Map<String, ValueFormat> formats() {
        return formats;
    }

    /** The name of the snippet that marks the insertion point. */
    public Optional<Scalar> mark() {
        Scalar mark = null;
        for (Layer layer : layers) {
            mark = layer.mark != null ? layer.mark : mark;
        }
        return Optional.ofNullable(mark);
    }

    public Optional<Vocabulary> vocabulary(Version version) {
        return Optional.ofNullable(merged(layer -> layer.vocabularies.get()).get(version.key()));
    }

    /** The version that this one extends, where that is declared. */
    public Optional<Version> parentOf(Version version) {
        Scalar parent = version.parent();
        return Optional.ofNullable(parent == null ? null : versions.get(parent.text()));
    }

    /** The version's ancestors, oldest first, and then itself. A cycle is followed once. */
    public List<Version> lineage(Version version) {
        Map<String, Version> chain = new LinkedHashMap<>();
        Version step = version;
        while (step != null && chain.putIfAbsent(step.number().text(), step) == null) {
            step = parentOf(step).orElse(null);
        }
        List<Version> lineage = new ArrayList<>(chain.values());
        Collections.reverse(lineage);
        return lineage;
    }

    /** The icons and stamps of a version, with all that it inherits. */
    public Catalogue catalogue(Version version, Findings findings) {
        Inheritance inheritance = new Inheritance(this, findings);
        List<Version.Derivation> derivations = new ArrayList<>();
        for (Version step : lineage(version)) {
            derivations.addAll(step.derivations());
            inheritance.startVersion();
            for (Layer layer : layers) {
                inheritance.apply(filesOf(layer, step));
            }
        }
        derivations.sort(Comparator.comparingInt(Version.Derivation::priority));
        return new Catalogue(version, inheritance.icons(), inheritance.stamps(), List.copyOf(derivations));
    }

    /** Each snippet that an overlay replaces, as it was. */
    public List<Snippet> replacedSnippets() {
        return layers.get(0).snippets.values().stream()
                .filter(snippet -> !snippet.equals(snippets.get(snippet.name().text())))
                .toList();
    }

    /** The bundled set, drawn in this set's styles and colours. */
    public Definitions bundledInTheseStyles() {
        return new Definitions(List.of(Layer.bundled(), Layer.ofStyles(styles, colors, darkColors)));
    }

    public boolean hasOverlay() {
        return layers.size() > 1;
    }

    /** Whether this place is in a file that the build has not validated already. */
    public boolean isUnchecked(Place place) {
        return layers.stream().anyMatch(layer -> layer.uncheckedFiles.contains(place.file()));
    }

    /** The version keys that the names of files use. */
    public List<Scalar> versionKeysInUse() {
        return layers.stream().flatMap(layer -> layer.versionKeys.stream()).toList();
    }

    /** Every icon as it is written, also those that are replaced or are in the file of an unknown version. */
    public List<IconDefinition> declaredIcons() {
        return familyFiles().stream().flatMap(file -> file.icons.stream()).toList();
    }

    /** Every stamp as it is written. */
    public List<Stamp> declaredStamps() {
        return familyFiles().stream().flatMap(file -> file.stamps.stream()).toList();
    }

    /** The examples in a version's own files. */
    public List<FamilyFile.Example> examples(Version version) {
        return layers.stream()
                .flatMap(layer -> filesOf(layer, version).stream())
                .flatMap(file -> file.examples.stream())
                .toList();
    }

    private List<FamilyFile> familyFiles() {
        return layers.stream().flatMap(layer -> layer.familyFiles.stream()).toList();
    }

    private static List<FamilyFile> filesOf(Layer layer, Version version) {
        List<FamilyFile> files = new ArrayList<>(layer.familyFiles);
        String key = version.key();
        files.removeIf(file -> !file.versionKey.equals(key));
        return files;
    }

    private <T> Map<String, T> merged(Function<Layer, Map<String, T>> part) {
        Map<String, T> merged = new LinkedHashMap<>();
        for (Layer layer : layers) {
            merged.putAll(part.apply(layer));
        }
        return Collections.unmodifiableMap(merged);
    }
}
