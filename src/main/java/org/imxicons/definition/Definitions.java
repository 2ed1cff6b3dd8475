package org.imxicons.definition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.imxicons.definition.drawing.Glyph;
import org.imxicons.definition.drawing.IconStyle;
import org.imxicons.definition.drawing.Snippet;
import org.imxicons.definition.drawing.ValueFormat;
import org.imxicons.definition.settings.Settings;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.Place;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.definition.yaml.YamlNode;
import org.imxicons.vocabulary.Vocabulary;
import org.jspecify.annotations.Nullable;

/** A set, and perhaps an overlay that adds to it and replaces its entries by name. */
public final class Definitions {
    private final List<Layer> layers;
    private final VersionTree versions;
    private final Map<String, IconStyle> styles;
    private final Map<String, Scalar> colors;
    private final Map<String, Scalar> darkColors;
    private final Map<String, Snippet> snippets;
    private final Map<String, Glyph> glyphs;
    private final Map<String, ValueFormat> formats;
    private final Settings settings = new Settings(this::mergedSettings);
    private @Nullable Inheritance reached;

    public Definitions(List<Layer> layers) {
        this.layers = layers;
        versions = new VersionTree(layers.get(0), layers.size() > 1 ? layers.get(1) : null);
        Map<String, Scalar> dark = new LinkedHashMap<>();
        for (Layer layer : layers) {
            dark.keySet().removeAll(layer.colors.keySet());
            dark.putAll(layer.darkColors);
        }
        darkColors = dark;
        Map<String, IconStyle> shown = new LinkedHashMap<>();
        for (Layer layer : layers) {
            shown.keySet().removeAll(layer.hiddenStyles);
            shown.putAll(layer.styles);
        }
        styles = Collections.unmodifiableMap(shown);
        colors = merged(layer -> layer.colors);
        snippets = merged(layer -> layer.snippets);
        glyphs = merged(layer -> layer.glyphs);
        formats = merged(layer -> layer.formats);
    }

