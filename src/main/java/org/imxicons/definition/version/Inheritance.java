package org.imxicons.definition.version;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.imxicons.definition.entry.Declaration;
import org.imxicons.definition.entry.FamilyFile;
import org.imxicons.definition.entry.IconDefinition;
import org.imxicons.definition.entry.Stamp;
import org.imxicons.definition.version.OverlaidEntry.Role;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.definition.yaml.YamlNode;
import org.imxicons.rule.Rule;
import org.jspecify.annotations.Nullable;

/**
 * Builds the catalogue of a version by applying the files of each of its ancestors, oldest first. Within a version the
 * order is: remove, rename, then add or replace. An overlay's files come after those of the set below it, and their
 * effect lasts through that set's later versions.
 */
public final class Inheritance {
    private record PathChange(Scalar from, @Nullable Scalar to) {}

    private final VersionTree tree;
    private final boolean hasOverlay;
    private final Set<String> uncheckedFiles;
    private final Findings findings;
    private final EntryTable<IconDefinition> icons;
    private final EntryTable<Stamp> stamps;
    private final List<VersionTree.Step> steps = new ArrayList<>();
    private final List<Version.Derivation> derivations = new ArrayList<>();
    private final List<PathChange> overlaysChanges = new ArrayList<>();

    /** The icons, stamps and paths that were removed or renamed. An overlay may name these again without an error. */
    private final Set<String> gone = new HashSet<>();

    /** The paths, in lower case, that the set has removed. An overlay's rules on them are dormant until they return. */
    private final Set<String> retired = new HashSet<>();

    public Inheritance(VersionTree tree, boolean hasOverlay, Set<String> uncheckedFiles, Findings findings) {
        this.tree = tree;
        this.hasOverlay = hasOverlay;
        this.uncheckedFiles = uncheckedFiles;
        this.findings = findings;
        icons = new EntryTable<>(findings);
        stamps = new EntryTable<>(findings);
    }

    /** Whether a version is, or inherits from, the one that has been reached. */
    public boolean leadsTo(Version version) {
        return Collections.indexOfSubList(tree.lineage(version), steps) == 0;
    }

    /** Applies the remaining files up to a version that this {@link #leadsTo}. */
    public void follow(Version version) {
        List<VersionTree.Step> lineage = tree.lineage(version);
        for (VersionTree.Step step : lineage.subList(steps.size(), lineage.size())) {
            steps.add(step);
            derivations.addAll(step.version.derivations());
            if (!hasOverlay) {
                gone.clear();
            }
            apply(step.baseFiles, false);
            Map<String, Declaration<?>> ended = new LinkedHashMap<>();
            if (hasOverlay && step.ofBase) {
                for (String key :
                        FirstReleaseNames.redeclaredIn(step.version.number().text())) {
                    end(key.contains("/") ? stamps : icons, key, ended);
                }
            }
            apply(step.overlayFiles, true);
            ended.forEach((key, replacement) -> warnOfEnd(key, replacement, step.version));
        }
    }

    /** The whole catalogue of the version that has been reached. */
    public Catalogue catalogue() {
        return catalogue(icons.all());
    }

    /**
     * The part of that catalogue to validate. With an overlay it is only what the overlay affects, unless {@code all}.
     */
    public CatalogueToValidate toValidate(boolean all) {
        if (!hasOverlay) {
            return new CatalogueToValidate(catalogue(), null);
        }
        Version version = steps.get(steps.size() - 1).version;
        OverlayImpact impact = new OverlayImpact(
                icons, stamps, findings.in(List.of(version.number().text())));
        for (PathChange change : overlaysChanges) {
            impact.add(change.to() != null ? change.to() : change.from());
        }
        for (FamilyFile file : steps.get(steps.size() - 1).overlayFiles) {
            file.examples().forEach(example -> impact.add(example.path()));
        }
        return new CatalogueToValidate(all ? catalogue() : catalogue(impact.icons()), impact.causes());
    }

    private Catalogue catalogue(List<IconDefinition> some) {
        List<IconDefinition> kept = some;
        List<Stamp> allStamps = stamps.all();
        if (hasOverlay) {
            kept = withoutOrphans(some);
            Set<String> paths = new HashSet<>();
            for (IconDefinition icon : kept) {
                paths.add(icon.path().folded());
            }
            allStamps.removeIf(stamp -> !paths.contains(stamp.path().folded())
                    && (retired.contains(stamp.path().folded())
                            || !uncheckedFiles.contains(stamp.rule().place().file())));
        }
        List<Version.Derivation> ordered = new ArrayList<>(derivations);
        ordered.sort(Comparator.comparingInt(Version.Derivation::priority));
        return new Catalogue(
                steps.get(steps.size() - 1).version, List.copyOf(kept), List.copyOf(allStamps), List.copyOf(ordered));
    }

