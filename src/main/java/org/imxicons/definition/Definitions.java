package org.imxicons.definition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.imxicons.definition.drawing.Glyph;
import org.imxicons.definition.drawing.IconStyle;
import org.imxicons.definition.drawing.Snippet;
import org.imxicons.definition.drawing.Status;
import org.imxicons.definition.drawing.ValueFormat;
import org.imxicons.definition.entry.Check;
import org.imxicons.definition.entry.Declaration;
import org.imxicons.definition.entry.FamilyFile;
import org.imxicons.definition.entry.IconDefinition;
import org.imxicons.definition.entry.Stamp;
import org.imxicons.definition.schema.FileKind;
import org.imxicons.definition.settings.Settings;
import org.imxicons.definition.version.Catalogue;
import org.imxicons.definition.version.CatalogueToValidate;
import org.imxicons.definition.version.CheckInheritance;
import org.imxicons.definition.version.FirstReleaseNames;
import org.imxicons.definition.version.Inheritance;
import org.imxicons.definition.version.Version;
import org.imxicons.definition.version.VersionTree;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.Place;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.definition.yaml.YamlNode;
import org.imxicons.support.Lazy;
import org.imxicons.vocabulary.Vocabulary;
import org.jspecify.annotations.Nullable;

/** A set, and perhaps an overlay that adds to it and replaces its entries by name. */
public final class Definitions {
    private final List<DefinitionSet> sets;
    private final DefinitionSet base;

    /** The overlay, or else the set itself. */
    private final DefinitionSet top;

    private final Set<String> uncheckedFiles;
    private final VersionTree versions;
    private final Map<String, IconStyle> styles = new LinkedHashMap<>();
    private final Map<String, Scalar> colors = new LinkedHashMap<>();
    private final Map<String, Scalar> darkColors = new LinkedHashMap<>();
    private final Map<String, Snippet> snippets = new LinkedHashMap<>();
    private final Map<String, Glyph> glyphs = new LinkedHashMap<>();
    private final Map<String, ValueFormat> formats = new LinkedHashMap<>();
    private final Settings settings = new Settings(this::mergedSettings);
    private final Lazy<VersionTree> checkTree = new Lazy<>(this::treeOfChecks);
    private @Nullable Inheritance reached;

    /** Takes a set, or a set and then its overlay. */
    public Definitions(List<DefinitionSet> sets) {
        this.sets = sets;
        base = sets.get(0);
        top = sets.get(sets.size() - 1);
        uncheckedFiles = top.trusted() ? Set.of() : top.fileNames();
        versions = hasOverlay()
                ? new VersionTree(base.versions(), base.familyFiles(), top.versions(), top.familyFiles())
                : new VersionTree(base.versions(), base.familyFiles(), Map.of(), List.of());
        for (DefinitionSet set : sets) {
            for (IconStyle own : set.styles().values()) {
                styles.values().removeIf(bundled -> hides(own, bundled));
            }
            styles.putAll(set.styles());
            for (Map.Entry<String, Snippet> snippet : set.snippets().entrySet()) {
                Snippet bundled = snippets.get(snippet.getKey());
                snippets.put(
                        snippet.getKey(),
                        bundled == null
                                ? snippet.getValue()
                                : snippet.getValue().replacing(bundled));
            }
            glyphs.putAll(set.glyphs());
            formats.putAll(set.formats());
            addColors(set.colors(), set.darkColors());
        }
        for (Map.Entry<String, IconStyle> style : styles.entrySet()) {
            style.setValue(style.getValue().withNamedPens(colors, darkColors));
        }
    }

    /** Whether an overlay's style has the name or suffix of one that was bundled after 1.0.0, which then gives way. */
    public static boolean hides(IconStyle own, IconStyle bundled) {
        return (own.name().folded().equals(bundled.name().folded())
                        || own.suffix().text().equals(bundled.suffix().text()))
                && !FirstReleaseNames.had("style", bundled.name().text());
    }

