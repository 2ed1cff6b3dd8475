package org.imxicons.definition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Builds a version's catalogue by applying each ancestor's files in turn: remove, rename, then add or replace. */
final class Inheritance {
    private final Definitions definitions;
    private final Findings findings;
    private final Map<String, IconDefinition> icons = new LinkedHashMap<>();
    private final Map<String, Stamp> stamps = new LinkedHashMap<>();
    /** What this version has already taken away, which an overlay may say again. */
    private final Set<String> gone = new TreeSet<>();

    Inheritance(Definitions definitions, Findings findings) {
        this.definitions = definitions;
        this.findings = findings;
    }

    List<IconDefinition> icons() {
        return List.copyOf(icons.values());
    }

    List<Stamp> stamps() {
        return List.copyOf(stamps.values());
    }

    void startVersion() {
        gone.clear();
    }

    /** Applies the files that one layer has for one version. */
    void apply(List<FamilyFile> files) {
        for (FamilyFile file : files) {
            file.removed("icons").forEach(this::takeIcon);
            file.removed("stamps").forEach(name -> removeStamp(file.path, name));
            file.removed("paths").forEach(path -> changePath(path, null));
        }
        for (FamilyFile file : files) {
            file.renamed("icons").forEach(this::renameIcon);
            file.renamed("paths").forEach(rename -> changePath(rename.from(), rename.to()));
        }
        Map<String, Scalar> added = new HashMap<>();
        for (FamilyFile file : files) {
            for (IconDefinition icon : file.icons) {
                if (isFirst(added, icon.name().folded(), icon.name())) {
                    addIcon(icon);
                }
            }
            for (Stamp stamp : file.stamps) {
                if (isFirst(added, stamp.key(), stamp.name())) {
                    stamps.put(stamp.key(), stamp);
                }
            }
        }
    }

    private boolean isFirst(Map<String, Scalar> added, String key, Scalar name) {
        Scalar first = added.putIfAbsent(key, name);
        if (first != null) {
            findings.error(name.place(), "duplicate name '" + name + "', first at " + first.place());
        }
        return first == null;
    }

    private void addIcon(IconDefinition icon) {
        IconDefinition old = icons.get(icon.name().folded());
        if (old == null || old.path().folded().equals(icon.path().folded())) {
            icons.put(icon.name().folded(), icon);
        } else {
            findings.error(
                    icon.name().place(),
                    "duplicate name '" + icon.name() + "': it is an icon of path " + old.path() + " at "
                            + old.name().place() + "; choose another name, or remove that icon");
        }
    }

    private @Nullable IconDefinition takeIcon(Scalar name) {
        IconDefinition icon = icons.remove(name.folded());
        if (needsReport(icon != null, "icon", name)) {
            findings.unknown(
                    "icon",
                    name,
                    icons.values().stream().map(known -> known.name().text()).toList());
        }
        return icon;
    }

    private void renameIcon(FamilyFile.Rename rename) {
        IconDefinition icon = takeIcon(rename.from());
        IconDefinition taken =
                icon == null ? null : icons.putIfAbsent(rename.to().folded(), icon.with(rename.to(), icon.rules()));
        if (taken != null) {
            findings.error(
                    rename.to().place(),
                    "duplicate name '" + rename.to() + "', first at "
                            + taken.name().place());
        }
    }

    private void removeStamp(@Nullable Scalar path, Scalar name) {
        if (path == null) {
            findings.error(name.place(), "to remove a stamp, give its 'path' at the top of the file");
        } else if (needsReport(stamps.remove(Stamp.key(path, name)) != null, path.folded(), name)) {
            findings.unknown(
                    "stamp",
                    name,
                    stamps.values().stream().map(known -> known.name().text()).toList());
        }
    }

    /** Moves every rule of a path to another, or drops them. */
    private void changePath(Scalar from, @Nullable Scalar to) {
        boolean found = false;
        String folded = from.folded();
        UnaryOperator<Rule> moved = rule -> to != null && rule.path().folded().equals(folded) ? rule.on(to) : rule;
        for (IconDefinition icon : icons()) {
            boolean touched = false;
            for (Rule rule : icon.rules()) {
                touched |= rule.path().text().equalsIgnoreCase(folded);
            }
            if (touched) {
                found = true;
                List<Rule> rules = new ArrayList<>(icon.rules());
                rules.replaceAll(moved);
                rules.removeIf(rule -> to == null && rule.path().folded().equals(folded));
                icons.compute(
                        icon.name().folded(),
                        (name, old) -> rules.isEmpty() ? null : icon.with(icon.name(), List.copyOf(rules)));
            }
        }
        for (Stamp stamp : stamps()) {
            if (stamp.rule().path().folded().equals(folded)) {
                stamps.remove(stamp.key());
                if (to != null) {
                    stamps.put(Stamp.key(to, stamp.name()), stamp.on(to));
                }
            }
        }
        if (needsReport(found, "path", from)) {
            findings.unknown(
                    "path",
                    from,
                    icons.values().stream().map(icon -> icon.path().text()).toList());
        }
    }

    /** A bundled file may name what an overlay took away in an earlier version; that is nobody's mistake. */
    private boolean needsReport(boolean found, String kind, Scalar name) {
        String key = kind + " " + name.folded();
        if (found) {
            gone.add(key);
        }
        return !gone.contains(key) && definitions.isUnchecked(name.place());
    }
}