    /**
     * Every path needs an icon without conditions. This drops the rules of a path that lacks one through no mistake of
     * the user: an overlay's rules on a path that the set has removed, and rules that were bundled after 1.0.0 on a
     * path that the overlay has emptied.
     */
    private List<IconDefinition> withoutOrphans(List<IconDefinition> all) {
        Set<String> standing = new HashSet<>();
        for (IconDefinition icon : all) {
            for (Rule rule : icon.rules()) {
                if (rule.weight() == 0) {
                    standing.add(icon.geometry() + rule.path().folded());
                }
            }
        }
        List<IconDefinition> kept = new ArrayList<>();
        for (IconDefinition icon : all) {
            IconDefinition rest = icon;
            for (Rule rule : icon.rules()) {
                String path = rule.path().folded();
                if (rest != null
                        && !standing.contains(icon.geometry() + path)
                        && (retired.contains(path)
                                || !(rule.overlaid() || FirstReleaseNames.had("icon", icon.key())))) {
                    rest = EntryTable.moved(rest, rule.path(), null);
                }
            }
            if (rest != null) {
                kept.add(rest);
            }
        }
        return kept;
    }

    /**
     * Ends an overlay's replacement or removal of an entry. In 1.0.0 that happened wherever the bundled set declared
     * the entry again, and overlays may rely on it.
     */
    private static void end(EntryTable<?> kind, String key, Map<String, Declaration<?>> ended) {
        OverlaidEntry<?> slot = kind.slots().get(key);
        if (slot != null && slot.role() != Role.REDRAWS && (slot.role() == Role.REPLACES || slot.removal() != null)) {
            Declaration<?> own = slot.own();
            if (own != null) {
                ended.put(key, own);
            }
            slot.setOwn(null, Role.ADDS);
            slot.setRemoval(null);
        }
    }

    private void warnOfEnd(String key, Declaration<?> replacement, Version version) {
        OverlaidEntry<?> slot = (key.contains("/") ? stamps : icons).slots().get(key);
        if (slot != null && slot.cause() == null) {
            findings.warning(
                    replacement.name().place(),
                    "this stops applying from IMX " + version.number() + ", where the bundled set declares "
                            + replacement.name() + " again; keep only 'name' and 'parts' to redraw it in every version,"
                            + " or declare it in " + version.key() + ".yaml too");
        }
    }

    private void apply(List<FamilyFile> files, boolean overlay) {
        for (FamilyFile file : files) {
            for (Scalar name : file.removed("icons")) {
                removeIcon(name, overlay);
            }
            for (Scalar name : file.removed("stamps")) {
                removeStamp(file.path(), name, overlay);
            }
            for (Scalar path : file.removed("paths")) {
                changePath(path, null, overlay);
            }
        }
        for (FamilyFile file : files) {
            for (YamlNode.Entry rename : file.renamed("icons")) {
                Scalar from = rename.key();
                if (isUnknown(icons.rename(from, rename.value().scalar(from), overlay), "icon", from)) {
                    findings.unknown("icon", from, icons.names());
                }
            }
            for (YamlNode.Entry rename : file.renamed("paths")) {
                changePath(rename.key(), rename.value().scalar(rename.key()), overlay);
            }
        }
        addAll(files, overlay);
    }

    private void addAll(List<FamilyFile> files, boolean overlay) {
        Map<String, Scalar> added = new HashMap<>();
        List<IconDefinition> bare = new ArrayList<>();
        for (FamilyFile file : files) {
            for (IconDefinition declared : file.icons()) {
                IconDefinition icon =
                        findings.isUnique(declared.key(), declared.name(), added) ? placed(declared, overlay) : null;
                if (icon != null && mayRedraw(icon, overlay)) {
                    bare.add(icon);
                } else if (icon != null) {
                    icons.add(icon, overlay);
                }
            }
            for (Stamp declared : file.stamps()) {
                Stamp stamp =
                        findings.isUnique(declared.key(), declared.name(), added) ? placed(declared, overlay) : null;
                if (stamp != null && stamp.isBare() && stamps.get(stamp.key(), overlay) != null) {
                    stamps.redraw(stamp, overlay);
                } else if (stamp != null) {
                    stamps.add(stamp, overlay);
                }
            }
        }
        for (IconDefinition icon : bare) {
            if (redraws(icon, overlay)) {
                icons.redraw(icon, overlay);
            } else {
                icons.add(icon, overlay);
            }
        }
    }