    /** Oldest first. */
    public List<Version> versions() {
        return versions.versions();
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

    public Settings settings() {
        return settings;
    }

    /** What a file such as {@code network.yaml} says under its key. What no layer says is as in the bundled set. */
    private YamlNode mergedSettings(String name) {
        FileKind kind = FileKind.of("", name).orElseThrow();
        YamlNode merged = YamlNode.nothing(new Place(name + ".yaml", 1, 1));
        merged = Layer.bundled().settings.getOrDefault(kind, merged);
        for (Layer layer : layers) {
            merged = merged.with(layer.settings.getOrDefault(kind, YamlNode.nothing(merged.place())));
        }
        return merged;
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
        Vocabulary own = layers.get(layers.size() - 1).vocabularies.get().get(version.key());
        boolean bundled = versions.step(version).isOfBase()
                || hiddenBy(version)
                        .filter(hidden ->
                                hidden.number().text().equals(version.number().text()))
                        .isPresent();
        return Optional.ofNullable(
                own != null || !bundled ? own : layers.get(0).vocabularies.get().get(version.key()));
    }

    /** Whether an overlay brings this version's vocabulary, which the build has not held the bundled rules against. */
    public boolean hasOwnVocabulary(Version version) {
        return hasOverlay() && layers.get(1).vocabularies.get().containsKey(version.key());
    }

    /** The versions by which one extends itself, oldest first; none where it does not. */
    public List<Version> cycle(Version version) {
        return versions.cycle(version);
    }

    /** The versions that inherit from one, nearest first. */
    List<Version> heirsOf(Version version) {
        List<Version> heirs = new ArrayList<>(versions());
        heirs.removeIf(other ->
                other.key().equals(version.key()) || !versions.lineage(other).contains(versions.step(version)));
        heirs.sort(Comparator.comparingInt(heir -> versions.lineage(heir).size()));
        return heirs;
    }

    /** What is written for a snippet. */
    YamlNode snippetEntry(String name) {
        Layer top = layers.get(layers.size() - 1);
        return (top.snippets.containsKey(name) ? top : layers.get(0)).snippetEntry(name);
    }

    /** The bundled version whose number or key one of an overlay's takes. */
    public Optional<Version> hiddenBy(Version version) {
        return versions.hiddenBy(version);
    }

    /** The icons and stamps of a version, with all that it inherits. Asked for in order, each builds on the last. */
    public synchronized Catalogue catalogue(Version version) {
        reached = follow(reached, version, new Findings());
        return reached.catalogue();
    }

    /** What has to be checked of each version, oldest first. Each is built on the one before, where it extends that. */
    public List<Excerpt> excerpts(Findings findings) {
        List<Excerpt> excerpts = new ArrayList<>();
        Inheritance inheritance = null;
        for (Version version : versions()) {
            inheritance = follow(inheritance, version, findings);
            excerpts.add(inheritance.excerpt(hasOwnVocabulary(version)));
        }
        return excerpts;
    }

    /** Each snippet that an overlay replaces, as it was. */
    public List<Snippet> replacedSnippets() {
        List<Snippet> replaced = new ArrayList<>();
        for (String name : hasOverlay() ? layers.get(1).snippets.keySet() : Set.<String>of()) {
            if (layers.get(0).snippets.containsKey(name)) {
                replaced.add(layers.get(0).snippets.get(name));
            }
        }
        return replaced;
    }

    /** Whether the set below an overlay has an icon of this one's name and kind, in any version. */
    boolean isBundled(IconDefinition icon) {
        for (FamilyFile file : layers.get(0).familyFiles) {
            for (IconDefinition bundled : file.icons) {
                if (bundled.name().text().equalsIgnoreCase(icon.name().text()) && icon.couldRedraw(bundled)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The bundled set, drawn in this set's styles and colours. */
    public Definitions bundledInTheseStyles() {
        return new Definitions(List.of(Layer.bundled(), Layer.ofStyles(styles, colors, darkColors)));
    }

    /** Whether this is the set inside the jar, with nothing laid over it. */
    public boolean isBundledSet() {
        return layers.equals(List.of(Layer.bundled()));
    }

    public boolean hasOverlay() {
        return layers.size() > 1;
    }

    /** Whether this place is in a file that the build has not validated already. */
    public boolean isUnchecked(Place place) {
        return layers.get(layers.size() - 1).uncheckedFiles.contains(place.file());
    }

    /** The version keys that the names of the files that are still to be checked use. */
    public List<Scalar> versionKeysInUse() {
        return layers.get(layers.size() - 1).versionKeys;
    }

    /** Every icon as it is written, also those that are replaced or are in the file of an unknown version. */
    public List<IconDefinition> declaredIcons() {
        return familyFiles().stream().flatMap(file -> file.icons.stream()).toList();
    }

    /** The path of every icon as it is written. */
    public List<String> declaredPaths() {
        return declaredIcons().stream()
                .map(icon -> icon.path().text())
                .distinct()
                .toList();
    }

    /** Every stamp as it is written. */
    public List<Stamp> declaredStamps() {
        return familyFiles().stream().flatMap(file -> file.stamps.stream()).toList();
    }

    /** The examples in a version's own files. */
    public List<FamilyFile.Example> examples(Version version) {
        List<FamilyFile.Example> examples = new ArrayList<>();
        VersionTree.Step step = versions.step(version);
        for (List<FamilyFile> files : List.of(step.baseFiles, step.overlayFiles)) {
            for (FamilyFile file : files) {
                examples.addAll(file.examples);
            }
        }
        return examples;
    }

    /** Goes on from the last where that leads to the version, and else starts afresh with these findings. */
    private Inheritance follow(@Nullable Inheritance last, Version version, Findings findings) {
        List<VersionTree.Step> lineage = versions.lineage(version);
        Inheritance inheritance = last != null && last.leadsTo(lineage) ? last : new Inheritance(this, findings);
        inheritance.follow(lineage);
        return inheritance;
    }

    private List<FamilyFile> familyFiles() {
        return layers.stream().flatMap(layer -> layer.familyFiles.stream()).toList();
    }

    private <T> Map<String, T> merged(Function<Layer, Map<String, T>> part) {
        Map<String, T> merged = new LinkedHashMap<>();
        for (Layer layer : layers) {
            merged.putAll(part.apply(layer));
        }
        return Collections.unmodifiableMap(merged);
    }
}
