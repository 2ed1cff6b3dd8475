package org.imxicons.definition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.imxicons.definition.yaml.Scalar;
import org.jspecify.annotations.Nullable;

/**
 * The versions of a set and of an overlay, and which files make up each. A version that an overlay declares with a
 * parent is a branch of its own, also where a later release bundles that number or key: it stays what it was, and the
 * bundled versions after it inherit nothing from it.
 */
final class VersionTree {
    /** One version's own part of a lineage. */
    static final class Step {
        final Version version;
        final List<FamilyFile> baseFiles = new ArrayList<>();
        final List<FamilyFile> overlayFiles = new ArrayList<>();
        private final boolean ofBase;
        private @Nullable Step parent;

        /** Versions that were bundled later between it and its first parent, where an overlay gives it another. */
        private final List<Step> between = new ArrayList<>();

        Step(Version version, boolean ofBase) {
            this.version = version;
            this.ofBase = ofBase;
        }

        boolean isOfBase() {
            return ofBase;
        }
    }

    private final Map<String, Step> ofBase = new LinkedHashMap<>();
    private final Map<String, Step> listed = new LinkedHashMap<>();
    private final Map<String, Version> hiddenByBranch = new HashMap<>();
    private final List<Version> versions = new ArrayList<>();

    VersionTree(Layer base, @Nullable Layer overlay) {
        Map<String, Version> added = new LinkedHashMap<>(overlay == null ? Map.of() : overlay.versions);
        base.versions.forEach((number, version) -> {
            Version again = added.get(number);
            boolean extended = again != null && (again.parent() == null || FirstRelease.had("version", number));
            ofBase.put(
                    number,
                    new Step(extended ? version.with(Objects.requireNonNull(added.remove(number))) : version, true));
        });
        listed.putAll(ofBase);
        added.values().forEach(this::addBranch);
        for (Version version : base.versions.values()) {
            Objects.requireNonNull(ofBase.get(version.number().text())).parent = find(version.parent(), ofBase);
        }
        for (Version version : overlay == null ? List.<Version>of() : overlay.versions.values()) {
            if (version.parent() != null) {
                graft(step(version), version.parent());
            }
        }
        for (Step step : ofBase.values()) {
            step.baseFiles.addAll(base.filesOf(step.version));
        }
        for (Step step : listed.values()) {
            step.overlayFiles.addAll(overlay == null ? List.of() : overlay.filesOf(step.version));
            versions.add(step.version);
        }
        versions.sort((a, b) -> Version.compare(a.number().text(), b.number().text()));
    }

    /** Oldest first. */
    List<Version> versions() {
        return Collections.unmodifiableList(versions);
    }

    Step step(Version version) {
        return Objects.requireNonNull(listed.get(version.number().text()));
    }

    /** The bundled version whose number or key one of an overlay's takes. */
    Optional<Version> hiddenBy(Version version) {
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

    /** The versions by which one extends itself, oldest first; none where it does not. */
    @SuppressWarnings("ReferenceEquality") // There is one instance of each step.
    List<Version> cycle(Version version) {
        List<Step> chain = ancestry(step(version));
        return chain.get(0).parent == step(version)
                ? chain.stream().map(step -> step.version).toList()
                : List.of();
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
            if (step.version.key().equals(version.key()) && !FirstRelease.had("version", number)) {
                listed.remove(number, step);
                hiddenByBranch.put(version.number().text(), step.version);
            }
        });
        listed.put(version.number().text(), new Step(version, false));
    }

    private void graft(Step step, Scalar parent) {
        Step skipped = step.parent;
        while (skipped != null
                && !FirstRelease.had("version", skipped.version.number().text())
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