    private void addColors(Map<String, Scalar> light, Map<String, Scalar> dark) {
        colors.putAll(light);
        darkColors.keySet().removeAll(light.keySet());
        darkColors.putAll(dark);
    }

    public VersionTree versionTree() {
        return versions;
    }

    /** Oldest first. */
    public List<Version> versions() {
        return versions.versions();
    }

    /** Oldest first. */
    public List<String> versionNumbers() {
        List<String> numbers = new ArrayList<>();
        for (Version version : versions()) {
            numbers.add(version.number().text());
        }
        return List.copyOf(numbers);
    }

    public Map<String, IconStyle> styles() {
        return Collections.unmodifiableMap(styles);
    }

    public Map<String, Scalar> colors() {
        return Collections.unmodifiableMap(colors);
    }

    /** What a drawing may name as its colour: a shared one, or a pen's. */
    public Set<String> colorNames() {
        Set<String> names = new TreeSet<>(colors.keySet());
        names.addAll(List.of(IconStyle.PRIMARY, IconStyle.SECONDARY));
        return names;
    }

    /** The colours that differ on a dark ground. */
    public Map<String, Scalar> darkColors() {
        return Collections.unmodifiableMap(darkColors);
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
        Scalar light = (declared ? colors : BundledSet.get().colors()).get(name);
        Scalar dark = (declared ? darkColors : BundledSet.get().darkColors()).get(name);
        return Objects.toString(dark != null && style.isForDarkGround() ? dark : light, "none");
    }

    public Settings settings() {
        return settings;
    }

    /** What a file such as {@code network.yaml} says under its key. A value that no set gives is the bundled one. */
    private YamlNode mergedSettings(String name) {
        YamlNode merged = YamlNode.nothing(new Place(name + ".yaml", 1, 1));
        for (DefinitionSet set : List.of(BundledSet.get(), base, top)) {
            for (YamlNode section :
                    DefinitionSet.sections(set.files(), FileKind.valueOf(name.toUpperCase(Locale.ROOT)), name)) {
                merged = merged.with(section);
            }
        }
        return merged;
    }

    public Map<String, Snippet> snippets() {
        return Collections.unmodifiableMap(snippets);
    }

    /** The snippet of a name that validation has found to exist. */
    public Snippet snippet(Scalar name) {
        return Objects.requireNonNull(snippets.get(name.text()));
    }

    public Map<String, Glyph> glyphs() {
        return Collections.unmodifiableMap(glyphs);
    }

    public Map<String, ValueFormat> formats() {
        return Collections.unmodifiableMap(formats);
    }

    /** The name of the snippet that marks the insertion point. */
    public Optional<Scalar> mark() {
        Scalar mark = null;
        for (DefinitionSet set : sets) {
            for (YamlNode name : DefinitionSet.sections(set.files(), FileKind.STYLES, "mark")) {
                mark = name.isScalar() ? name.scalar() : mark;
            }
        }
        return Optional.ofNullable(mark);
    }

    public Optional<Vocabulary> vocabulary(Version version) {
        Vocabulary own = top.vocabularies().all().get(version.key());
        // The number decides whether a bundled vocabulary is this version's, as 13.0 has the key of 1.3.0.
        boolean bundled = base.versions().containsKey(version.number().text());
        return Optional.ofNullable(
                own != null || !bundled ? own : base.vocabularies().all().get(version.key()));
    }

    /** Whether an overlay brings this version's vocabulary, against which the bundled rules are unchecked. */
    public boolean hasOwnVocabulary(Version version) {
        return hasOverlay() && top.vocabularies().all().containsKey(version.key());
    }

    /** The icons and stamps of a version, with all that it inherits. Asking for versions in order is quickest. */
    public synchronized Catalogue catalogue(Version version) {
        reached = inheritance(version, reached, new Findings());
        return reached.catalogue();
    }

    /** The checks of a version, with all that it inherits, and with those that are switched off. */
    public List<Check> checks(Version version, Findings findings) {
        return CheckInheritance.of(checkTree.get(), version, findings);
    }

