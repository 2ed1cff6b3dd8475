package org.imxicons.definition.version;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.imxicons.definition.entry.FamilyFile;
import org.imxicons.definition.entry.IconDefinition;
import org.imxicons.definition.yaml.Scalar;
import org.jspecify.annotations.Nullable;

/**
 * The versions of a set and its overlay, which extends which, and the files of each. A version that an overlay declares
 * with a parent is a branch of its own, even where a later release bundles the same number or key. It then keeps its
 * meaning, and the bundled versions after it inherit nothing from it.
 */
public final class VersionTree {
    /** One version with its own files, without those that it inherits. */
    static final class Step {
        final Version version;
        final List<FamilyFile> baseFiles = new ArrayList<>();
        final List<FamilyFile> overlayFiles = new ArrayList<>();
        final boolean ofBase;
        private @Nullable Step parent;

        /** Where an overlay gives it another parent: its ancestors that were bundled after 1.0.0, which still apply. */
        private final List<Step> between = new ArrayList<>();

        Step(Version version, boolean ofBase) {
            this.version = version;
            this.ofBase = ofBase;
        }
    }

    private final Map<String, Step> ofBase = new LinkedHashMap<>();
    private final Map<String, Step> listed = new LinkedHashMap<>();
    private final Map<String, Version> hiddenByBranch = new HashMap<>();
    private final List<Version> versions = new ArrayList<>();
    private final List<FamilyFile> baseFiles;

    /** Takes the versions, by number, and the files of a set, and then those of its overlay. */
    public VersionTree(
            Map<String, Version> base,
            List<FamilyFile> baseFiles,
            Map<String, Version> overlay,
            List<FamilyFile> overlayFiles) {
        this.baseFiles = baseFiles;
        Map<String, Version> added = new LinkedHashMap<>(overlay);
        base.forEach((number, version) -> {
            Version again = added.get(number);
            boolean extended = again != null && (again.parent() == null || FirstReleaseNames.had("version", number));
            ofBase.put(
                    number,
                    new Step(extended ? version.with(Objects.requireNonNull(added.remove(number))) : version, true));
        });
        listed.putAll(ofBase);
        added.values().forEach(this::addBranch);
        for (Version version : base.values()) {
            Objects.requireNonNull(ofBase.get(version.number().text())).parent = find(version.parent(), ofBase);
        }
        for (Version version : overlay.values()) {
            if (version.parent() != null) {
                graft(step(version), version.parent());
            }
        }
        for (Step step : ofBase.values()) {
            addFilesOf(step.version, baseFiles, step.baseFiles);
        }
        for (Step step : listed.values()) {
            addFilesOf(step.version, overlayFiles, step.overlayFiles);
            versions.add(step.version);
        }
        versions.sort((a, b) -> Version.compare(a.number().text(), b.number().text()));
    }

    /** Oldest first. */
    public List<Version> versions() {
        return Collections.unmodifiableList(versions);
    }

    private Step step(Version version) {
        return Objects.requireNonNull(listed.get(version.number().text()));
    }

    /** The bundled version that an overlay's version hides by having its number or key. */
    public Optional<Version> hiddenBy(Version version) {
        return Optional.ofNullable(hiddenByBranch.get(version.number().text()));
    }

    /** The version's ancestors, oldest first, and then itself. A cycle is followed once. */
    List<Step> lineage(Version version) {
        List<Step> chain = ancestry(step(version));
        List<Step> lineage = new ArrayList<>();
        for (Step step : chain) {
            for (Step skipped : step.between) {
                if (!chain.contains(skipped)) {
                    lineage.add(skipped);
                }
            }
            lineage.add(step);
        }
        return lineage;
    }

    /** The cycle of versions through which one extends itself, oldest first; empty where there is none. */
    @SuppressWarnings("ReferenceEquality") // There is one instance of each step.
    public List<Version> cycle(Version version) {
        List<Step> chain = ancestry(step(version));
        return chain.get(0).parent == step(version)
                ? chain.stream().map(step -> step.version).toList()
                : List.of();
    }

    /** The versions that inherit from one, nearest first. */
    public List<Version> descendants(Version version) {
        List<Version> found = new ArrayList<>(versions);
        found.removeIf(
                other -> other.key().equals(version.key()) || !lineage(other).contains(step(version)));
        found.sort(Comparator.comparingInt(other -> lineage(other).size()));
        return found;
    }

    /** The examples in a version's own files. */
    public List<FamilyFile.Example> examples(Version version) {
        return Stream.concat(step(version).baseFiles.stream(), step(version).overlayFiles.stream())
                .flatMap(file -> file.examples().stream())
                .toList();
    }

    /** Whether the set below the overlay has, in any version, an icon that this one could redraw. */
    boolean isBundled(IconDefinition icon) {
        return baseFiles.stream()
                .flatMap(file -> file.icons().stream())
                .anyMatch(bundled -> bundled.key().equals(icon.key()) && icon.couldRedraw(bundled));
    }

    /** The files of the set below the overlay, in all versions. */
    List<FamilyFile> baseFiles() {
        return baseFiles;
    }

    /** The files of the first version that the set below the overlay declares. */
    List<FamilyFile> oldestBaseFiles() {
        return ofBase.values().iterator().next().baseFiles;
    }

    private static void addFilesOf(Version version, List<FamilyFile> files, List<FamilyFile> into) {
        String key = version.key();
        for (FamilyFile file : files) {
            if (file.file().name().equals(key)) {
                into.add(file);
            }
        }
    }

    private static List<Step> ancestry(Step last) {
        List<Step> chain = new ArrayList<>();
        for (Step step = last; step != null && !chain.contains(step); step = step.parent) {
            chain.add(0, step);
        }
        return chain;
    }

    private void addBranch(Version version) {
        ofBase.forEach((number, step) -> {
            if (step.version.key().equals(version.key()) && !FirstReleaseNames.had("version", number)) {
                listed.remove(number, step);
                hiddenByBranch.put(version.number().text(), step.version);
            }
        });
        listed.put(version.number().text(), new Step(version, false));
    }

    private void graft(Step step, Scalar parent) {
        Step skipped = step.parent;
        while (skipped != null
                && !FirstReleaseNames.had("version", skipped.version.number().text())
                && !step.between.contains(skipped)) {
            step.between.add(0, skipped);
            skipped = skipped.parent;
        }
        Step chosen = find(parent, listed);
        step.parent = chosen != null ? chosen : find(parent, ofBase);
    }

    private static @Nullable Step find(@Nullable Scalar number, Map<String, Step> among) {
        return number == null ? null : among.get(number.text());
    }
}