    /** Applies the overlay's changes of path to a bundled entry. An overlay's entry revives a removed path instead. */
    private <T extends Declaration<T>> @Nullable T placed(T declared, boolean overlay) {
        if (overlay) {
            for (Rule rule : declared.rules()) {
                retired.remove(rule.path().folded());
            }
            return declared;
        }
        T moved = declared;
        for (PathChange change : overlaysChanges) {
            moved = moved == null ? null : EntryTable.moved(moved, change.from(), change.to());
        }
        return moved;
    }

    /** Whether it has no conditions, and the name of an icon of its kind; for an overlay, also of one still to come. */
    private boolean mayRedraw(IconDefinition icon, boolean overlay) {
        if (!icon.isBare()) {
            return false;
        }
        IconDefinition old = icons.get(icon.key(), overlay);
        return old != null
                ? icon.couldRedraw(old)
                : overlay && !gone.contains("icon " + icon.key()) && tree.isBundled(icon);
    }

    /**
     * Whether an entry without conditions only redraws the icon of its name. The alternative is that it becomes its
     * path's default icon, which it does where it is complete and the path has no other. An overlay's entry also
     * redraws a bundled icon that is itself that default.
     */
    private boolean redraws(IconDefinition icon, boolean overlay) {
        if (icon.lack().isPresent()) {
            return true;
        }
        for (IconDefinition other : icons.all()) {
            for (Rule rule : other.rules()) {
                if (rule.weight() == 0
                        && other.geometry() == icon.geometry()
                        && rule.path().text().equalsIgnoreCase(icon.path().text())
                        && (!other.key().equals(icon.key()) || (overlay && !rule.overlaid()))) {
                    // On a path that came after the first release, the user may have had both it and the name first.
                    return !overlay
                            || icon.paint() != null
                            || other.key().equals(icon.key())
                            || FirstReleaseNames.had("icon", other.key())
                            || uncheckedFiles.contains(rule.place().file());
                }
            }
        }
        return false;
    }

    private void removeIcon(Scalar name, boolean overlay) {
        IconDefinition icon = icons.remove(name.folded(), name, overlay);
        if (isUnknown(icon != null, "icon", name)) {
            findings.unknown("icon", name, icons.names());
        }
        for (Rule rule : icon == null || overlay ? List.<Rule>of() : icon.rules()) {
            if (rule.weight() == 0) {
                retired.add(rule.path().folded());
            }
        }
    }

    private void removeStamp(@Nullable Scalar path, Scalar name, boolean overlay) {
        if (path == null) {
            findings.error(name.place(), "to remove a stamp, give its 'path' at the top of the file");
        } else if (isUnknown(stamps.remove(Stamp.key(path, name), name, overlay) != null, path.folded(), name)) {
            if (stamps.get(Stamp.key(new Scalar(Rule.ANY_PATH, path.place()), name), overlay) == null) {
                findings.unknown("stamp", name, stamps.names());
            } else {
                findings.error(
                        name.place(), "stamp " + name + " is for every path; remove it in a file with path: \"*\"");
            }
        }
    }

    /** Moves every rule of a path to another, or drops them. */
    private void changePath(Scalar from, @Nullable Scalar to, boolean overlay) {
        if (overlay && to != null && !to.folded().equals(from.folded())) {
            // The user may have had the new path first.
            icons.changePath(to, null, icon -> !FirstReleaseNames.had("icon", icon.key()), false);
        }
        if (overlay) {
            overlaysChanges.add(new PathChange(from, to));
        } else if (to == null) {
            retired.add(from.folded());
        }
        boolean found = icons.changePath(from, to, icon -> true, overlay || to != null);
        stamps.changePath(from, to, stamp -> true, overlay || to != null);
        if (isUnknown(found, "path", from)) {
            findings.unknown(
                    "path",
                    from,
                    icons.all().stream().map(icon -> icon.path().text()).toList());
        }
    }

    /** A bundled file may name what an overlay took away in an earlier version; that is nobody's mistake. */
    private boolean isUnknown(boolean found, String kind, Scalar name) {
        String key = kind + " " + name.folded();
        if (found) {
            gone.add(key);
        }
        return !gone.contains(key) && uncheckedFiles.contains(name.place().file());
    }
}