    /** The files of the overlay, or else of the set, that say anything about checks. */
    public List<FamilyFile> checkFiles() {
        return top.familyFiles().stream().filter(FamilyFile::touchesChecks).toList();
    }

    /** A whole set in which no check names an inspection was copied from a release without checks, and gets ours. */
    private VersionTree treeOfChecks() {
        boolean complete = hasOverlay()
                || base.familyFiles().stream()
                        .flatMap(file -> file.checks().stream())
                        .anyMatch(check -> check.inspect() != null);
        if (complete) {
            return versions;
        }
        DefinitionSet bundled = BundledSet.get();
        return new VersionTree(bundled.versions(), bundled.familyFiles(), base.versions(), base.familyFiles());
    }

    /** What has to be validated of each version, oldest first. */
    public List<CatalogueToValidate> cataloguesToValidate(Findings findings) {
        List<CatalogueToValidate> catalogues = new ArrayList<>();
        Inheritance inheritance = null;
        for (Version version : versions()) {
            inheritance = inheritance(version, inheritance, findings);
            catalogues.add(inheritance.toValidate(hasOwnVocabulary(version)));
        }
        return catalogues;
    }

    /** The bundled set, drawn in this set's styles and colours. */
    public Definitions bundledInTheseStyles() {
        Definitions bundled = new Definitions(List.of(BundledSet.get()));
        bundled.styles.putAll(styles);
        bundled.addColors(colors, darkColors);
        return bundled;
    }

    /** Whether this is the set inside the jar, with nothing laid over it. */
    @SuppressWarnings("ReferenceEquality") // There is one instance.
    public boolean isBundledSet() {
        return this == BundledSet.definitions();
    }

    public boolean hasOverlay() {
        return sets.size() > 1;
    }

    /** Whether this place is in a file that the build has not validated already. */
    public boolean isUnchecked(Place place) {
        return uncheckedFiles.contains(place.file());
    }

    /** The version key in the name of each file of the overlay, or else of the set. */
    public List<Scalar> versionKeysInUse() {
        return top.files().stream()
                .filter(file -> file.kind().isPerVersion())
                .map(file ->
                        new Scalar(file.name(), new Place(file.root().place().file(), 1, 1)))
                .toList();
    }

    /** Every icon as it is written, also those that are replaced or are in the file of an unknown version. */
    public List<IconDefinition> declaredIcons() {
        return familyFiles().flatMap(file -> file.icons().stream()).toList();
    }

    /** The path of every icon as it is written. */
    public List<String> declaredPaths() {
        return declaredIcons().stream()
                .map(icon -> icon.path().text())
                .distinct()
                .toList();
    }

    /** The statuses in the overlay, or else in the set. Unlike {@link #settings}, this needs no bundled set. */
    public List<Status> declaredStatuses() {
        return DefinitionSet.sections(top.files(), FileKind.STATUSES, "statuses").stream()
                .flatMap(file -> Status.all(file).stream())
                .toList();
    }

    /** Every stamp as it is written. */
    public List<Stamp> declaredStamps() {
        return familyFiles().flatMap(file -> file.stamps().stream()).toList();
    }

    /** Every icon and then every stamp, as it is written. */
    public List<Declaration<?>> declarations() {
        return Stream.<Declaration<?>>concat(declaredIcons().stream(), declaredStamps().stream())
                .toList();
    }

    /** Continues an earlier inheritance where that leads to the version, and otherwise starts a new one. */
    private Inheritance inheritance(Version version, @Nullable Inheritance earlier, Findings findings) {
        Inheritance inheritance = earlier != null && earlier.leadsTo(version)
                ? earlier
                : new Inheritance(versions, hasOverlay(), uncheckedFiles, findings);
        inheritance.follow(version);
        return inheritance;
    }

    private Stream<FamilyFile> familyFiles() {
        return sets.stream().flatMap(set -> set.familyFiles().stream());
    }
}
